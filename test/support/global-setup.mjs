import { accessSync, constants } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import pg from 'pg';

const require = createRequire(import.meta.url);

/** Programs that some tests need. CI sets HAULPLAN_TEST_ALL, so that it cannot pass by skipping them. */
const PROGRAMS = [
  { variable: 'HAULPLAN_TEST_REDIS_SERVER', names: ['redis-server'], tests: 'the queue tests on Redis' },
  { variable: 'HAULPLAN_TEST_PGBOUNCER', names: ['pgbouncer'], tests: 'the tests behind a pooler' },
  { variable: 'HAULPLAN_TEST_OPENSSL', names: ['openssl'], tests: 'the test of TLS' },
  {
    variable: 'HAULPLAN_TEST_CHROMIUM',
    names: ['chromium', 'chromium-browser', 'google-chrome'],
    tests: 'the browser tests',
  },
];

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export default async function setUp() {
  // Debian puts PgBouncer outside an ordinary user's PATH.
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  globalThis.skipped = [];
  for (const { variable, names, tests } of PROGRAMS) {
    process.env[variable] ||=
      names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable) ?? '';
    if (process.env[variable]) continue;
    const missing = `${names[0]} is not on PATH, and ${variable} is not set`;
    if (process.env.HAULPLAN_TEST_ALL) throw new Error(`Cannot run ${tests}: ${missing}.`);
    globalThis.skipped.push(`Skipped ${tests}: ${missing}.`);
  }

  if (!process.env.HAULPLAN_TEST_POSTGRES_18) {
    const reason =
      'the move of a data folder: HAULPLAN_TEST_POSTGRES_18 does not name the programs of a PostgreSQL 18.';
    if (process.env.HAULPLAN_TEST_ALL) throw new Error(`Cannot run ${reason}`);
    globalThis.skipped.push(`Skipped ${reason}`);
  }

  const { startScratchPostgres } = require('../../dist/apps/cli/src/postgres/scratch-postgres.js');
  globalThis.postgres = await startScratchPostgres();
  // The tests that crash a server start their own.
  const client = new pg.Client(globalThis.postgres.url);
  await client.connect();
  for (const sql of ['ALTER SYSTEM SET fsync = off', 'SELECT pg_reload_conf()']) await client.query(sql);
  await client.end();
  process.env.HAULPLAN_TEST_POSTGRES = globalThis.postgres.url;
}
