import { useSites } from './support/haulplan';
import { useHttpServers } from './support/http-server';
import { AT_SEA, cellsAsked, metres, METRES_PER_SECOND, osrm } from './support/osrm';
import { busyDay, ONE_ORDER, ROUTING } from './support/routing-days';

const newSite = useSites();
const listen = useHttpServers();

const byRoad = (day, more = {}) => ({ ...day, travel: { from: 'osrm', ...more }, iterations: 0 });
const pairsAsked = (requests) => cellsAsked(requests.splice(0)).reduce((a, b) => a + b, 0);

async function withRoads(answer = osrm()) {
  const { url, requests } = await listen(answer);
  const { api } = await (await newSite({ env: { OSRM_URL: `${url}/?key=a%26b` } })).start();
  return { api, requests };
}

test('roads give distances and times in both directions, and a place off them is named', async () => {
  const { api, requests } = await withRoads();
  const [depot] = ONE_ORDER.depots;
  const [bruges] = ONE_ORDER.customers;
  const plan = await api.plan(
    ROUTING,
    byRoad({
      ...ONE_ORDER,
      customers: [bruges, { id: 'Buoy', lat: AT_SEA, lon: 3 }, { id: 'Unvisited' }],
      orders: [...ONE_ORDER.orders, { id: 'SO-2', customer: 'Buoy', quantity: 1 }],
    }),
  );
  const [trip] = await api.list(`/v1/plans/${plan.id}/trips`);
  expect([trip.stops[0].km, trip.km]).toEqual([
    metres(depot, bruges) / 1000,
    (metres(depot, bruges) + metres(bruges, depot)) / 1000,
  ]);
  expect(
    Date.parse(`2000-01-01T${trip.stops[0].arrival}Z`) - Date.parse(`2000-01-01T${trip.departure}Z`),
  ).toBe(1000 * Math.round(metres(depot, bruges) / METRES_PER_SECOND));
  expect(await api.list(`/v1/plans/${plan.id}/shortfalls`)).toMatchObject([
    { order: 'SO-2', reason: 'no-lane' },
  ]);
  expect(plan.warnings).toContain('No road was found from customer "Buoy". Check the coordinates.');
  expect(requests.every(({ url }) => url.endsWith('&key=a%26b'))).toBe(true);
});

test('the next day asks only for its new places, unless it is told to refresh', async () => {
  const { api, requests } = await withRoads();
  const { result } = await api.plan(ROUTING, byRoad(busyDay(150)));
  expect(pairsAsked(requests)).toBe(152 * 152);
  expect((await api.plan(ROUTING, byRoad(busyDay(150)))).result.totalCost).toBe(result.totalCost);
  expect(pairsAsked(requests)).toBe(0);
  await api.plan(ROUTING, byRoad(busyDay(153)));
  expect(pairsAsked(requests)).toBe(3 * 155 + 152 * 3);
  await api.plan(ROUTING, byRoad(busyDay(150), { refresh: true }));
  expect(pairsAsked(requests)).toBe(152 * 152);
});

test('a large day is planned from a small share of its pairs', async () => {
  const { api, requests } = await withRoads((request) => {
    const [status, answer] = osrm()(request);
    const quick = (rows) => rows.map((row) => row.map((value) => value / 4));
    return [status, { ...answer, durations: quick(answer.durations) }];
  });
  const plan = await api.plan(ROUTING, byRoad(busyDay(2000)));
  expect(plan.result.outcome).toBe('complete');
  expect(plan.warnings).toContainEqual(expect.stringContaining('so large'));
  expect(pairsAsked(requests)).toBeLessThan(2000 ** 2 / 2);
});

test('a server that gives no times fails the plan, and no estimate takes their place', async () => {
  const { api } = await withRoads((request) => [200, { ...osrm()(request)[1], durations: undefined }]);
  expect(await api.plan(ROUTING, byRoad(ONE_ORDER))).toMatchObject({
    status: 'failed',
    error: { code: 'no-roads', message: expect.stringContaining('without the durations') },
  });
});

test('a refresh that fails leaves the kept legs, and other options of OSRM do not use them', async () => {
  let answer = osrm();
  const { url, requests } = await listen((request) => answer(request));
  const site = await newSite();
  const askedWith = async (query, day = byRoad(ONE_ORDER)) => {
    const server = await site.start('serve', { OSRM_URL: `${url}?${query}` });
    const { status } = await server.api.plan(ROUTING, day);
    await server.stop();
    return [status, pairsAsked(requests)];
  };
  expect(await askedWith('key=old')).toEqual(['succeeded', 4]);
  answer = () => [400, { code: 'InvalidService' }];
  expect(await askedWith('key=old', byRoad(ONE_ORDER, { refresh: true }))).toEqual(['failed', 4]);
  answer = osrm();
  expect(await askedWith('key=new')).toEqual(['succeeded', 0]);
  expect(await askedWith('key=new&exclude=toll')).toEqual(['succeeded', 4]);
});

test.each([
  ['?token=secret', 'Check the query string of OSRM_URL'],
  ['/table/v1/driving', "Check that OSRM_URL is the server's base URL"],
])('an OSRM_URL that ends in %s fails the plan, and is named as the cause', async (end, advice) => {
  const { url } = await listen(osrm());
  const { api } = await (await newSite({ env: { OSRM_URL: url + end } })).start();
  expect((await api.plan(ROUTING, byRoad(ONE_ORDER))).error.message).toContain(advice);
});
