import type { Config, Logger } from '@haulplan/config';
import { JobQueue } from '@haulplan/queue';
import { Store } from '@haulplan/store';
import { nextFiring } from './timetable';

/** What the API and the worker both run on. */
export interface Services {
  config: Config;
  log: Logger;
  store: Store;
  queue: JobQueue;
  close(): Promise<void>;
}

export async function openServices(config: Config, databaseUrl: string, log: Logger): Promise<Services> {
  const store = new Store(databaseUrl, config, log);
  const installationId = await store.installationId();
  const queue = new JobQueue({ databaseUrl, redisUrl: config.redisUrl, installationId }, nextFiring, log);
  await store.events.connect();
  return { config, log, store, queue, close: () => queue.close().finally(() => store.close()) };
}
