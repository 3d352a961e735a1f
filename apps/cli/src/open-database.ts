import type { Config, Logger } from '@haulplan/config';
import type { DatabaseUrls } from '@haulplan/store';
import { type Database, startEmbeddedPostgres } from './postgres/embedded-postgres';

/** The server in DATABASE_URL, or else the embedded one. */
export function openDatabase(
  config: Config,
  log: Logger,
  whenInUse: 'join' | 'refuse',
): Promise<Database & DatabaseUrls> {
  if (config.databaseUrl === undefined) return startEmbeddedPostgres(config, log, whenInUse);
  return Promise.resolve({
    url: config.databaseUrl,
    directUrl: config.databaseDirectUrl,
    stop: () => Promise.resolve(),
  });
}
