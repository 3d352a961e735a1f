// Writes test/releases/VERSION: the OpenAPI document, a backup with one of everything, and what the API says of it.
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import pg from 'pg';

const require = createRequire(import.meta.url);
const { startScratchPostgres } = require('../dist/apps/cli/src/postgres/scratch-postgres.js');
const { start } = require('../dist/apps/cli/src/start.js');
const { PACKAGE_ROOT, readConfig, VERSION } = require('../dist/libs/config/src');
const { backUp, withSession } = require('../dist/libs/store/src');

const KEY = 'snapshot';
const DATE = '2027-03-01';
const PLAN_PARTS = {
  transportation: ['', '/input', '/shipments', '/depots', '/customers', '/trips', '/shortfalls', '/trace'],
  assignment: ['', '/input', '/assignments', '/crews', '/tasks', '/shortfalls', '/trace'],
};
const LISTS = [
  ...['plans', 'depots', 'customers', 'trucks', 'keys', 'shipments', 'totals?by=depot'],
  ...['cost-matrices/roads', 'cost-matrices/air'],
  ...['orders', 'stock', 'out-of-service'].map((list) => `days/${DATE}/${list}`),
  'schedules',
];

const clientOf = (url) => async (method, path, body) => {
  const headers = { authorization: `Bearer ${KEY}`, ...(body && { 'content-type': 'application/json' }) };
  const response = await fetch(url + path, { method, headers, body: body && JSON.stringify(body) });
  if (!response.ok) throw new Error(`${method} ${path}: ${await response.text()}`);
  return response.json();
};

async function fill(call) {
  const put = (path, body) => call('PUT', `/v1/${path}`, body);
  const plan = (path, body) => call('POST', `/v1/${path}?wait=30`, body);
  await call('POST', '/v1/keys', { name: 'erp', role: 'write' });
  await put('depots/Ghent', { name: 'Gent', lat: 51.05, lon: 3.72, supply: 30 });
  await put('depots/Liège', { lat: 50.63, lon: 5.57, supply: 50 });
  await put('customers/007', { lat: 51.21, lon: 3.22, demand: 25.5, priority: 1 });
  await put('customers/Namur', { lat: 50.47, lon: 4.87, demand: 35 });
  for (const [id, depot] of [
    ['G1', 'Ghent'],
    ['G2', 'Ghent'],
    ['L1', 'Liège'],
  ]) {
    await put(`trucks/${id}`, { depot, capacity: 12, tripsPerDay: 2 });
  }
  const lanes = [{ depot: 'Liège', customer: 'Namur', min: 1, max: 20 }];
  await put('cost-matrices/roads', {
    depots: ['Ghent', 'Liège'],
    customers: ['007', 'Namur'],
    costs: [
      [4.25, 6],
      [null, 8],
    ],
    lanes,
  });
  await put('cost-matrices/air', { from: 'coordinates', costPerKm: 0.1 });
  await put(`days/${DATE}/orders`, {
    items: [
      { customer: '007', quantity: 20 },
      { customer: 'Namur', quantity: 30 },
    ],
  });
  await put(`days/${DATE}/stock`, { items: [{ depot: 'Liège', quantity: 40 }] });
  await put(`days/${DATE}/out-of-service`, { items: [{ truck: 'G2', reason: 'brakes' }] });
  await put('schedules/morning', {
    cron: '0 5 * * *',
    timeZone: 'Europe/Brussels',
    costMatrix: 'roads',
    paused: true,
    requireOrders: true,
  });

  const day = await plan('schedules/morning/runs', { date: DATE });
  await plan('schedules/morning/runs', { date: '2027-03-02' });
  await plan('dispatch-runs', { costMatrix: 'air', method: 'textbook' });
  await plan(`plans/${day.id}/replans`, { departed: [{ truck: 'G1', trip: 1 }], switchPenalty: 1 });
  await plan(`plans/${day.id}/crew-plans`, { crews: [{ id: 'K1', lat: 51, lon: 4 }] });
}

async function record(call, databaseUrl, folder) {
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
  await running({ api: true, worker: true }, postgres.url, fill);
  // With no worker, the last plan stays queued.
  await running({ api: true, worker: false }, postgres.url, (call) => record(call, postgres.url, folder));
} finally {
  await postgres.stop();
}
