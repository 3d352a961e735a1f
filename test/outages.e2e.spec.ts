import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { useSites } from './support/haulplan';
import { storeNetwork } from './support/network';
import { expectWhole, PROBLEMS, whenSolving } from './support/plans';
import { TWO_BY_TWO } from './support/problems';
import { busyDay, ONE_ORDER, ROUTING } from './support/routing-days';
import { BACKENDS } from './support/servers';
import { eventually } from './support/wait';

jest.setTimeout(120_000);
const newSite = useSites();
const statusOf = async (api, path) => (await api.send('GET', path)).status;

describe.each(BACKENDS)('with the queue on %s', (backend) => {
  test('while PostgreSQL restarts, requests get 503, and then all recovers unaided', async () => {
    const site = await newSite({ backend, embedded: true });
    const { api } = await site.start();
    const before = await api.plan(PROBLEMS, TWO_BY_TWO);
    const searching = await api.post(ROUTING, { ...busyDay(60), searchSeconds: 3600 });
    await whenSolving(api, searching);
    process.kill(
      parseInt(readFileSync(join(site.variables.HAULPLAN_DATA_DIR, 'postgres', 'postmaster.pid'), 'utf8')),
      'SIGQUIT',
    );

    const statuses = new Set();
    await eventually(async () => {
      const answers = await Promise.all([
        statusOf(api, '/v1/plans'),
        statusOf(api, '/v1/totals?by=day'),
        api.send('PUT', '/v1/depots/A', { supply: 1 }).then(({ status }) => status),
        statusOf(api, '/health/ready'),
      ]);
      answers.forEach((status) => statuses.add(status));
      return statuses.has(503) && answers.every((status) => status === 200);
    });
    expect([...statuses].sort()).toEqual([200, 503]);
    expect(await api.get(`/v1/plans/${before.id}`)).toEqual(before);
    await api.post(`/v1/plans/${searching.id}/finish`);
    await expectWhole(api, searching);
    await expectWhole(api, await api.post(PROBLEMS, TWO_BY_TWO));
  });
});

describe.each(BACKENDS.filter((backend) => backend === 'redis'))('with the queue on %s', (backend) => {
  const schedule = { cron: '0 5 1 1 *', timeZone: 'UTC', costMatrix: 'roads' };
  const redisCli = ({ redis }, ...command) =>
    spawnSync(
      join(dirname(process.env.HAULPLAN_TEST_REDIS_SERVER), 'redis-cli'),
      ['-u', redis.url, ...command],
      { encoding: 'utf8' },
    ).stdout.trim();
  const hasScheduler = (site) => redisCli(site, 'KEYS', '*:schedules:repeat') !== '';

  test('after a flush, queued plans and schedules are restored', async () => {
    const site = await newSite({ backend });
    const { api } = await site.start('api');
    await storeNetwork(api);
    const plan = await api.post(PROBLEMS, TWO_BY_TWO);
    await api.put('/v1/schedules/yearly', schedule);
    expect([hasScheduler(site), redisCli(site, 'FLUSHALL'), hasScheduler(site)]).toEqual([true, 'OK', false]);
    await site.start('worker');
    await expectWhole(api, plan);
    await eventually(() => hasScheduler(site));
  });

  test('while Redis is down, submissions are accepted and schedules fire; both finish when it is back', async () => {
    const site = await newSite({ backend });
    const { api } = await site.start();
    await storeNetwork(api);
    await site.redis.stop();
    await eventually(async () => (await statusOf(api, '/health/ready')) === 503);
    expect(await statusOf(api, '/health/live')).toBe(200);
    const plan = await api.post(PROBLEMS, TWO_BY_TWO);
    const routed = await api.post(ROUTING, ONE_ORDER);
    await api.put('/v1/schedules/often', { ...schedule, cron: '* * * * * *' });
    const fired = await eventually(async () => (await api.get('/v1/schedules/often')).lastPlan);

    await site.redis.start();
    await expectWhole(api, plan);
    await expectWhole(api, routed);
    await expectWhole(api, fired);
    await eventually(async () => (await statusOf(api, '/health/ready')) === 200);
  });

  test('a server that starts while Redis is down catches up once it is there', async () => {
    const site = await newSite({ backend });
    await site.redis.stop();
    const { api } = await site.start();
    const plan = await api.post(PROBLEMS, TWO_BY_TWO);
    await site.redis.start();
    await expectWhole(api, plan);
  });
});
