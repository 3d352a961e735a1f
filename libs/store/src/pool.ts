import type { Logger } from '@haulplan/config';
import { Pool } from 'pg';

export function createPool(connectionString: string, leaseSeconds: number, log: Logger): Pool {
  const settings = [
    // Prisma sends and reads instants without an offset.
    `TIME ZONE 'UTC'`,
    // Compiling a query costs more than ours take to run.
    'jit = off',
    // A process that freezes in mid-transaction must not keep its plan locked for ever.
    `idle_in_transaction_session_timeout = '${leaseSeconds + 10}s'`,
  ];
  const pool = new Pool({
    connectionString,
    max: 10,
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits it, whatever its types say
    onConnect: (client) => client.query(settings.map((setting) => `SET ${setting}`).join(';')),
  });
  // A connection that breaks raises an event, which would end the process if nothing listened.
  const onLost = (error: Error) => log.debug({ err: error }, 'a database connection was lost');
  return pool.on('error', onLost).on('connect', (client) => client.on('error', onLost));
}
