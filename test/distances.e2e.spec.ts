import { useSites } from './support/haulplan';
import { useHttpServers } from './support/http-server';
import { storeNetwork } from './support/network';
import { AT_SEA, cellsAsked, metres, OFF_THE_MAP, ON_AN_ISLAND, osrm } from './support/osrm';
import { range } from './support/problems';
import { BACKENDS } from './support/servers';
import { eventually, sleep } from './support/wait';

const newSite = useSites();
const listen = useHttpServers();

const placesOf = (count, prefix, amount) =>
  range(count, (at) => ({
    id: `${prefix}${100 + at}`,
    lat: 50 + at / 100,
    lon: 3 + ((at * 7) % 31) / 10,
    ...amount,
  }));

test('great circles are costed with a detour, closed past a distance, and follow the places', async () => {
  const { api } = await (await newSite()).start();
  await api.post('/v1/depots', { items: [{ id: 'origin', lat: 0, lon: 179.5, supply: 9 }] });
  const customers = [
    { id: 'across', lat: 0, lon: -179.5 },
    { id: 'far', lat: 2, lon: 179.5 },
    { id: 'unplaced' },
  ];
  await api.post('/v1/customers', { items: customers.map((customer) => ({ ...customer, demand: 1 })) });
  const stored = await api.put('/v1/cost-matrices/air', {
    from: 'coordinates',
    costPerKm: 2,
    detourFactor: 1.5,
    maxDistanceKm: 300,
  });
  expect(stored).toMatchObject({
    version: 1,
    derivation: { status: 'ready' },
    warnings: [expect.stringContaining('"unplaced"')],
  });
  // One degree of the equator is 111.195 km.
  expect((await api.get('/v1/cost-matrices/air')).costs).toEqual([[333.586, null]]);

  await api.put('/v1/customers/across', { lat: 0, lon: -179.5, demand: 2 });
  expect((await api.get('/v1/cost-matrices/air/status')).version).toBe(1);
  await api.put('/v1/customers/unplaced', { lat: 1, lon: 179.5, demand: 1 });
  const plan = await api.plan('/v1/dispatch-runs', { costMatrix: 'air' });
  expect(plan).toMatchObject({
    warnings: [],
    dispatch: { costMatrixVersion: 2 },
    result: { served: 3, unmet: 1 },
  });

  expect(await api.faults('PUT', '/v1/cost-matrices/air', { from: 'osrm' })).toEqual([
    { pointer: '/from', detail: expect.stringContaining('OSRM_URL') },
  ]);
  expect(
    (await api.put('/v1/cost-matrices/air', { depots: ['a'], customers: ['b'], costs: [[1]] })).derivation,
  ).toBeNull();
});

test.each(BACKENDS)(
  'on %s, road distances come in tiles with progress, and only changes are fetched again',
  async (backend) => {
    const server = await listen(async (request) => sleep(150).then(() => osrm({ tableSize: 5 })(request)));
    const { api } = await (
      await newSite({ backend, env: { OSRM_URL: server.url, OSRM_TABLE_SIZE: '5' } })
    ).start();
    const depots = placesOf(7, 'D', { supply: 99 });
    const customers = placesOf(100, 'C', { demand: 1 });
    await api.post('/v1/depots', { items: depots });
    await api.post('/v1/customers', { items: customers });
    const expectRoads = async () =>
      expect((await api.get('/v1/cost-matrices/roads')).costs).toEqual(
        depots.map((from) => customers.map((to) => metres(from, to) / 500)),
      );

    const accepted = await api.send('PUT', '/v1/cost-matrices/roads', { from: 'osrm', costPerKm: 2 });
    expect(accepted).toMatchObject({
      status: 202,
      body: { version: null, derivation: { status: 'building' } },
    });
    const progress = await eventually(async () => {
      const { derivation } = await api.get('/v1/cost-matrices/roads/status');
      return derivation.progress?.tilesDone > 0 && derivation.progress;
    });
    expect(progress.tilesTotal).toBe(40);
    expect((await api.get('/v1/cost-matrices/roads/status?wait=30')).derivation.status).toBe('ready');
    await expectRoads();
    expect(Math.max(...cellsAsked(server.requests.splice(0)))).toBe(25);

    customers[3].lat = 49.5;
    customers.push({ id: 'new', lat: 51.5, lon: 4, demand: 1 });
    await api.post('/v1/customers', { items: customers });
    expect((await api.plan('/v1/dispatch-runs', { costMatrix: 'roads' })).result).toMatchObject({
      outcome: 'complete',
      served: 101,
    });
    expect(cellsAsked(server.requests)).toEqual([7 * 2]);
    await expectRoads();
  },
);

test('unroutable places are named, and a slow, failing or stricter server fails nothing', async () => {
  const server = await listen((request, count) =>
    count === 1 ? sleep(1500).then(() => [500]) : count === 2 ? [503] : osrm({ tableSize: 2 })(request),
  );
  const { api } = await (await newSite({ env: { OSRM_URL: server.url, OSRM_TIMEOUT_SECONDS: '1' } })).start();
  await storeNetwork(api);
  const odd = { lost: OFF_THE_MAP, afloat: AT_SEA, marooned: ON_AN_ISLAND };
  await api.post('/v1/customers', {
    items: Object.entries(odd).map(([id, lat]) => ({ id, lat, lon: 4, demand: 1 })),
  });

  const { warnings } = await api.put('/v1/cost-matrices/roads?wait=30', { from: 'osrm' });
  expect(warnings).toEqual([
    'No road was found for customers "afloat", "lost" and "marooned". Check the coordinates.',
  ]);
  expect((await api.plan('/v1/dispatch-runs', { costMatrix: 'roads' })).result).toMatchObject({
    served: 40,
    unmet: 3,
  });
});

test('while the server refuses, a run uses the distances it has and says so', async () => {
  let isRefusing = false;
  const server = await listen((request) =>
    isRefusing ? [400, { code: 'InvalidService' }] : osrm()(request),
  );
  const { api } = await (await newSite({ env: { OSRM_URL: server.url } })).start();
  await storeNetwork(api);
  await api.put('/v1/cost-matrices/roads?wait=30', { from: 'osrm' });
  isRefusing = true;
  await api.put('/v1/customers/Mons', { lat: 50.45, lon: 3.95, demand: 1 });
  const plan = await api.plan('/v1/dispatch-runs', { costMatrix: 'roads' });
  expect([plan.result.unmet, plan.warnings[0]]).toEqual([
    1,
    expect.stringMatching(/not up to date.*InvalidService/),
  ]);

  expect((await api.put('/v1/cost-matrices/other?wait=30', { from: 'osrm' })).derivation.status).toBe(
    'failed',
  );
  expect((await api.faults('POST', '/v1/dispatch-runs', { costMatrix: 'other' }))[0].detail).toMatch(
    /no costs yet/,
  );
});

test('a refresh measures every lane again, once, and outlasts a build that fails', async () => {
  let answer = osrm();
  const server = await listen((request) => answer(request));
  const { api } = await (await newSite({ env: { OSRM_URL: server.url } })).start();
  await storeNetwork(api);
  await api.put('/v1/customers/marooned', { lat: ON_AN_ISLAND, lon: 4, demand: 1 });
  const put = (more?) => api.put('/v1/cost-matrices/roads?wait=30', { from: 'osrm', ...more });
  const closedLanes = async () =>
    (await api.get('/v1/cost-matrices/roads')).costs.flat().filter((cost) => cost === null).length;
  const { version } = await put();
  expect([(await put()).version, await closedLanes()]).toEqual([version, 2]);

  answer = () => [400, { code: 'InvalidService' }];
  expect(await put({ refresh: true })).toMatchObject({ version, derivation: { status: 'failed' } });
  answer = osrm({ hasBridge: true });
  server.requests.length = 0;
  expect(await put()).toMatchObject({ version: version + 1, warnings: [], derivation: { status: 'ready' } });
  expect(await closedLanes()).toBe(0);
  await put();
  expect(cellsAsked(server.requests)).toEqual([2 * 5]);
});
