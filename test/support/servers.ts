import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { Client } from 'pg';
import { freePort } from '../../apps/cli/src/postgres/free-port';
import { eventually } from './wait';

export { freePort };

export const BACKENDS = ['postgres', ...(process.env.HAULPLAN_TEST_REDIS_SERVER ? ['redis'] : [])];

export async function query(databaseUrl, sql, values = []) {
  const client = new Client(databaseUrl);
  client.on('error', () => undefined);
  await client.connect();
  try {
    return (await client.query(sql, values)).rows;
  } finally {
    await client.end();
  }
}

/** An empty database on the test run's own PostgreSQL. */
export async function createDatabase(options = '') {
  const url = new URL(process.env.HAULPLAN_TEST_POSTGRES);
  const name = `test_${randomBytes(6).toString('hex')}`;
  await query(url.href, `CREATE DATABASE ${name} ${options}`);
  url.pathname = name;
  return url.href;
}

/** A Redis of the test's own, which keeps nothing across a restart. */
export async function startRedis() {
  const port = await freePort();
  let child;
  const redis = {
    url: `redis://127.0.0.1:${port}`,
    async start(...more) {
      let output = '';
      const args = ['--port', `${port}`, '--bind', '127.0.0.1', '--save', '', ...more];
      child = spawn(process.env.HAULPLAN_TEST_REDIS_SERVER, args, { stdio: ['ignore', 'pipe', 'ignore'] });
      child.stdout.on('data', (chunk) => (output += chunk));
      await eventually(() => /ready to accept connections/i.test(output));
    },
    async stop() {
      if (child.kill('SIGKILL')) await once(child, 'exit');
    },
  };
  await redis.start();
  return redis;
}
