// Writes test/releases/VERSION: the OpenAPI document, a backup with one of everything, and what the API says of it.
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import pg from 'pg';
import { LISTS, PLAN_PARTS, storeSample } from './release-sample.mjs';

const require = createRequire(import.meta.url);
const { startScratchPostgres } = require('../dist/apps/cli/src/postgres/scratch-postgres.js');
const { start } = require('../dist/apps/cli/src/start.js');
const { PACKAGE_ROOT, readConfig, VERSION } = require('../dist/libs/config/src');
const { backUp, withSession } = require('../dist/libs/store/src');

const KEY = 'snapshot';

const clientOf = (url) => async (method, path, content, more) => {
  const isFile = typeof content === 'string';
  const type = content && { 'content-type': isFile ? 'text/csv' : 'application/json' };
  const headers = { authorization: `Bearer ${KEY}`, ...type, ...more };
  const response = await fetch(url + path, {
    method,
    headers,
    body: isFile ? content : JSON.stringify(content),
  });
  if (!response.ok) throw new Error(`${method} ${path}: ${await response.text()}`);
  return response.json();
};

async function record(call, databaseUrl, folder) {
  // A server with the default settings sends nothing to this address.
  await call('POST', '/v1/webhooks', { url: 'http://127.0.0.1:9/plans' });
  const { id: queuedPlan } = await call('POST', '/v1/dispatch-runs', { costMatrix: 'roads' });
  const { items } = await call('GET', '/v1/plans?status=succeeded');
  const paths = [
    ...LISTS.map((list) => `/v1/${list}`),
    ...items.flatMap(({ id, kind }) => PLAN_PARTS[kind].map((part) => `/v1/plans/${id}${part}`)),
  ];
  const answers = Object.fromEntries(
    await Promise.all(paths.map(async (path) => [path, await call('GET', path)])),
  );
  const client = new pg.Client(databaseUrl);
  await client.connect();
  const { rows: migrations } = await client.query('SELECT migration_name, checksum FROM _prisma_migrations');
  await client.end();

  const write = (name, content) => writeFileSync(join(folder, name), `${JSON.stringify(content)}\n`);
  write('answers.json', { migrations, queuedPlan, answers });
  write('openapi.json', await call('GET', '/docs-json'));
  await withSession({ url: databaseUrl }, (session) => backUp(session, join(folder, 'database.backup')));
}

async function running(roles, databaseUrl, work) {
  const config = readConfig({
    PORT: '0',
    DATABASE_URL: databaseUrl,
    HAULPLAN_API_KEY: KEY,
    HAULPLAN_LOG_LEVEL: 'warn',
    HAULPLAN_WEBHOOK_ALLOW_PRIVATE: 'true',
  });
  const haulplan = await start(config, roles);
  await work(clientOf(haulplan.url)).finally(() => haulplan.stop());
}

const folder = join(PACKAGE_ROOT, 'test', 'releases', VERSION);
if (mkdirSync(folder, { recursive: true }) === undefined) {
  throw new Error(`${folder} exists, and a release's promises never change. Raise the version first.`);
}
const postgres = await startScratchPostgres();
try {
  await running({ api: true, worker: true }, postgres.url, storeSample);
  // With no worker, the last plan stays queued.
  await running({ api: true, worker: false }, postgres.url, (call) => record(call, postgres.url, folder));
} finally {
  await postgres.stop();
}
