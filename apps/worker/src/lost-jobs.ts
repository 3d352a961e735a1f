import { queueOfPlans, Schedules } from '@haulplan/dispatch';
import { groupBy } from '@haulplan/planning';
import { JobQueue } from '@haulplan/queue';
import { Store } from '@haulplan/store';
import { Injectable } from '@nestjs/common';

export const SWEEP_MS = 2000;
const PLANS_PER_SWEEP = 500;

/** PostgreSQL is the truth: whatever it holds that the queue has lost is enqueued again. */
@Injectable()
export class LostJobs {
  constructor(
    private readonly store: Store,
    private readonly queue: JobQueue,
    private readonly schedules: Schedules,
  ) {}

  async restorePlans(): Promise<void> {
    const plans = await this.store.leases.unattended(PLANS_PER_SWEEP);
    for (const [large, jobs] of groupBy(plans, (plan) => plan.large))
      await this.queue.add(queueOfPlans(large), jobs);
  }

  /** An overdue firing is planned at once, whether or not the queue is there to ask for it. */
  async restoreSchedules(): Promise<void> {
    const active = await this.store.schedules.active();
    const overdue = active.filter(({ dueAt }) => dueAt && dueAt.getTime() < Date.now() - SWEEP_MS);
    await Promise.all([
      this.queue.syncSchedules(active),
      ...overdue.map(({ id }) => this.schedules.fire(id)),
    ]);
  }

  async restoreMatrixBuilds(): Promise<void> {
    await this.queue.add('matrices', await this.store.derivations.due());
  }
}
