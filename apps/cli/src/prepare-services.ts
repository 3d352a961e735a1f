import { setTimeout as sleep } from 'node:timers/promises';
import { type Config, type Logger, PassingError } from '@haulplan/config';
import {
  checkQueueSchema,
  checkRedis,
  migrateQueueSchema,
  QUEUE_CONNECTIONS,
  queueSchemaBeside,
} from '@haulplan/queue';
import {
  checkServer,
  type DatabaseUrls,
  describeDatabase,
  factsOf,
  migrate,
  type ReadyDatabase,
  requireRoomFor,
  withSession,
} from '@haulplan/store';

const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 4000;
/** One listens for finished plans, one holds a transaction, and one renews a lease meanwhile. */
const STORE_CONNECTIONS = 3;

export interface Preparation {
  urls: DatabaseUrls;
  config: Config;
  hasWorker: boolean;
  log: Logger;
  signal?: AbortSignal;
}

/** With fewer, the process would start and then stall. */
function fewestConnections({ urls, config, hasWorker }: Preparation): number {
  const queue = config.redisUrl === undefined ? 1 + (hasWorker ? QUEUE_CONNECTIONS.listening : 0) : 0;
  return queue + (urls.directUrl === undefined ? STORE_CONNECTIONS : 2);
}

/** Everything that can refuse without Haulplan's tables does so before the first change. */
function prepareOnce(preparation: Preparation): Promise<ReadyDatabase> {
  const { urls, config, log, signal } = preparation;
  const { redisUrl } = config;
  return withSession(urls, async (session) => {
    const queueSchema = queueSchemaBeside(session.schema);
    const warnings = checkServer(session, await factsOf(session));
    if (redisUrl === undefined) await checkQueueSchema(session.client, queueSchema);
    else {
      const installationId = session.isInstalled
        ? (await describeDatabase(session)).installationId
        : undefined;
      await checkRedis(redisUrl, installationId).catch((error: unknown) => {
        // Plans are safe in PostgreSQL until Redis is back.
        if (!(error instanceof PassingError)) throw error;
        warnings.push(error.message);
      });
    }
    await requireRoomFor(session, fewestConnections(preparation));
    await migrate(session, { signal, tell: (message) => log.warn(message) });
    if (redisUrl === undefined) await migrateQueueSchema(session.client, queueSchema);
    for (const warning of warnings) log.warn(warning);
    return describeDatabase(session);
  });
}

/** Checks and migrates the database and the queue. It waits for a while for a fault that may pass. */
export async function prepareServices(preparation: Preparation): Promise<ReadyDatabase> {
  const { config, log, signal } = preparation;
  const deadline = Date.now() + config.startSeconds * 1000;
  let told: string | undefined;
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    try {
      return await prepareOnce(preparation);
    } catch (error) {
      if (!(error instanceof PassingError) || Date.now() >= deadline) throw error;
      if (error.message !== told) log.warn({ cause: (told = error.message) }, 'waiting to start');
    }
    // Processes that start together must not keep taking each other's connections.
    const jittered = pause * (0.5 + Math.random() / 2);
    await sleep(Math.min(jittered, Math.max(0, deadline - Date.now())), undefined, { signal });
  }
}
