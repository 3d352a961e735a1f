import { Plan, validatedTexts, WaitQuery } from '@haulplan/contracts';
import { Plans, type PreparePlan, Submissions, withReadings } from '@haulplan/dispatch';
import { isFinished } from '@haulplan/store';
import {
  applyDecorators,
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
  UseInterceptors,
} from '@nestjs/common';
import { ApiOperation, ApiQuery, ApiResponse } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { mergeMap, type Observable } from 'rxjs';
import { idempotencyOf, TakesIdempotencyKey } from '../idempotency/idempotency-key';
import { uploadReadings } from '../files/upload-reading';

/** The handler says how to prepare its plan. This submits it, waits if that was asked, and answers. */
@Injectable()
class SubmitInterceptor implements NestInterceptor {
  constructor(
    private readonly submissions: Submissions,
    private readonly plans: Plans,
  ) {}

  intercept(context: ExecutionContext, next: CallHandler<PreparePlan>): Observable<Plan> {
    const http = context.switchToHttp();
    return next
      .handle()
      .pipe(mergeMap((prepare) => this.submit(prepare, http.getRequest(), http.getResponse())));
  }

  private async submit(prepare: PreparePlan, request: FastifyRequest, reply: FastifyReply): Promise<Plan> {
    const { wait } = validatedTexts(WaitQuery, request.query);
    const reading = uploadReadings.get(request);
    const withFiles: PreparePlan | undefined =
      reading &&
      (async () =>
        withReadings(await prepare(), [{ of: 'problem', readAt: new Date().toISOString(), ...reading }]));
    const accepted = await this.submissions.accept(
      withFiles ?? prepare,
      request.caller?.name,
      idempotencyOf(request),
    );
    request.log.info({ planId: accepted.id }, 'plan accepted');
    // Once a plan is accepted, no fault in waiting for it may look like a refusal.
    const plan =
      wait === undefined ? accepted : await this.plans.waitFor(accepted.id, wait).catch(() => accepted);
    void reply
      .code(wait !== undefined && isFinished(plan) ? 201 : 202)
      .header('location', `/v1/plans/${plan.id}`);
    return plan;
  }
}

/** Write it above TakesFiles, so that it runs on the JSON that the files stand for. */
export function MakesPlan(summary: string): MethodDecorator {
  const headers = { Location: { description: 'Where to read the plan.', schema: { type: 'string' } } };
  return applyDecorators(
    UseInterceptors(SubmitInterceptor),
    ApiOperation({ summary }),
    ApiQuery({ type: WaitQuery }),
    TakesIdempotencyKey('A retry with the same key and body returns the same plan.'),
    ApiResponse({ status: 201, description: 'The plan finished within `wait`.', type: Plan, headers }),
    ApiResponse({ status: 202, description: 'The plan is stored, and will be solved.', type: Plan, headers }),
  );
}
