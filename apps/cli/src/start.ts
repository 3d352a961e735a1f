import { type Config, createLogger, type Logger } from '@haulplan/config';
import { openServices, type Services } from '@haulplan/dispatch';
import { migrate } from '@haulplan/store';
import { type Database, startEmbeddedPostgres } from './postgres/embedded-postgres';

export interface Roles {
  api: boolean;
  worker: boolean;
}

export interface Running {
  services: Services;
  /** The API's address, if it is one of the roles. */
  url: string | undefined;
  stop(): Promise<void>;
}

export function openDatabase(config: Config, log: Logger, whenInUse: 'join' | 'refuse'): Promise<Database> {
  if (config.databaseUrl === undefined) return startEmbeddedPostgres(config.dataDir, log, whenInUse);
  return Promise.resolve({ url: config.databaseUrl, stop: () => Promise.resolve() });
}

/** Starts the parts in order. They stop in reverse, also when a later one fails to start. */
export async function start(config: Config, roles: Roles): Promise<Running> {
  const log = createLogger(config);
  const stops: (() => Promise<void>)[] = [];
  const stop = async () => {
    for (let last = stops.pop(); last; last = stops.pop()) {
      await last().catch((error: unknown) => log.error({ err: error }, 'a part did not stop cleanly'));
    }
  };

  try {
    const database = await openDatabase(config, log, roles.api && roles.worker ? 'refuse' : 'join');
    stops.push(() => database.stop());
    await migrate(database.url);
    const services = await openServices(config, database.url, log);
    stops.push(() => services.close());
    if (roles.worker) stops.push((await import('../../worker/src/index.js')).startWorker(services));
    const api = roles.api ? await (await import('../../api/src/index.js')).startApi(services) : undefined;
    if (api) stops.push(() => api.stop());
    return { services, url: api?.url, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
