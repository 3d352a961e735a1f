import { buildMatrix, type Services } from '@haulplan/dispatch';
import type { QueueName } from '@haulplan/queue';
import { restoreMatrixBuilds, restorePlans, restoreSchedules, SWEEP_MS } from './lost-jobs';
import { PlanProcessor } from './plans/plan-processor';
import { SolverPool } from './plans/solver-pool';
import { repeat } from './repeat';
import { applyRetention, RETENTION_PAUSE_MS } from './retention';
import { ScheduleProcessor } from './schedule-processor';
import { WebhookProcessor } from './webhooks/webhook-processor';

const WEBHOOK_CONCURRENCY = 16;
const SCHEDULE_CONCURRENCY = 4;
const MATRIX_CONCURRENCY = 2;

/** Starts the processors, and returns how to stop them once the jobs under way are done. */
export function startWorker(services: Services): () => Promise<void> {
  const { config, queue, log } = services;
  const stopping = new AbortController();
  const { signal } = stopping;
  const solvers = new SolverPool(config.workerConcurrency);
  const largeSolvers = new SolverPool(config.largeConcurrency);
  const webhooks = new WebhookProcessor(services);
  const schedules = new ScheduleProcessor(services);

  const underWay = new Set<Promise<void>>();
  const track = (work: Promise<void>) => {
    const tracked = work.finally(() => underWay.delete(tracked));
    underWay.add(tracked);
    return tracked;
  };
  const work = (name: QueueName, concurrency: number, processor: { process(id: string): Promise<void> }) =>
    queue.work(name, concurrency, (id) => track(processor.process(id)));
  work('plans', config.workerConcurrency, new PlanProcessor(services, solvers, webhooks));
  work('large-plans', config.largeConcurrency, new PlanProcessor(services, largeSolvers, webhooks));
  work('schedules', SCHEDULE_CONCURRENCY, schedules);
  work('webhooks', WEBHOOK_CONCURRENCY, webhooks);
  work('matrices', MATRIX_CONCURRENCY, { process: (id) => buildMatrix(services, id, signal) });

  const chores = [
    { name: 'restore plans', pauseMs: SWEEP_MS, run: () => restorePlans(services) },
    { name: 'restore schedules', pauseMs: SWEEP_MS, run: () => restoreSchedules(services, schedules) },
    { name: 'restore matrix builds', pauseMs: SWEEP_MS, run: () => restoreMatrixBuilds(services) },
    { name: 'restore webhook deliveries', pauseMs: SWEEP_MS, run: () => webhooks.enqueueDue() },
    { name: 'retention', pauseMs: RETENTION_PAUSE_MS, run: () => applyRetention(services, signal) },
  ];
  for (const chore of chores) void track(repeat(chore, signal, log));

  return async () => {
    stopping.abort();
    await queue.stopTakingJobs();
    while (underWay.size > 0) await Promise.allSettled(underWay);
    await Promise.all([solvers.close(), largeSolvers.close()]);
  };
}
