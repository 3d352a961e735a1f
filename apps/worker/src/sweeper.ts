import { setTimeout as sleep } from 'node:timers/promises';
import type { Services } from '@haulplan/dispatch';
import type { ScheduleProcessor } from './schedule-processor';
import type { WebhookProcessor } from './webhooks/webhook-processor';

const SWEEP_MS = 2000;
const PLANS_PER_SWEEP = 500;

/** PostgreSQL is the truth: whatever it holds that the queue has lost, this enqueues again. */
export class Sweeper {
  private readonly stopping = new AbortController();
  private running: Promise<void> | undefined;

  constructor(
    private readonly services: Services,
    private readonly schedules: ScheduleProcessor,
    private readonly webhooks: WebhookProcessor,
  ) {}

  start(): void {
    this.running = this.run();
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    await this.running;
  }

  private async run(): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      const sweeps = await Promise.allSettled([
        this.restorePlans(),
        this.restoreSchedules(),
        this.webhooks.enqueueDue(),
      ]);
      const failed = sweeps.find((sweep) => sweep.status === 'rejected');
      if (failed) this.services.log.warn({ err: failed.reason }, 'a sweep for lost jobs failed');
      await sleep(SWEEP_MS, undefined, { signal }).catch(() => undefined);
    }
  }

  private async restorePlans(): Promise<void> {
    const { store, queue } = this.services;
    await queue.add('plans', await store.leases.unattended(PLANS_PER_SWEEP));
  }

  private async restoreSchedules(): Promise<void> {
    const { store, queue } = this.services;
    const active = await store.schedules.active();
    const overdue = active.filter(({ dueAt }) => dueAt && dueAt.getTime() < Date.now() - SWEEP_MS);
    await Promise.all([queue.syncSchedules(active), ...overdue.map(({ id }) => this.schedules.process(id))]);
  }
}
