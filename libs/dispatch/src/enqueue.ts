import { isLarge } from '@haulplan/planning';
import type { JobQueue } from '@haulplan/queue';
import type { NewPlan } from '@haulplan/store';

export const queueOfPlans = (large: boolean) => (large ? 'large-plans' : 'plans');

/** Never fails: a plan that does not reach the queue is enqueued again from the database. */
export async function enqueuePlan(queue: JobQueue, id: string, plan: NewPlan): Promise<void> {
  if ('problem' in plan) await queue.add(queueOfPlans(isLarge(plan.problem)), [{ id, attempt: 0 }]);
}
