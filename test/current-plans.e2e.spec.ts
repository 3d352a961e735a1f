import { useHaulplan, useSites } from './support/haulplan';
import { ROADS, storeNetwork, storeTrucks } from './support/network';
import { finished } from './support/plans';

const { api } = useHaulplan();
const newSite = useSites();

let days = 0;
const newDate = () => new Date(Date.UTC(2027, 2, ++days)).toISOString().slice(0, 10);
const run = (date, fields: object = { costMatrix: 'roads' }) =>
  api.plan('/v1/dispatch-runs', { date, ...fields });
const scheduled = (id, date) => api.plan(`/v1/schedules/${id}/runs`, { date });
const replan = ({ id }, changes, on = api) =>
  on.send('POST', `/v1/plans/${id}/replans?wait=30`, { current: true, ...changes });
const currentOn = async (date, on = api) =>
  (await on.list(`/v1/plans?current=true&from=${date}&to=${date}`)).map(({ id }) => id);
const totalsOn = (date) => api.get(`/v1/totals?by=day&from=${date}&to=${date}`);
const naming = ({ id }, words) => expect.stringMatching(new RegExp(`${id}.*${words}`));

const DEPARTURE = { departed: [{ truck: 'L1', trip: 1 }] };
const LATE_ORDER = { customers: [{ id: 'Bruges', demand: 13 }] };

beforeAll(async () => {
  await storeNetwork(api);
  await storeTrucks(api);
  await api.put('/v1/cost-matrices/west', { depots: ['Ghent'], customers: ['Bruges'], costs: [[1]] });
  await api.put('/v1/cost-matrices/east', { depots: ['Liege'], customers: ['Namur'], costs: [[1]] });
  for (const [id, costMatrix] of Object.entries({
    early: 'roads',
    late: 'roads',
    west: 'west',
    east: 'east',
  }))
    await api.put(`/v1/schedules/${id}`, { cron: '0 5 * * *', timeZone: 'UTC', costMatrix, paused: true });
});

test('an adoption that names the plan that it replaces undoes nothing else, and says who made it', async () => {
  const date = newDate();
  const day = await run(date);
  const whatIf = () => api.plan(`/v1/plans/${day.id}/replans`, LATE_ORDER);
  const first = await whatIf();
  const second = await whatIf();
  const adopt = ({ id }) => api.send('POST', `/v1/plans/${id}/adopt?replaces=${day.id}`);
  expect(first.adoptedAt).toBeUndefined();
  expect((await adopt(first)).body).toMatchObject({
    adoptedBy: 'environment',
    adoptedAt: expect.any(String),
  });
  expect(await adopt(second)).toMatchObject({
    status: 409,
    body: { detail: naming(first, 'Nothing was changed') },
  });
  expect((await adopt(first)).status).toBe(200);
  expect(await currentOn(date)).toEqual([first.id]);
});

describe('goods that totals count twice', () => {
  const ROUTED = { travel: { from: 'coordinates' }, iterations: 10 };

  test.each([
    ['by hand, then by schedule', run, (date) => scheduled('early', date)],
    ['by schedule, then by hand', (date) => scheduled('early', date), run],
    ['by two schedules', (date) => scheduled('early', date), (date) => scheduled('late', date)],
    ['by schedule, then routed', (date) => scheduled('early', date), (date) => run(date, ROUTED)],
  ])('%s, get a warning until a plan is withdrawn', async (_, planFirst, planSecond) => {
    const date = newDate();
    const first = await planFirst(date);
    expect((await planSecond(date)).warnings).toContainEqual(naming(first, 'totals count both'));
    expect((await totalsOn(date)).warnings).toEqual([expect.stringContaining(date)]);
    await api.post(`/v1/plans/${first.id}/withdraw`);
    expect(await totalsOn(date)).toEqual({
      items: [expect.objectContaining({ quantity: 40 })],
      nextCursor: null,
    });
  });

  test('get a warning from adopting, and from a replan that is made current', async () => {
    const date = newDate();
    const other = await scheduled('early', date);
    const whatIf = await run(date, { costMatrix: 'roads', current: false });
    const WARNED = [naming(other, 'totals count both')];
    expect(whatIf.warnings).toEqual([]);
    expect((await api.post(`/v1/plans/${whatIf.id}/adopt`)).warnings).toEqual(WARNED);
    expect((await replan(whatIf, LATE_ORDER)).body.warnings).toEqual(WARNED);
  });

  test('get a warning when two runs finish at once', async () => {
    for (let round = 0; round < 5; round++) {
      const date = newDate();
      const plans = await Promise.all([scheduled('early', date), scheduled('late', date)]);
      expect(plans.flatMap(({ warnings }) => warnings)).toEqual([
        expect.stringContaining('totals count both'),
      ]);
    }
  });

  test('are not those of schedules that serve different customers', async () => {
    const date = newDate();
    await scheduled('west', date);
    expect((await scheduled('east', date)).warnings.join()).not.toContain('count both');
    expect((await totalsOn(date)).warnings).toBeUndefined();
  });
});

describe('a replan that is to be current', () => {
  test.each([
    [DEPARTURE, 'departure of trip 1 of truck "L1"'],
    [{ trucks: [{ id: 'G2', outOfService: true }] }, 'truck "G2"'],
    [LATE_ORDER, 'customer "Bruges"'],
    [{ customers: [{ id: 'Bruges', demand: 0 }] }, 'customer "Bruges"'],
    [{ locks: [{ depot: 'Ghent', customer: 'Bruges', quantity: 2 }] }, 'left "Ghent" for "Bruges"'],
    [{ depots: [{ id: 'Ghent', supply: 30 }] }, 'depot "Ghent"'],
    [{ lanes: [{ depot: 'Ghent', customer: 'Bruges', cost: null }] }, 'lane from "Ghent" to "Bruges"'],
  ])('cannot undo %j, but can repeat it', async (change, words) => {
    const date = newDate();
    const day = await run(date);
    const { body: first } = await replan(day, change);
    const own = { customers: [{ id: 'Kortrijk', demand: 2 }] };
    expect(await replan(day, own)).toMatchObject({ status: 409, body: { detail: naming(first, words) } });
    expect(await api.list(`/v1/plans?parentId=${day.id}`)).toHaveLength(1);

    const customers = [...own.customers, ...(change['customers'] ?? [])];
    const { body: both } = await replan(day, { ...change, customers });
    expect(await currentOn(date)).toEqual([both.id]);
  });

  test('may build on the current plan through what-ifs, and adopt insists', async () => {
    const date = newDate();
    const day = await run(date);
    const { body: first } = await replan(day, LATE_ORDER);
    const { body: whatIf } = await replan(first, {
      customers: [{ id: 'Bruges', demand: 1 }],
      current: false,
    });
    expect((await replan(whatIf, DEPARTURE)).status).toBe(201);
    await api.post(`/v1/plans/${day.id}/adopt`);
    expect(await currentOn(date)).toEqual([day.id]);
  });

  test('cannot undo the orders or costs of a later run, which in turn warns of what it lacks', async () => {
    const date = newDate();
    const source = { costMatrix: 'changing' };
    await api.put('/v1/cost-matrices/changing', ROADS);
    const day = await run(date, source);
    await run(date, source);
    const { body: left } = await replan(day, DEPARTURE);
    await api.put(`/v1/days/${date}/orders`, { items: [{ customer: 'Namur', quantity: 3 }] });
    await api.put('/v1/cost-matrices/changing', { ...ROADS, costs: ROADS.costs.toReversed() });
    const rerun = await run(date, source);
    expect(rerun.warnings).toEqual([naming(left, 'departure of trip 1')]);
    expect((await replan(left, {})).body.detail).toEqual(naming(rerun, 'customer "Namur".*cost matrix'));
  });

  test('is the only one of several that arrive at once, unless they are twins', async () => {
    const date = newDate();
    const day = await run(date);
    const answers = await Promise.all(
      [1, 2, 3, 4, 5, 6].map((demand) => replan(day, { customers: [{ id: 'Bruges', demand }] })),
    );
    const [winner, ...losers] = answers.sort((a, b) => a.status - b.status);
    expect(losers).toMatchObject(
      losers.map(() => ({ status: 409, body: { detail: naming(winner.body, '') } })),
    );
    expect(await currentOn(date)).toEqual([winner.body.id]);

    const send = () =>
      api.post(
        `/v1/plans/${winner.body.id}/replans`,
        { ...DEPARTURE, current: true },
        { 'idempotency-key': 'twin' },
      );
    const twins = await Promise.all([send(), send(), send()]);
    expect(new Set(twins.map(({ id }) => id)).size).toBe(1);
  });

  test('yields to one that is queued, and to a plan that is adopted while it waits', async () => {
    const site = await newSite();
    const own = (await site.start('api')).api;
    const worker = await site.start('worker');
    await storeNetwork(own);
    await storeTrucks(own);
    const date = newDate();
    const day = await own.plan('/v1/dispatch-runs', { costMatrix: 'roads', date });
    const { body: left } = await replan(day, { ...DEPARTURE, current: false }, own);
    await worker.stop();

    const queued = await own.post(`/v1/plans/${day.id}/replans`, { ...LATE_ORDER, current: true });
    expect((await replan(day, DEPARTURE, own)).body.detail).toEqual(naming(queued, 'about to be current'));
    await own.post(`/v1/plans/${left.id}/adopt`);
    await site.start('worker');
    expect(await finished(own, queued)).toMatchObject({
      whatIf: true,
      warnings: [naming(left, 'departure')],
    });
    expect(await currentOn(date, own)).toEqual([left.id]);
  });
});

describe('a routing replan that is to be current', () => {
  const SEARCH = { iterations: 50 };
  const OWN = { depots: [{ id: 'Ghent', supply: 59 }] };
  const routed = (date) => run(date, { travel: { from: 'coordinates' }, ...SEARCH });
  async function routedDay() {
    const date = newDate();
    const items = ['Namur', 'Hasselt'].map((customer) => ({ id: customer, customer, quantity: 5 }));
    await api.put(`/v1/days/${date}/orders`, { items });
    return { date, day: await routed(date) };
  }

  test.each([
    [{ at: '00:10' }, 'later time'],
    [{ trucks: [{ id: 'L1', outOfService: true }] }, 'truck "L1"'],
    [{ trucks: [{ id: 'L1', delayMinutes: 20 }] }, 'delay of truck "L1"'],
    [{ at: '00:10', trucks: [{ id: 'L1', delayMinutes: 20 }] }, 'delay of truck "L1"'],
    [{ at: '00:10', trucks: [{ id: 'L1', outOfService: true }] }, 'truck "L1"'],
    [{ orders: [{ id: 'late', customer: 'Bruges', quantity: 1 }] }, 'order "late"'],
    [{ orders: [{ id: 'Namur', quantity: 6 }] }, 'order "Namur"'],
    [{ orders: [{ id: 'Namur', cancelled: true }] }, 'order "Namur"'],
    [{ at: '00:10', orders: [{ id: 'Namur', cancelled: true }] }, 'order "Namur"'],
    [
      { trips: [{ truck: 'G1', trip: 1, orders: ['Hasselt', 'Namur'] }] },
      'sequence for trip 1 of truck "G1"',
    ],
  ])('cannot undo %j of an earlier replan, but can repeat it', async (change, words) => {
    const { date, day } = await routedDay();
    const { body: first } = await replan(day, { ...SEARCH, ...change });
    const { body: second } = await replan(first, SEARCH);
    expect((await replan(day, { ...SEARCH, ...OWN })).body.detail).toEqual(naming(second, words));
    const { body: both } = await replan(day, { ...SEARCH, ...OWN, ...change });
    expect(await currentOn(date)).toEqual([both.id]);
  });

  test('cannot take for history what the current plan did not do', async () => {
    const { day } = await routedDay();
    const breakdown = { ...SEARCH, trucks: [{ id: 'L1', outOfService: true }] };
    const { body: first } = await replan(day, { ...breakdown, at: '00:10' });
    expect((await replan(day, { ...breakdown, at: '12:00' })).body.detail).toEqual(
      naming(first, 'trip 1 of truck "L1" has loaded and served'),
    );
  });

  test('cannot replace a later allocation of the date', async () => {
    const { date, day } = await routedDay();
    const allocation = await run(date);
    expect((await replan(day, SEARCH)).body.detail).toEqual(naming(allocation, 'its kind'));
  });
});

test('totals by customer are the same in pages of any size, also past customers of other dates', async () => {
  const ids = Array.from({ length: 20 }, (_, at) => `Z${at + 10}`);
  const { api: own } = await (await newSite()).start();
  await own.put('/v1/depots/D', { supply: 99 });
  await own.post('/v1/customers', { items: ids.map((id) => ({ id, demand: 1 })) });
  await own.put('/v1/cost-matrices/m', { depots: ['D'], customers: ids, costs: [ids.map(() => 2)] });
  const served = ['Z10', 'Z11', 'Z12', 'Z25', 'Z29'];
  await own.put('/v1/days/2027-03-02/orders', {
    items: served.map((customer) => ({ customer, quantity: 3 })),
  });
  for (const date of ['2027-03-01', '2027-03-02'])
    await own.plan('/v1/dispatch-runs', { costMatrix: 'm', date });
  const totals = served.map((customer) => ({ customer, plans: 1, quantity: 3, cost: '6' }));
  for (const limit of [1, 2, 50])
    expect(await own.list('/v1/totals?by=customer&from=2027-03-02', limit)).toEqual(totals);
});
