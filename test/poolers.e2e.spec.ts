import { join } from 'node:path';
import { addRole, expectRefusal, usePoolers } from './support/databases';
import { useSites } from './support/haulplan';
import { expectWhole, PROBLEMS } from './support/plans';
import { range, TWO_BY_TWO } from './support/problems';
import { createDatabase, query } from './support/servers';

jest.setTimeout(120_000);
const newSite = useSites();
const newPooler = usePoolers();
const TRANSACTIONS = 'pool_mode = transaction';

(process.env.HAULPLAN_TEST_PGBOUNCER ? describe : describe.skip)('behind PgBouncer', () => {
  test('session mode needs no other setting', async () => {
    const site = await newSite();
    const { api } = await site.start('serve', { DATABASE_URL: await newPooler(site.databaseUrl) });
    await expectWhole(api, await api.post(PROBLEMS, TWO_BY_TWO));
  });

  test.each(['server_round_robin = 0', 'server_round_robin = 1', 'default_pool_size = 1'])(
    'transaction mode alone is refused, and no lock is left (%s)',
    async (setting) => {
      const site = await newSite();
      const pooled = await newPooler(site.databaseUrl, TRANSACTIONS, setting);
      await Promise.all(range(3, () => query(pooled, 'SELECT pg_sleep(0.05)')));
      expectRefusal(
        await site.run(['migrate'], { DATABASE_URL: pooled }),
        'transaction pooler',
        'DATABASE_DIRECT_URL',
      );
      const locks = `SELECT FROM pg_locks JOIN pg_database ON oid = database WHERE locktype = 'advisory' AND datname = current_database()`;
      expect(await site.sql(locks)).toEqual([]);
    },
  );

  test('statement mode is refused even with a direct URL', async () => {
    const site = await newSite();
    const pooled = await newPooler(site.databaseUrl, 'pool_mode = statement');
    const env = { DATABASE_URL: pooled, DATABASE_DIRECT_URL: site.databaseUrl };
    expectRefusal(await site.run(['keys', 'list'], env), 'Set the pooler to transaction mode');
  });

  test('transaction mode works with a direct URL, once the defaults suit, and leaves no setting behind', async () => {
    const site = await newSite();
    const role = await addRole(
      site,
      `GRANT CREATE ON DATABASE :database TO :role; ALTER ROLE :role SET TimeZone = 'Europe/Brussels'`,
    );
    const through = async (url) => ({
      DATABASE_URL: `${await newPooler(url, TRANSACTIONS, 'default_pool_size = 4')}?schema=dispatch`,
      DATABASE_DIRECT_URL: role.url,
    });
    expectRefusal(await site.run(['api'], await through(await createDatabase())), 'different databases');
    const refused = await site.run(['api'], await through(role.url));
    expectRefusal(refused, "TimeZone = 'UTC'", 'search_path = "dispatch"');
    await query(role.url, /ALTER .*/.exec(refused.stderr)[0]);

    const env = await through(role.url);
    const [{ api }] = await Promise.all([site.start('api', env), site.start('worker', env)]);
    await site.sql(
      `ALTER TABLE dispatch.plans ADD limit_then text DEFAULT current_setting('idle_in_transaction_session_timeout')`,
    );
    const plans = await Promise.all(
      range(12, (at) => api.post(PROBLEMS, TWO_BY_TWO, { 'idempotency-key': `${at}` })),
    );
    for (const plan of plans) await expectWhole(api, plan);
    expect(await site.sql('SELECT limit_then FROM dispatch.plans WHERE limit_then = $1', ['0'])).toEqual([]);
    expect(await query(env.DATABASE_URL, 'SHOW idle_in_transaction_session_timeout')).toEqual([
      { idle_in_transaction_session_timeout: '0' },
    ]);
    expect((await site.run(['backup', join(site.folder, 'plans.backup')], env)).stdout).toContain(
      'Plans in it: 12',
    );
  });
});
