import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, useSites } from './support/haulplan';
import { storeNetwork, storeTrucks } from './support/network';
import { expectWhole, PROBLEMS } from './support/plans';
import { problemOf, TWO_BY_TWO } from './support/problems';
import { ONE_ORDER, ROUTING } from './support/routing-days';
import { eventually } from './support/wait';

jest.setTimeout(120_000);
const newSite = useSites();

test('a first start shows a key once; the data is private, guarded, and there after a restart', async () => {
  const site = await newSite({ embedded: true, env: { HAULPLAN_API_KEY: undefined } });
  const dataDir = site.variables.HAULPLAN_DATA_DIR;
  const first = await site.start();
  const [key] = /hp_\S{32}/.exec(first.stdout);
  const plan = await first.api.as(key).plan(PROBLEMS, JSON.parse(/-d '(.*)'/.exec(first.stdout)[1]));
  expect(plan).toMatchObject({ status: 'succeeded', createdBy: 'admin' });
  expect(statSync(dataDir).mode & 0o077).toBe(0);
  expect(await site.run(['serve'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('already running'),
  });

  expect((await first.stop('SIGINT')).code).toBe(0);
  expect(existsSync(join(dataDir, 'postgres', 'postmaster.pid'))).toBe(false);
  const second = await site.start();
  expect(second.stdout + first.stderr).not.toContain(key);
  expect(await second.api.as(key).get(`/v1/plans/${plan.id}`)).toEqual(plan);
});

test('SIGTERM to `npm start` alone stops the server and its database', async () => {
  const { variables } = await newSite({ embedded: true });
  const env = { PATH: process.env.PATH, HOME: process.env.HOME, ...variables };
  const npm = spawn('npm', ['start', '--ignore-scripts'], { cwd: ROOT, env });
  let printed = '';
  npm.stdout.on('data', (text) => (printed += text));
  await eventually(() => printed.includes('listening on'), 90);
  const pidFile = join(variables.HAULPLAN_DATA_DIR, 'postgres', 'postmaster.pid');
  expect(existsSync(pidFile)).toBe(true);
  npm.kill('SIGTERM');
  await once(npm, 'close');
  expect(existsSync(pidFile)).toBe(false);
});

test('a start that cannot work says why, without a stack trace', async () => {
  const site = await newSite();
  const { port } = new URL((await site.start('api')).api.url);
  expect(await site.run(['api'], { PORT: 'x' })).toMatchObject({
    code: 1,
    stderr: 'PORT must be a whole number from 0 to 65535.\n',
  });
  expect((await site.run(['api'], { PORT: port })).stderr).toContain(`Port ${port} on 127.0.0.1 is in use`);
  await site.sql(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at) VALUES ('1', '', '2099_later', now())`,
  );
  expect((await site.run(['migrate'])).stderr).toContain('from a newer Haulplan');
});

test('metrics count plans and requests', async () => {
  const { api } = await (await newSite()).start();
  const { id } = await api.plan(PROBLEMS, TWO_BY_TWO);
  await api.get(`/v1/plans/${id}`);
  const metrics = await api.get('/metrics');
  expect(metrics).toContain('haulplan_plans{status="succeeded"} 1');
  expect(metrics).toContain(
    'haulplan_http_request_seconds_count{method="GET",route="/v1/plans/:id",status="200"} 1',
  );
  expect(metrics).toMatch(/haulplan_recent_solve_seconds\{quantile="0.5"\} \d/);
});

test('retention deletes only what is past its time, and only when it is set', async () => {
  const site = await newSite();
  const { api } = await site.start();
  const old = await api.plan(PROBLEMS, TWO_BY_TWO);
  const middling = await api.plan(PROBLEMS, TWO_BY_TWO);
  const recent = await api.plan(PROBLEMS, TWO_BY_TWO);
  const routed = await api.plan(ROUTING, ONE_ORDER);
  const child = await api.plan(`/v1/plans/${old.id}/replans`, {});
  for (const [{ id }, days] of [
    [old, 400],
    [routed, 400],
    [middling, 40],
  ]) {
    await site.sql('UPDATE plans SET finished_at = now() - make_interval(days => $2) WHERE id = $1', [
      id,
      days,
    ]);
  }
  const statuses = () =>
    Promise.all(
      [old, middling, recent].map(async ({ id }) => (await api.send('GET', `/v1/plans/${id}/trace`)).status),
    );
  await (await site.start('worker')).stop();
  expect(await statuses()).toEqual([200, 200, 200]);

  const worker = await site.start('worker', {
    HAULPLAN_KEEP_PLANS_DAYS: '365',
    HAULPLAN_KEEP_TRACES_DAYS: '30',
  });
  await eventually(() => worker.stderr.includes('old traces deleted'));
  expect(await statuses()).toEqual([404, 410, 200]);
  await expectWhole(api, middling);
  const tables = await site.sql(
    `SELECT table_name AS name FROM information_schema.columns WHERE column_name = 'plan_serial'`,
  );
  expect(tables).toContainEqual({ name: 'stops' });
  for (const { name } of tables) {
    const orphans = await site.sql(`SELECT FROM ${name} WHERE plan_serial NOT IN (SELECT serial FROM plans)`);
    expect({ name, orphans }).toEqual({ name, orphans: [] });
  }
  expect(await api.get(`/v1/plans/${child.id}/input`)).toEqual(TWO_BY_TWO);
});

test('retention keeps the current plan of a date to come, and its crew plan', async () => {
  const site = await newSite();
  const { api } = await site.start();
  await storeNetwork(api);
  await storeTrucks(api);
  const run = (days) =>
    api.plan('/v1/dispatch-runs', {
      costMatrix: 'roads',
      date: new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10),
    });
  await run(-3);
  await run(30);
  const today = await run(0);
  const coming = await run(30);
  const crews = await api.plan(`/v1/plans/${coming.id}/crew-plans`, {
    crews: [{ id: 'K1', lat: 51, lon: 4 }],
  });
  await site.sql(`UPDATE plans SET finished_at = now() - interval '10 days'`);

  const worker = await site.start('worker', { HAULPLAN_KEEP_PLANS_DAYS: '7' });
  await eventually(() => worker.stderr.includes('old plans deleted'));
  expect((await api.list('/v1/plans')).map(({ id }) => id)).toEqual([crews.id, coming.id, today.id]);
});

test('a backup of the running embedded database restores into a server, and into a new folder', async () => {
  const source = await newSite({ embedded: true });
  const { api } = await source.start();
  await storeNetwork(api);
  await storeTrucks(api);
  await api.put(`/v1/customers/${encodeURIComponent('\\.')}`, { name: 'line\u2028break \\N é', demand: 0.1 });
  const { key } = await api.post('/v1/keys', { name: 'erp', role: 'write' });
  const { id } = await api.plan('/v1/dispatch-runs', { costMatrix: 'roads', date: '2027-03-01' });
  const parts = ['', '/input', '/shipments', '/trips', '/shortfalls', '/trace'].map(
    (part) => `/v1/plans/${id}${part}`,
  );
  const read = (from) =>
    Promise.all(
      [...parts, '/v1/customers', '/v1/cost-matrices/roads', '/v1/totals?by=day'].map((path) =>
        from.get(path),
      ),
    );
  const file = join(source.folder, 'plans.backup');
  expect(await source.run(['backup', file])).toMatchObject({ code: 0 });
  expect(statSync(file).mode & 0o077).toBe(0);

  const cut = join(source.folder, 'cut.backup');
  writeFileSync(cut, readFileSync(file).subarray(0, -6));
  for (const target of [await newSite(), await newSite({ embedded: true })]) {
    expect(await target.run(['restore', cut])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Nothing was restored'),
    });
    expect(await target.run(['restore', file])).toMatchObject({ code: 0 });
    expect((await target.run(['restore', file])).stderr).toContain('holds data already');
    const restored = (await target.start()).api.as(key);
    expect(await read(restored)).toEqual(await read(api));
    await expectWhole(restored, await restored.post(PROBLEMS, problemOf([1], [1], [[1]])));
  }
});
