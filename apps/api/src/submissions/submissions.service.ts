import { enqueuePlan, type Services } from '@haulplan/dispatch';
import { checkInput, type PlanInput } from '@haulplan/planning';
import { isFinished, type NewPlan, type Plan } from '@haulplan/store';
import { HttpException, Inject, Injectable } from '@nestjs/common';
import { WaitQuery } from '../plans/plans.dto';
import { PlansService } from '../plans/plans.service';
import { SERVICES } from '../tokens';
import { validatedTexts } from '../validation';
import { idempotencyOf } from './idempotency';
import type { Submission } from './submission';

/** A plan of a problem that came whole with the request. */
export function planOfInput(input: PlanInput, heading: Pick<NewPlan, 'label' | 'timeLimitSeconds'>): NewPlan {
  checkInput(input);
  return { ...input, ...heading };
}

type Prepare = () => NewPlan | Promise<NewPlan>;

@Injectable()
export class SubmissionsService {
  constructor(
    @Inject(SERVICES) private readonly services: Services,
    private readonly plans: PlansService,
  ) {}

  /** The one road that every plan takes. `prepare` checks the input, and is skipped for a repeated request. */
  async submit(submission: Submission, prepare: Prepare): Promise<Plan> {
    const { request, reply } = submission;
    const { wait } = validatedTexts(WaitQuery, request.query);
    const accepted = await this.accept(submission, prepare);

    // Once a plan is accepted, no fault in waiting for it may look like a refusal.
    const plan =
      wait === undefined ? accepted : await this.plans.waitFor(accepted.id, wait).catch(() => accepted);
    void reply
      .code(wait !== undefined && isFinished(plan) ? 201 : 202)
      .header('location', `/v1/plans/${plan.id}`);
    return plan;
  }

  private async accept({ request, reply }: Submission, prepare: Prepare): Promise<Plan> {
    const { store, queue, config } = this.services;
    const idempotency = idempotencyOf(request);
    const repeated = idempotency && (await store.plans.findRepeated(idempotency));
    if (repeated) return repeated;
    if ((await store.plans.queuedCount()) >= config.mostQueued) {
      void reply.header('retry-after', 5);
      throw new HttpException(
        `${config.mostQueued} plans are queued already. Try again later, or start more workers.`,
        429,
      );
    }

    const plan = { ...(await prepare()), createdBy: request.caller?.name };
    const accepted = await store.plans.accept(plan, idempotency);
    request.log.info({ planId: accepted.id }, 'plan accepted');
    // Not awaited: the plan is safe already, and a queue that is down must not hold up the answer.
    void enqueuePlan(queue, accepted.id, plan);
    return accepted;
  }
}
