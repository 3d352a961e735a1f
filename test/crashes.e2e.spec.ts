import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from 'pg';
import { useSites } from './support/haulplan';
import { expectWhole, finished, PROBLEMS, whenSolving } from './support/plans';
import { slowProblem, TWO_BY_TWO } from './support/problems';
import { busyDay, ROUTING } from './support/routing-days';
import { BACKENDS } from './support/servers';
import { eventually } from './support/wait';

jest.setTimeout(120_000);

const SHORT_LEASE = { HAULPLAN_LEASE_SECONDS: '2' };
const slow = slowProblem();
const newSite = useSites();

/** Makes whoever writes to the table wait, until the returned function is called. */
async function blockWrites({ databaseUrl }, table) {
  const client = new Client(databaseUrl);
  await client.connect();
  await client.query(`BEGIN; LOCK TABLE ${table} IN SHARE MODE`);
  return () => client.end();
}

const someoneWaits = (site) =>
  eventually(
    async () =>
      (
        await site.sql(
          `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'relation'`,
        )
      ).length,
  );

describe.each(BACKENDS)('crashes, with the queue on %s', (backend) => {
  test('a worker that is killed in mid-solve is replaced, on the default settings', async () => {
    const site = await newSite({ backend });
    const [{ api }, worker] = await Promise.all([site.start('api'), site.start('worker')]);
    const plan = await api.post(PROBLEMS, slow);
    await whenSolving(api, plan);
    await worker.stop('SIGKILL');
    await site.start('worker');
    await expectWhole(api, plan);
    expect(await site.sql('SELECT attempt FROM plans')).toEqual([{ attempt: 2 }]);
  });

  test('an API that is killed between commit and enqueue loses nothing', async () => {
    const site = await newSite({ backend });
    const doomed = await site.start('api');
    await doomed.api.get('/health/ready');
    const unblock =
      backend === 'redis'
        ? await site.redis.stop().then(() => site.redis.start)
        : await blockWrites(site, 'bullmq.job');
    const plan = await doomed.api.post(PROBLEMS, TWO_BY_TWO);
    await doomed.stop('SIGKILL');
    await site.sql(
      `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'relation'`,
    );
    await unblock();
    await expectWhole((await site.start()).api, plan);
  });

  test('a worker that stalls and wakes cannot write a second time', async () => {
    const site = await newSite({ backend, env: SHORT_LEASE });
    const [{ api }, sleeper] = await Promise.all([site.start('api'), site.start('worker')]);
    const plan = await api.post(PROBLEMS, slow);
    await whenSolving(api, plan);
    sleeper.signal('SIGSTOP');
    await site.start('worker');
    const before = await finished(api, plan);
    sleeper.signal('SIGCONT');
    await eventually(() => sleeper.stderr.includes('plan dropped'));
    expect(await finished(api, plan)).toEqual(before);
    await expectWhole(api, plan);
  });
});

describe('crashes in which either queue has the same part', () => {
  test('a route search and its replan outlive their workers, and their stops are stored once', async () => {
    const site = await newSite({ env: SHORT_LEASE });
    const [{ api }, searcher] = await Promise.all([site.start('api'), site.start('worker')]);
    const plan = await api.post(ROUTING, { ...busyDay(60), searchSeconds: 3600 });
    await whenSolving(api, plan);
    await searcher.stop('SIGKILL');
    const [writer] = await Promise.all([site.start('worker'), api.post(`/v1/plans/${plan.id}/finish`)]);
    await expectWhole(api, plan);

    const unblock = await blockWrites(site, 'plan_traces');
    const replan = await api.post(`/v1/plans/${plan.id}/replans`, {
      orders: [{ id: 'O1', cancelled: true }],
    });
    await someoneWaits(site);
    await writer.stop('SIGKILL');
    await unblock();
    await site.start('worker');
    await expectWhole(api, replan);
    expect(
      await site.sql(
        'SELECT attempt, (SELECT count(*)::int FROM stops WHERE plan_serial = serial) AS stops FROM plans ORDER BY serial',
      ),
    ).toEqual([
      { attempt: 2, stops: 60 },
      { attempt: 2, stops: 59 },
    ]);
  });

  test('a worker that is killed while it writes leaves no rows behind', async () => {
    const site = await newSite({ env: SHORT_LEASE });
    const [{ api }, worker] = await Promise.all([site.start('api'), site.start('worker')]);
    const unblock = await blockWrites(site, 'plan_traces');
    const plan = await api.post(PROBLEMS, TWO_BY_TWO);
    await someoneWaits(site);
    await worker.stop('SIGKILL');
    await unblock();
    expect(await site.sql('SELECT FROM shipments')).toEqual([]);
    await site.start('worker');
    await expectWhole(api, plan);
  });

  test('a plan that keeps killing its worker ends as failed', async () => {
    const site = await newSite({ env: SHORT_LEASE });
    const { api } = await site.start('api');
    const plan = await api.post(PROBLEMS, slow);
    await site.sql('UPDATE plans SET attempt = 4');
    const worker = await site.start('worker');
    await whenSolving(api, plan);
    await worker.stop('SIGKILL');
    await site.start('worker');
    expect(await finished(api, plan)).toMatchObject({
      status: 'failed',
      error: { code: 'worker-crashed', message: expect.stringContaining('5 times') },
    });
  });

  test.each(['still running', 'killed too'])(
    '`serve` comes back from SIGKILL with its database %s',
    async (fate) => {
      const site = await newSite({ embedded: true, env: SHORT_LEASE });
      const first = await site.start();
      const plan = await first.api.post(PROBLEMS, slow);
      await whenSolving(first.api, plan);
      await first.stop('SIGKILL');
      const postmaster = parseInt(
        readFileSync(join(site.variables.HAULPLAN_DATA_DIR, 'postgres', 'postmaster.pid'), 'utf8'),
      );
      if (fate === 'killed too') process.kill(postmaster, 'SIGKILL');
      await expectWhole((await site.start()).api, plan);
    },
  );
});
