import { useSites } from './support/haulplan';
import { storeNetwork } from './support/network';
import { BACKENDS } from './support/servers';
import { eventually, sleep } from './support/wait';

const EVERY_SECOND = { cron: '* * * * * *', timeZone: 'Pacific/Kiritimati', costMatrix: 'roads' };
const DAY_MS = 86_400_000;

const newSite = useSites();

async function startApi(backend = 'postgres') {
  const site = await newSite({ backend });
  const { api } = await site.start('api');
  await storeNetwork(api);
  return { site, api };
}

describe.each(BACKENDS)('schedules, with the queue on %s', (backend) => {
  test('each firing makes one plan among three workers, until the schedule is paused', async () => {
    const { site, api } = await startApi(backend);
    await Promise.all([site.start('worker'), site.start('worker'), site.start('worker')]);
    await api.put('/v1/schedules/a:b', { ...EVERY_SECOND, cron: '*/2 * * * * *', daysAhead: 2 });
    await eventually(async () => (await api.list('/v1/plans?status=succeeded')).length >= 3);
    expect(await api.post('/v1/schedules/a:b/pause')).toMatchObject({ paused: true, nextFirings: [] });

    const plans = await api.list('/v1/plans');
    const firings = plans.map(({ scheduledFor }) => Date.parse(scheduledFor));
    expect(firings).toEqual(firings.map((_, at) => firings[0] - at * 2000));
    const localDate = new Date(firings[0] + 14 * 3_600_000 + 2 * DAY_MS).toISOString().slice(0, 10);
    expect(plans[0]).toMatchObject({ scheduleId: 'a:b', date: localDate, createdBy: null });
    await sleep(2500);
    expect(await api.list('/v1/plans')).toHaveLength(plans.length);
  });

  test('a range may wrap, and an ambiguous zone is refused unless it is stored already', async () => {
    const { site, api } = await startApi(backend);
    const schedule = { ...EVERY_SECOND, cron: '30-29 * * * * MON-SUN' };
    expect(await api.faults('PUT', '/v1/schedules/old', { ...schedule, timeZone: 'BST' })).toMatchObject([
      { pointer: '/timeZone' },
    ]);
    await api.put('/v1/schedules/old', { ...schedule, paused: true });
    await site.sql(`UPDATE schedules SET time_zone = 'BST'`);
    expect(await api.post('/v1/schedules/old/resume')).toMatchObject({
      cron: schedule.cron,
      timeZone: 'BST',
    });
    const worker = await site.start('worker');
    await eventually(async () => (await api.list('/v1/plans?status=succeeded')).length >= 3);
    expect(worker.stderr).not.toContain('the queue is failing');
  });
});

describe('what the database settles, whichever the queue', () => {
  test('after days of downtime, the latest missed firing runs once', async () => {
    const { site, api } = await startApi();
    const missed = new Date(Math.floor(Date.now() / 60_000 - 120) * 60_000);
    const cron = `${missed.getUTCMinutes()} ${missed.getUTCHours()} * * *`;
    await api.put('/v1/schedules/daily', { cron, timeZone: 'UTC', costMatrix: 'roads' });
    await site.sql('UPDATE schedules SET due_at = $1', [new Date(missed.getTime() - 3 * DAY_MS)]);

    await Promise.all([site.start('worker'), site.start('worker')]);
    await eventually(async () => (await api.get('/v1/schedules/daily')).lastPlan?.status === 'succeeded');
    await sleep(2500);
    expect(await api.list('/v1/plans')).toMatchObject([{ scheduledFor: missed.toISOString() }]);
    expect((await api.get('/v1/schedules/daily')).nextFirings[0].at).toBe(
      new Date(missed.getTime() + DAY_MS).toISOString(),
    );
  });

  test('a firing that cannot be planned leaves a failed plan, which outlives its schedule', async () => {
    const { site, api } = await startApi();
    await api.put('/v1/schedules/s', EVERY_SECOND);
    await api.delete('/v1/cost-matrices/roads');
    await site.start('worker');
    await eventually(async () => (await api.get('/v1/schedules/s')).lastPlan);
    await api.delete('/v1/schedules/s');
    expect((await api.list('/v1/plans?scheduleId=s'))[0]).toMatchObject({
      status: 'failed',
      error: { code: 'no-cost-matrix' },
    });
  });

  test('a run is planned from what was stored when it was accepted', async () => {
    const { site, api } = await startApi();
    const { id } = await api.post('/v1/dispatch-runs', { costMatrix: 'roads', date: '2027-03-01' });
    await api.put('/v1/days/2027-03-01/orders', { items: [{ customer: 'Bruges', quantity: 1 }] });
    await api.delete('/v1/cost-matrices/roads');
    await site.start('worker');
    expect((await api.get(`/v1/plans/${id}?wait=30`)).result).toMatchObject({ totalCost: '190', served: 40 });
  });
});
