import type { Reading } from '@haulplan/contracts';
import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';

/** How the files of each request were read, for the handlers that store it. */
export const uploadReadings = new WeakMap<FastifyRequest, Reading>();

/** Undefined if the request was JSON. */
export const UploadReading = createParamDecorator((_: unknown, context: ExecutionContext) =>
  uploadReadings.get(context.switchToHttp().getRequest()),
);
