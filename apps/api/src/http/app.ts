import type { DynamicModule } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { FastifyAdapter, NestFastifyApplication } from '@nestjs/platform-fastify';
import { Authentication } from '../access/authentication';
import { DtoPipe } from './dto.pipe';
import { ProblemFilter } from './problems';

/** The routes of a module that imports ApiModule, behind its keys. Routes that `addPages` adds are open. */
export async function createApp(
  root: DynamicModule,
  server: FastifyAdapter,
  addPages?: (app: NestFastifyApplication) => Promise<unknown>,
): Promise<NestFastifyApplication> {
  const options = { logger: false, bodyParser: false, abortOnError: false } as const;
  const app = await NestFactory.create<NestFastifyApplication>(root, server, options);
  app.useGlobalPipes(new DtoPipe()).useGlobalFilters(new ProblemFilter());
  await app.get(Authentication).guard(server.getInstance(), async () => addPages?.(app));
  return app;
}
