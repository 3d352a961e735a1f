import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Config, Logger } from '@haulplan/config';
import { MatrixBuilds, Schedules } from '@haulplan/dispatch';
import { JobQueue, type QueueName } from '@haulplan/queue';
import { Injectable, type OnApplicationBootstrap, type OnApplicationShutdown } from '@nestjs/common';
import { LostJobs, SWEEP_MS } from './lost-jobs';
import { PlanProcessor } from './plans/plan-processor';
import { SolverPool } from './plans/solver-pool';
import { Retention } from './retention';
import { WebhookProcessor } from './webhooks/webhook-processor';

const WEBHOOK_CONCURRENCY = 16;
const SCHEDULE_CONCURRENCY = 4;
const MATRIX_CONCURRENCY = 2;
const RETENTION_PAUSE_MS = 3_600_000;

/** Gives each queue its processor, and repeats the chores. It stops once the work under way is done. */
@Injectable()
export class Worker implements OnApplicationBootstrap, OnApplicationShutdown {
  private readonly stopping = new AbortController();
  private readonly underWay = new Set<Promise<void>>();
  private readonly pools: SolverPool[] = [];

  constructor(
    private readonly config: Config,
    private readonly log: Logger,
    private readonly queue: JobQueue,
    private readonly plans: PlanProcessor,
    private readonly webhooks: WebhookProcessor,
    private readonly schedules: Schedules,
    private readonly matrices: MatrixBuilds,
    private readonly lostJobs: LostJobs,
    private readonly retention: Retention,
  ) {}

  onApplicationBootstrap(): void {
    const { signal } = this.stopping;
    // Every job under way may listen to it.
    setMaxListeners(0, signal);
    this.solve('plans', this.config.workerConcurrency);
    this.solve('large-plans', this.config.largeConcurrency);
    this.work('schedules', SCHEDULE_CONCURRENCY, (id) => this.schedules.fire(id));
    this.work('webhooks', WEBHOOK_CONCURRENCY, (id) => this.webhooks.process(id));
    this.work('matrices', MATRIX_CONCURRENCY, (id) => this.matrices.build(id, signal));
    this.repeat('restore plans', SWEEP_MS, () => this.lostJobs.restorePlans());
    this.repeat('restore schedules', SWEEP_MS, () => this.lostJobs.restoreSchedules());
    this.repeat('restore matrix builds', SWEEP_MS, () => this.lostJobs.restoreMatrixBuilds());
    this.repeat('restore webhook deliveries', SWEEP_MS, () => this.webhooks.enqueueDue());
    this.repeat('retention', RETENTION_PAUSE_MS, () => this.retention.apply(signal));
  }

  async onApplicationShutdown(): Promise<void> {
    this.stopping.abort();
    await this.queue.stopTakingJobs();
    while (this.underWay.size > 0) await Promise.allSettled(this.underWay);
    await Promise.all(this.pools.map((pool) => pool.close()));
  }

  private solve(queue: QueueName, concurrency: number): void {
    const pool = new SolverPool(concurrency);
    this.pools.push(pool);
    this.work(queue, concurrency, (id) => this.plans.process(id, pool, this.stopping.signal));
  }

  private work(queue: QueueName, concurrency: number, process: (id: string) => Promise<void>): void {
    this.queue.work(queue, concurrency, (id) => this.track(process(id)));
  }

  /** A failure waits for the next round. */
  private repeat(chore: string, pauseMs: number, run: () => Promise<void>): void {
    const { signal } = this.stopping;
    const rounds = async () => {
      while (!signal.aborted) {
        await run().catch((error: unknown) => this.log.warn({ err: error, chore }, 'a chore failed'));
        await sleep(pauseMs, undefined, { signal }).catch(() => undefined);
      }
    };
    void this.track(rounds());
  }

  private track(work: Promise<void>): Promise<void> {
    const tracked = work.finally(() => this.underWay.delete(tracked));
    this.underWay.add(tracked);
    return tracked;
  }
}
