import { applyDecorators, createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { ApiHeader, ApiOperation, ApiQuery, ApiResponse } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { WaitQuery } from '../plans/plans.dto';
import { Plan } from '../plans/plans.view';

/** A request that makes a plan, and its answer. */
export interface Submission {
  request: FastifyRequest;
  reply: FastifyReply;
}

export const Submitted = createParamDecorator((_: unknown, context: ExecutionContext): Submission => {
  const http = context.switchToHttp();
  return { request: http.getRequest(), reply: http.getResponse() };
});

export function MakesPlan(summary: string): MethodDecorator {
  const headers = { Location: { description: 'Where to read the plan.', schema: { type: 'string' } } };
  return applyDecorators(
    ApiOperation({ summary }),
    ApiQuery({ type: WaitQuery }),
    ApiHeader({
      name: 'Idempotency-Key',
      required: false,
      description: 'A retry with the same key and body returns the same plan.',
    }),
    ApiResponse({ status: 201, description: 'The plan finished within `wait`.', type: Plan, headers }),
    ApiResponse({ status: 202, description: 'The plan is stored, and will be solved.', type: Plan, headers }),
  );
}
