import type { Services } from '@haulplan/dispatch';
import type { QueueName } from '@haulplan/queue';
import { PlanProcessor } from './plans/plan-processor';
import { SolverPool } from './plans/solver-pool';
import { ScheduleProcessor } from './schedule-processor';
import { Sweeper } from './sweeper';
import { WebhookProcessor } from './webhooks/webhook-processor';

const WEBHOOK_CONCURRENCY = 16;
const SCHEDULE_CONCURRENCY = 4;

/** Starts the processors, and returns how to stop them once the jobs under way are done. */
export function startWorker(services: Services): () => Promise<void> {
  const { config, queue } = services;
  const solvers = new SolverPool(config.workerConcurrency);
  const webhooks = new WebhookProcessor(services);
  const plans = new PlanProcessor(services, solvers, webhooks);
  const schedules = new ScheduleProcessor(services);
  const sweeper = new Sweeper(services, schedules, webhooks);

  const underWay = new Set<Promise<void>>();
  const work = (name: QueueName, concurrency: number, processor: { process(id: string): Promise<void> }) =>
    queue.work(name, concurrency, (id) => {
      const job = processor.process(id).finally(() => underWay.delete(job));
      underWay.add(job);
      return job;
    });
  work('plans', config.workerConcurrency, plans);
  work('schedules', SCHEDULE_CONCURRENCY, schedules);
  work('webhooks', WEBHOOK_CONCURRENCY, webhooks);
  sweeper.start();

  return async () => {
    await Promise.all([queue.stopTakingJobs(), sweeper.stop()]);
    while (underWay.size > 0) await Promise.allSettled(underWay);
    await solvers.close();
  };
}
