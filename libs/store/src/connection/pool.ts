import type { Logger } from '@haulplan/config';
import { type ClientBase, Pool } from 'pg';
import { type Address, type DatabaseUrls, directAddressOf } from './address';
import { CONNECT_MS } from './connect';
import { setUpSession } from './settings';

/** A database that was checked and migrated. It is plain data, so that a thread can be given it. */
export interface ReadyDatabase extends DatabaseUrls {
  schema: string;
  /** Keeps apart the jobs of databases that share a Redis. */
  installationId: string;
}

export function createPool(
  { url }: Address,
  max: number,
  log: Logger,
  setUp?: (client: ClientBase) => Promise<void>,
): Pool {
  const pool = new Pool({
    connectionString: url,
    max,
    connectionTimeoutMillis: CONNECT_MS,
    keepAlive: true,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits it, whatever its types say
    onConnect: setUp,
  });
  // A connection that breaks raises an event, which would end the process if nothing listened.
  const onLost = (error: Error) => log.debug({ err: error }, 'a database connection was lost');
  return pool.on('error', onLost).on('connect', (client) => client.on('error', onLost));
}

/** Sessions that nobody shares, for a part that keeps its own tables in `schema`. */
export const createDirectPool = (urls: DatabaseUrls, schema: string, max: number, log: Logger): Pool =>
  createPool(directAddressOf(urls), max, log, (client) => setUpSession(client, schema));
