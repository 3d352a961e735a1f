// PostgreSQL is the truth: whatever it holds that the queue has lost, these enqueue again.
import { queueOfPlans, type Services } from '@haulplan/dispatch';
import type { ScheduleProcessor } from './schedule-processor';

export const SWEEP_MS = 2000;
const PLANS_PER_SWEEP = 500;

export async function restorePlans({ store, queue }: Services): Promise<void> {
  const plans = await store.leases.unattended(PLANS_PER_SWEEP);
  for (const large of [false, true]) {
    await queue.add(
      queueOfPlans(large),
      plans.filter((plan) => plan.large === large),
    );
  }
}

/** An overdue firing is planned at once, whether or not the queue is there to ask for it. */
export async function restoreSchedules(
  { store, queue }: Services,
  schedules: ScheduleProcessor,
): Promise<void> {
  const active = await store.schedules.active();
  const overdue = active.filter(({ dueAt }) => dueAt && dueAt.getTime() < Date.now() - SWEEP_MS);
  await Promise.all([queue.syncSchedules(active), ...overdue.map(({ id }) => schedules.process(id))]);
}

export async function restoreMatrixBuilds({ store, queue }: Services): Promise<void> {
  await queue.add('matrices', await store.derivations.due());
}
