import { checkInput, type PlanInput } from '@haulplan/planning';
import { JobQueue } from '@haulplan/queue';
import { isFinished, type NewPlan, type Plan, Store } from '@haulplan/store';
import { Injectable } from '@nestjs/common';
import { WaitQuery } from '../plans/plans.dto';
import { PlansService } from '../plans/plans.service';
import { validatedTexts } from '../validation';
import { idempotencyOf } from './idempotency';
import type { Submission } from './submission';

/** A plan of a problem that came whole with the request. */
export function planOfInput(input: PlanInput, label: string | undefined): NewPlan {
  checkInput(input);
  return { ...input, label };
}

@Injectable()
export class SubmissionsService {
  constructor(
    private readonly store: Store,
    private readonly queue: JobQueue,
    private readonly plans: PlansService,
  ) {}

  /** The one road that every plan takes. `prepare` checks the input, and is skipped for a repeated request. */
  async submit({ request, reply }: Submission, prepare: () => NewPlan | Promise<NewPlan>): Promise<Plan> {
    const { wait } = validatedTexts(WaitQuery, request.query);
    const idempotency = idempotencyOf(request);
    const repeated = idempotency && (await this.store.plans.findRepeated(idempotency));
    const accepted = repeated ?? (await this.store.plans.accept(await prepare(), idempotency));
    request.log.info({ planId: accepted.id }, 'plan accepted');
    // Not awaited: the plan is safe already, and a queue that is down must not hold up the answer.
    if (accepted.status === 'queued') void this.queue.add('plans', [{ id: accepted.id, attempt: 0 }]);

    // Once a plan is accepted, no fault in waiting for it may look like a refusal.
    const plan =
      wait === undefined ? accepted : await this.plans.waitFor(accepted.id, wait).catch(() => accepted);
    void reply
      .code(wait !== undefined && isFinished(plan) ? 201 : 202)
      .header('location', `/v1/plans/${plan.id}`);
    return plan;
  }
}
