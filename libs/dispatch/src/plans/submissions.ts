import { Config } from '@haulplan/config';
import { Plan, PlanSettings } from '@haulplan/contracts';
import { checkInput, isLarge, isRouting, type PlanInput, type Problem } from '@haulplan/planning';
import { JobQueue } from '@haulplan/queue';
import { type Idempotency, type NewPlan, Store } from '@haulplan/store';
import { Injectable } from '@nestjs/common';
import { QueueFullError } from '../refusals';
import { Roads } from '../roads/roads';

export const queueOfPlans = (large: boolean) => (large ? 'large-plans' : 'plans');

/** Checks a request, and gathers what its plan is solved from. */
export type PreparePlan = () => NewPlan | Promise<NewPlan>;

/** The plan of a problem that came whole with the request. */
export function planOfProblem<Submitted extends Pick<PlanSettings, 'label' | 'timeLimitSeconds'>>(
  { label, timeLimitSeconds, ...problem }: Submitted,
  inputOf: (problem: Omit<Submitted, 'label' | 'timeLimitSeconds'>) => PlanInput,
): NewPlan {
  const input = inputOf(problem);
  if (!isRouting(input)) checkInput(input);
  return { ...input, label, timeLimitSeconds };
}

const needsRoads = ({ problem, tableId }: { problem: Problem; tableId?: string | null }) =>
  problem.kind === 'routing' && problem.travel.from === 'osrm' && !tableId;

/** The one road that every plan takes into the database and the queue. */
@Injectable()
export class Submissions {
  constructor(
    private readonly config: Config,
    private readonly store: Store,
    private readonly queue: JobQueue,
    private readonly roads: Roads,
  ) {}

  /** `prepare` is skipped for a request that is repeated. */
  async accept(prepare: PreparePlan, createdBy?: string, idempotency?: Idempotency): Promise<Plan> {
    const { plans } = this.store;
    const { mostQueued } = this.config;
    const repeated = idempotency && (await plans.findRepeated(idempotency));
    if (repeated) return repeated;
    if ((await plans.queuedCount()) >= mostQueued) {
      throw new QueueFullError(
        `${mostQueued} plans are queued already. Try again later, or start more workers.`,
      );
    }
    const plan = { ...(await prepare()), createdBy };
    if ('problem' in plan && needsRoads(plan)) this.roads.requireServer(['travel', 'from']);
    const accepted = await plans.accept(plan, idempotency);
    // Not awaited: the plan is safe already, and a queue that is down must not hold up the answer.
    void this.enqueue(accepted.id, plan);
    return accepted;
  }

  /** Never fails: a plan that does not reach the queue is enqueued again from the database. */
  async enqueue(id: string, plan: NewPlan): Promise<void> {
    if ('problem' in plan) await this.queue.add(queueOfPlans(isLarge(plan.problem)), [{ id, attempt: 0 }]);
  }
}
