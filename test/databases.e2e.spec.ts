import { join } from 'node:path';
import { addRole, changed, expectRefusal } from './support/databases';
import { ROOT, useSites } from './support/haulplan';
import { storeNetwork } from './support/network';
import { expectWhole, PROBLEMS } from './support/plans';
import { TWO_BY_TWO } from './support/problems';
import { createDatabase, query } from './support/servers';

jest.setTimeout(120_000);
const newSite = useSites();
const schemasWith = async (site, table) =>
  (await site.sql('SELECT schemaname FROM pg_tables WHERE tablename = $1 ORDER BY 1', [table])).map(
    ({ schemaname }) => schemaname,
  );
const expectToPlan = async (api) => expectWhole(api, await api.post(PROBLEMS, TWO_BY_TWO));

test("?schema= keeps installations apart, from each other and from another program's migrations", async () => {
  const site = await newSite();
  await site.sql(`CREATE TABLE _prisma_migrations AS
    SELECT 'shop' AS migration_name, '' AS checksum, now() AS finished_at, null::date AS rolled_back_at`);
  expectRefusal(await site.run(['migrate']), "another program's migration shop", '?schema=haulplan');

  const inSchema = (name) => ({ DATABASE_URL: `${site.databaseUrl}?schema=${name}` });
  const [north, south] = await Promise.all([
    site.start('serve', inSchema('North')),
    site.start('api', inSchema('south')),
  ]);
  const waiting = await south.api.post(PROBLEMS, TWO_BY_TWO);
  await expectToPlan(north.api);
  expect(await south.api.list('/v1/plans')).toMatchObject([{ id: waiting.id, status: 'queued' }]);
  expect(await site.sql('SELECT count(*)::int FROM south.job')).toEqual([{ count: 1 }]);
  expect(await schemasWith(site, 'plans')).toEqual(['North', 'south']);

  const file = join(site.folder, 'plans.backup');
  await site.run(['backup', file], inSchema('North'));
  expect((await site.run(['restore', file], inSchema('copy'))).stdout).toContain('Plans in it: 1');
  expect(await site.sql('SELECT status FROM copy.plans')).toEqual([{ status: 'succeeded' }]);
});

test('tables that are in public already are found whatever schema the URL names, with a warning', async () => {
  const site = await newSite();
  await site.run(['restore', join(ROOT, 'test/releases/0.1.0/database.backup')]);
  await site.sql('CREATE SCHEMA dispatch');
  const server = await site.start('serve', { DATABASE_URL: `${site.databaseUrl}?schema=dispatch` });
  expect(await server.api.get('/v1/depots/Ghent')).toMatchObject({ name: 'Gent' });
  await expectToPlan(server.api);
  expect(await schemasWith(site, 'plans')).toEqual(['public']);
  expect(server.stderr).toContain('and it uses those');
});

test('a role needs only a schema of its own, and no default or option of its sessions changes an answer', async () => {
  const site = await newSite();
  const role = await addRole(
    site,
    `CREATE SCHEMA AUTHORIZATION :role; ALTER ROLE :role SET DateStyle = 'SQL, DMY';
     ALTER ROLE :role SET extra_float_digits = -10; ALTER ROLE :role SET default_transaction_isolation = serializable`,
  );
  const options = encodeURIComponent('-c TimeZone=Asia/Tokyo -c application_name=dispatch');
  const before = Date.now();
  const { api } = await site.start('serve', { DATABASE_URL: `${role.url}?options=${options}` });
  await storeNetwork(api);
  await api.put('/v1/depots/Exact', { lat: 51.0543422123, lon: 3.7174243456, supply: 0 });
  expect(await api.get('/v1/depots/Exact')).toMatchObject({ lat: 51.0543422123, lon: 3.7174243456 });
  await api.send('DELETE', '/v1/depots/Exact');

  const plan = await api.plan('/v1/dispatch-runs', { costMatrix: 'roads', date: '2027-03-04' });
  expect(plan).toMatchObject({ status: 'succeeded', date: '2027-03-04' });
  for (const instant of [plan.createdAt, plan.finishedAt]) {
    expect(Date.parse(instant)).toBeGreaterThan(before);
    expect(Date.parse(instant)).toBeLessThanOrEqual(Date.now());
  }
  expect(await schemasWith(site, 'job')).toEqual([role.name]);
  expect(
    await role.run(`SELECT DISTINCT application_name FROM pg_stat_activity WHERE usename = ':role'`),
  ).toEqual([{ application_name: 'dispatch' }]);
});

test('each right that a role lacks is refused with the statement that gives it, before anything is made', async () => {
  const site = await newSite();
  const role = await addRole(site, 'REVOKE CREATE ON SCHEMA public FROM PUBLIC');
  const env = { DATABASE_URL: role.url };
  expectRefusal(
    await site.run(['migrate'], { DATABASE_URL: `${role.url}?schema=mine` }),
    'CREATE SCHEMA "mine"',
  );
  for (const start of ['GRANT USAGE, CREATE ON SCHEMA "public"', 'CREATE SCHEMA "bullmq"']) {
    const refused = await site.run(['serve'], env);
    expectRefusal(refused, start);
    expect(await schemasWith(site, 'plans')).toEqual([]);
    await site.sql(/(GRANT|CREATE SCHEMA) .*;/.exec(refused.stderr)[0]);
  }
  await expectToPlan((await site.start('serve', env)).api);
});

test("the queue leaves another program's tables in its schema alone", async () => {
  const site = await newSite();
  await site.sql('CREATE SCHEMA shop; CREATE TABLE shop.migration (version int, name text)');
  const refused = await site.run(['worker'], { DATABASE_URL: `${site.databaseUrl}?schema=shop` });
  expectRefusal(refused, 'another program', 'REDIS_URL');
  expect(await site.sql(`SELECT FROM information_schema.columns WHERE table_schema = 'shop'`)).toHaveLength(
    2,
  );
});

test('a LATIN1 database is refused untouched, and SQL_ASCII keeps every name', async () => {
  const site = await newSite();
  const encoded = (name) => createDatabase(`ENCODING '${name}' LOCALE 'C' TEMPLATE template0`);
  const latin = await encoded('LATIN1');
  expectRefusal(await site.run(['serve'], { DATABASE_URL: latin }), 'LATIN1', "ENCODING 'UTF8'");
  expect(await query(latin, `SELECT FROM pg_tables WHERE schemaname = 'public'`)).toEqual([]);

  const { api } = await site.start('serve', { DATABASE_URL: await encoded('SQL_ASCII') });
  const depots = [{ id: 'Łódź 🚚', supply: 1 }];
  const { id } = await api.plan(PROBLEMS, { depots, customers: [{ id: '東京', demand: 1 }], costs: [[1]] });
  expect(await api.list(`/v1/plans/${id}/shipments`)).toMatchObject([{ depot: 'Łódź 🚚', customer: '東京' }]);
});

test('a wrong address, login or database is named in one line', async () => {
  const site = await newSite();
  const role = await addRole(site, 'ALTER ROLE :role SET default_transaction_read_only = on');
  const cases = [
    [changed(role.url, { password: 'secret-word-2' }), 'Check the user and the password in DATABASE_URL'],
    [changed(role.url, { pathname: 'absent' }), 'Create that database'],
    [`${role.url}?sslmode=require`, 'sslmode=disable'],
    [`${role.url}?sslrootcert=absent.pem`, 'certificate files'],
    [`${role.url}?schema=a&schema=b`, 'Name only one'],
    [role.url, 'read-only'],
  ];
  for (const [url, advice] of cases)
    expectRefusal(await site.run(['migrate'], { DATABASE_URL: url }), advice);
});
