import { PostgresConnection, PostgresQueueBackend } from 'bullmq';
import type { Pool } from 'pg';
import type { Backend } from './backend';

/** A worker listens on one connection for each of its five queues. The rest are for queries. */
export const QUEUE_CONNECTIONS = { listening: 5, most: 9 };

/** BullMQ keeps a failed first connection for ever. The schema was checked at start, so there is nothing to wait for. */
class CheckedConnection extends PostgresConnection {
  override waitUntilReady(): Promise<void> {
    return Promise.resolve();
  }
}

/** The pool's sessions must have the queue's schema as their search path. BullMQ's own would need `options` for that. */
export function postgresBackend(pool: Pool): Backend {
  // Every queue and worker listens for its errors.
  pool.setMaxListeners(0);
  return {
    name: 'postgres',
    factory: (name, options) =>
      new PostgresQueueBackend(new CheckedConnection(pool), name, { ...options, connection: pool }),
    optionsFor: () => ({ connection: pool }),
    check: () => Promise.resolve(),
    close: () => pool.end(),
  };
}
