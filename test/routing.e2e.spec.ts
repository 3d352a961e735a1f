import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import readExcelFile from 'read-excel-file/node';
import { useHaulplan, useSites } from './support/haulplan';
import { useHttpServers } from './support/http-server';
import { finished } from './support/plans';
import { busyDay, ONE_ORDER, ROUTING } from './support/routing-days';
import { BACKENDS } from './support/servers';
import { eventually } from './support/wait';

const { api, context } = useHaulplan({ env: { HAULPLAN_WEBHOOK_ALLOW_PRIVATE: 'true' } });
const newSite = useSites();
const listen = useHttpServers();

const ENDLESS = { ...busyDay(300), searchSeconds: 3600 };
const cents = (rows) => rows.reduce((sum, { cost }) => sum + Math.round(100 * cost), 0);
const whenSearching = (client, { id }) =>
  eventually(async () => {
    const { progress } = await client.get(`/v1/plans/${id}`);
    return progress?.steps > 0 && progress;
  });

test('one order gets a timed trip, and takes the same road as other plans', async () => {
  const receiver = await listen(() => [204]);
  const webhook = await api.post('/v1/webhooks', { url: receiver.url });
  const plan = await api.plan(ROUTING, { ...ONE_ORDER, label: 'one' });
  expect(plan).toMatchObject({
    kind: 'routing',
    result: { outcome: 'complete', totalCost: '306.26', served: 4, km: 101.828, trucksUsed: 1, proven: true },
    warnings: [expect.stringContaining('estimates')],
  });
  const path = `/v1/plans/${plan.id}`;
  expect(await api.list(`${path}/trips`)).toMatchObject([
    {
      start: '06:28:54',
      departure: '06:58:54',
      end: '09:11:06',
      measures: { kg: 2800 },
      stops: [{ orders: [{ id: 'SO-1', quantity: 4 }], arrival: '08:00:00', departure: '08:10:00' }],
    },
  ]);
  expect(await api.list('/v1/plans?kind=routing&customer=Bruges&label=one')).toEqual([plan]);
  expect((await api.plan(ROUTING, await api.get(`${path}/input`))).result.totalCost).toBe('306.26');
  await eventually(() => receiver.requests.some(({ body }) => body.includes(plan.id)));
  await api.delete(`/v1/webhooks/${webhook.id}`);
});

test('a day of 1,000 orders with windows becomes stored, timed run sheets', async () => {
  const day = busyDay(1000);
  const { id, result } = await api.plan(ROUTING, { ...day, searchSeconds: 2 });
  const path = `/v1/plans/${id}`;
  const trips = await api.list(`${path}/trips`, 25);
  const stops = trips.flatMap((trip) => trip.stops);
  const hours = new Map(day.customers.map((customer) => [customer.id, customer.hours[0]]));
  expect(result).toMatchObject({ outcome: 'complete', proven: false });
  expect(new Set(stops.flatMap(({ orders }) => orders.map((order) => order.id))).size).toBe(1000);
  expect(
    stops.filter(
      ({ customer, start }) => start < hours.get(customer).from || start > `${hours.get(customer).to}:00`,
    ),
  ).toEqual([]);
  expect([cents(trips), cents(await api.list(`${path}/shipments`))]).toEqual(
    Array(2).fill(Math.round(100 * result.totalCost)),
  );

  const trace = await api.list(`${path}/trace`);
  expect(trace.at(-1).cost).toBeLessThan(trace[0].cost);
  expect((await api.get(`${path}/trips?format=csv`)).trim().split('\n')).toHaveLength(1 + stops.length);
  const sheets = await readExcelFile((await api.send('GET', `${path}/workbook`)).bytes);
  const { data } = sheets.find(({ sheet }) => sheet === 'Run sheets');
  expect(data).toContainEqual(expect.arrayContaining([stops[0].customer, stops[0].start.slice(0, 5)]));
});

test('tables are stored with the plan, closed legs included', async () => {
  const travel = {
    metres: [
      [0, 5000],
      [null, 0],
    ],
    seconds: [
      [0, 600],
      [null, 0],
    ],
  };
  const { id } = await api.plan(ROUTING, { ...ONE_ORDER, travel });
  expect(await api.list(`/v1/plans/${id}/shortfalls`)).toMatchObject([
    { order: 'SO-1', unmet: 4, reason: 'no-lane' },
  ]);
  expect((await api.get(`/v1/plans/${id}/input`)).travel).toEqual(travel);
});

test.each([
  ['/orders/0/customer', { orders: [{ id: 'X', customer: 'nobody', quantity: 1 }] }],
  ['/trucks/0/shift', { trucks: [{ ...ONE_ORDER.trucks[0], shift: { from: '22:00', to: '06:00' } }] }],
  [
    '/travel/metres/0/1',
    {
      travel: {
        metres: [
          [0, -1],
          [1, 0],
        ],
        seconds: [
          [0, 1],
          [1, 0],
        ],
      },
    },
  ],
  ['/travel/from', { travel: { from: 'osrm' } }],
  ['/searchSeconds', { searchSeconds: 1e6 }],
])('bad input is refused at %s', async (pointer, change) => {
  expect(await api.faults('POST', ROUTING, { ...ONE_ORDER, ...change })).toMatchObject([{ pointer }]);
});

test('iterations and a seed give one plan: on the server, and on any number of threads', async () => {
  const problem = { ...busyDay(250), iterations: 60_000, seed: 5 };
  const file = join(context.site.folder, 'day.json');
  writeFileSync(file, JSON.stringify(problem));
  const stored = await api.list(`/v1/plans/${(await api.plan(ROUTING, problem)).id}/trips`);
  for (const threads of ['1', '3'])
    expect(
      JSON.parse((await context.site.run(['solve', file, '--json', '--threads', threads])).stdout).trips,
    ).toEqual(stored);
});

test('a search that runs out of time gives its best plan, and says so', async () => {
  expect(await api.plan(ROUTING, { ...ENDLESS, timeLimitSeconds: 0.3 })).toMatchObject({
    status: 'succeeded',
    result: { outcome: 'complete' },
    warnings: expect.arrayContaining([expect.stringContaining('time limit of 0.3 s')]),
  });
});

test.each(BACKENDS)(
  'on %s, a search can be finished, cancelled, and cut short by a worker that stops',
  async (backend) => {
    const site = await newSite({ backend });
    const [{ api: own }, worker] = await Promise.all([site.start('api'), site.start('worker')]);
    const first = await own.post(ROUTING, ENDLESS);
    const { cost } = await whenSearching(own, first);
    const { status, result } = await own.post(`/v1/plans/${first.id}/finish`);
    expect(status).toBe('succeeded');
    expect(Number(result.totalCost)).toBeLessThanOrEqual(cost + 1);

    const second = await own.post(ROUTING, ENDLESS);
    await whenSearching(own, second);
    expect((await own.post(`/v1/plans/${second.id}/cancel`)).status).toBe('cancelled');
    expect((await own.send('POST', `/v1/plans/${second.id}/finish`)).status).toBe(409);

    const third = await own.post(ROUTING, ENDLESS);
    await whenSearching(own, third);
    expect((await worker.stop()).code).toBe(0);
    expect((await finished(own, third)).warnings).toContainEqual(
      expect.stringContaining('its worker was stopped'),
    );
  },
);
