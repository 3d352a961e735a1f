import { setTimeout as sleep } from 'node:timers/promises';
import { type Logger, messageOf } from '@haulplan/config';
import { type IQueueBackend, type JobProgress, Queue, type RepeatStrategy, Worker } from 'bullmq';
import type { Backend, Connection } from './backend';

const QUEUES = ['plans', 'large-plans', 'schedules', 'webhooks', 'matrices'] as const;

export type QueueName = (typeof QUEUES)[number];

/** A job names a row in PostgreSQL and carries nothing else, so a lost one can be made again. */
interface JobData {
  id: string;
}

export interface Job extends JobData {
  /** While a job with this id and attempt is in the queue, adding it again does nothing. */
  attempt: number;
  delayMs?: number;
}

export interface Timetable {
  cron: string;
  timeZone: string;
}

export type NextFiring = (timetable: Timetable, after: Date) => Date | null;

type BullQueue = Queue<JobData, void, string, JobData, void, string, IQueueBackend, Connection>;
type BullWorker = Worker<JobData, void, string, IQueueBackend, JobProgress, Connection>;

const KEEP_NOTHING = { removeOnComplete: true, removeOnFail: true };
const ANSWER_MS = 2000;
const REPEATED_ERROR_MS = 30_000;
const RETRY_MS = 1000;
const STUCK_SCHEDULER_MS = 60_000;

/** BullMQ gives colons in an id a meaning, and users' ids may have them. */
const safeIdOf = (id: string) => `x${Buffer.from(id).toString('base64url')}`;

/** BullMQ waits without end for a server that it has not yet reached. */
async function promptly<T>(call: Promise<T>): Promise<T> {
  const answered = new AbortController();
  const late = sleep(ANSWER_MS, undefined, { signal: answered.signal }).then(() => {
    throw new Error(`The queue did not answer within ${ANSWER_MS} ms.`);
  });
  return Promise.race([call, late]).finally(() => answered.abort());
}

/** After any failure but a refused connection, BullMQ asks for the next job again at once. */
function pausingOnFailure(backend: IQueueBackend): IQueueBackend {
  const takeJob = backend.moveToActive.bind(backend);
  backend.moveToActive = (...args) =>
    takeJob(...args).catch(async (error: unknown) => {
      await sleep(RETRY_MS);
      throw error;
    });
  return backend;
}

/** BullMQ, on Redis or on PostgreSQL. */
export class JobQueue {
  private readonly queues: Record<QueueName, BullQueue>;
  private readonly workers: BullWorker[] = [];
  private readonly settings: { repeatStrategy: RepeatStrategy };
  private lastReportAt = 0;

  constructor(
    private readonly backend: Backend,
    nextFiring: NextFiring,
    private readonly log: Logger,
  ) {
    this.settings = {
      repeatStrategy: (after, { pattern = '', tz = 'UTC' }) =>
        nextFiring({ cron: pattern, timeZone: tz }, new Date(after))?.getTime(),
    };
    const options = { ...this.backend.optionsFor('producer'), settings: this.settings };
    const open = (name: QueueName): BullQueue => new Queue(name, options, this.backend.factory);
    this.queues = Object.fromEntries(QUEUES.map((name) => [name, open(name)])) as typeof this.queues;
    for (const queue of Object.values(this.queues)) queue.on('error', (error) => this.report(error));
  }

  get backendName(): Backend['name'] {
    return this.backend.name;
  }

  /** False before `work`, after `stopTakingJobs`, and if the loop that fetches a queue's jobs has died. */
  get isTakingJobs(): boolean {
    return (
      this.workers.length > 0 && this.workers.every((worker) => worker.isRunning() && !worker.isPaused())
    );
  }

  /** Never fails: what does not reach the queue is enqueued again from the database. */
  async add(queue: QueueName, jobs: Job[]): Promise<void> {
    if (jobs.length === 0) return;
    const entries = jobs.map(({ id, attempt, delayMs }) => ({
      name: queue,
      data: { id },
      opts: { ...KEEP_NOTHING, jobId: `${safeIdOf(id)}.${attempt}`, delay: delayMs },
    }));
    await this.tolerantly(this.queues[queue].addBulk(entries));
  }

  /** Makes the job schedulers match these schedules. Never fails, like `add`. */
  async syncSchedules(schedules: (Timetable & { id: string })[]): Promise<void> {
    const queue = this.queues.schedules;
    const sync = async () => {
      const existing = new Map(
        (await queue.getJobSchedulers()).map((scheduler) => [scheduler.key, scheduler]),
      );
      for (const { id, cron, timeZone } of schedules) {
        const key = safeIdOf(id);
        const { pattern, tz, next = 0 } = existing.get(key) ?? {};
        existing.delete(key);
        const isAlive = next > Date.now() - STUCK_SCHEDULER_MS;
        if (pattern === cron && tz === timeZone && isAlive) continue;
        await queue.upsertJobScheduler(
          key,
          { pattern: cron, tz: timeZone },
          { name: 'firing', data: { id }, opts: KEEP_NOTHING },
        );
      }
      for (const key of existing.keys()) await queue.removeJobScheduler(key);
    };
    await this.tolerantly(sync());
  }

  work(queue: QueueName, concurrency: number, handle: (id: string) => Promise<void>): void {
    const worker: BullWorker = new Worker(
      queue,
      ({ data }) => handle(data.id),
      {
        ...this.backend.optionsFor('worker'),
        settings: this.settings,
        concurrency,
        lockDuration: 10_000,
        stalledInterval: 5000,
        runRetryDelay: RETRY_MS,
      },
      (...args) => pausingOnFailure(this.backend.factory(...args)),
    );
    worker.on('error', (error) => this.report(error));
    worker.on('failed', (job, error) =>
      this.log.error({ err: error, queue, id: job?.data.id }, 'a job failed'),
    );
    this.workers.push(worker);
  }

  async ping(): Promise<void> {
    const counts = Object.values(this.queues).map((queue) => queue.getWaitingCount());
    await promptly(Promise.all([this.backend.check(), ...counts]));
  }

  /** Takes no more jobs. Those under way go on. */
  async stopTakingJobs(): Promise<void> {
    await Promise.all(this.workers.map((worker) => this.tolerantly(worker.pause(true))));
  }

  async close(): Promise<void> {
    await Promise.all(
      [...this.workers, ...Object.values(this.queues)].map((part) => this.tolerantly(part.close())),
    );
    await this.tolerantly(this.backend.close());
  }

  private async tolerantly(call: Promise<unknown>): Promise<void> {
    await promptly(call).catch((error: unknown) => this.report(error));
  }

  /** An outage raises the same error from every connection, many times a second. */
  private report(error: unknown): void {
    if (Date.now() - this.lastReportAt < REPEATED_ERROR_MS) return;
    this.lastReportAt = Date.now();
    this.log.warn(
      { backend: this.backend.name, cause: messageOf(error) },
      'the queue is failing; plans wait in the database',
    );
  }
}
