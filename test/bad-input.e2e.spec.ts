import { request } from 'node:http';
import fc from 'fast-check';
import { useHaulplan } from './support/haulplan';
import { storeNetwork, storeTrucks } from './support/network';
import { range, TWO_BY_TWO } from './support/problems';

const { api, context } = useHaulplan();
const JSON_TYPE = { 'content-type': 'application/json' };
const PROBLEMS = '/v1/transportation-problems';
const [A, B] = TWO_BY_TWO.depots;

test.each([
  ['/depots/0/supply', { depots: [{ id: 'A', supply: -1 }, B] }],
  ['/depots/0/supply', { depots: [{ id: 'A', supply: '30' }, B] }],
  ['/depots/1/id', { depots: [A, A] }],
  ['/depots/0/id', { depots: [{ id: 'A\0', supply: 1 }, B] }],
  ['/depots/0/lon', { depots: [{ ...A, lat: 51 }, B] }],
  ['/depots/0/colour', { depots: [{ ...A, colour: 'red' }, B] }],
  ['/customers', { customers: [] }],
  ['/costs/1', { costs: [[4, 6], [7]] }],
  [
    '/costs/1/0',
    {
      costs: [
        [4, 6],
        ['7', 8],
      ],
    },
  ],
  ['/costs', { costs: undefined }],
  ['/lanes/0/customer', { lanes: [{ depot: 'A', customer: 'Q' }] }],
  ['/lanes/0/min', { lanes: [{ depot: 'A', customer: 'X', min: 26 }] }],
  ['/method', { method: 'guess' }],
  ['/label', { label: '\ud800' }],
])('a fault at %s is pointed at, and nothing is stored', async (pointer, change) => {
  const { status, headers, body } = await api.send('POST', PROBLEMS, { ...TWO_BY_TWO, ...change });
  expect([status, headers.get('content-type')]).toEqual([
    422,
    expect.stringContaining('application/problem+json'),
  ]);
  expect(body.errors).toContainEqual({ pointer, detail: expect.any(String) });
  expect(await context.site.sql('SELECT FROM plans UNION ALL SELECT FROM cost_tables')).toEqual([]);
});

test.each([
  ['1e999', JSON.stringify(TWO_BY_TWO).replace('[4,', '[1e999,'), 422, /too large/],
  ['a __proto__ field', '{"__proto__":{"label":"x"}}', 422, /not known/],
  ['deep nesting', '['.repeat(100_000), 422, /nesting/],
  ['millions of empty lists', `[${'[],'.repeat(3_000_001)}[]]`, 422, /lists and objects/],
  ['a huge object', JSON.stringify(Object.fromEntries(range(2000, (at) => [at, 0]))), 422, /fields/],
  ['broken JSON', '{"depots":', 400, /not valid JSON/],
  ['no body', '', 422, /empty/],
])('%s is refused with its cause', async (_, text, status, detail) => {
  expect((await api.send('POST', PROBLEMS, text, JSON_TYPE)).body).toMatchObject({
    status,
    detail: expect.stringMatching(detail),
  });
});

test('an oversized body is refused before it is sent', async () => {
  const headers = { ...JSON_TYPE, authorization: `Bearer ${api.key}`, 'content-length': 2 ** 29 };
  const status = await new Promise((resolve, reject) => {
    const sending = request(api.url + PROBLEMS, { method: 'POST', headers }, (answer) => {
      resolve(answer.statusCode);
      sending.destroy();
    });
    sending.on('error', reject).write('{');
  });
  expect(status).toBe(413);
});

test('a grid past the cell limit is refused', async () => {
  const matrix = { depots: range(5001, String), customers: range(5001, String), costs: [] };
  expect(await api.faults('PUT', '/v1/cost-matrices/huge', matrix)).toEqual([
    { pointer: '/costs', detail: expect.stringContaining('25000000 cells') },
  ]);
});

test.each([
  '/v1/days/2027-02-30/orders',
  '/v1/plans?from=0000-01-01',
  '/v1/plans?limit=0',
  '/v1/plans?colour=red',
  '/v1/depots/%00',
  '/v1/plans?parentId=7',
])('GET %s is a 422', async (path) => expect((await api.send('GET', path)).status).toBe(422));

test.each([
  'x',
  '["newest",1e99]',
  '["newest","1"]',
  '["id","\\u0000"]',
  '["day","2027-02-30"]',
  '["shipment",[1]]',
  'null',
])('the forged cursor %s is a 422 on every kind of list', async (forged) => {
  const cursor = Buffer.from(forged).toString('base64url');
  for (const list of ['plans?', 'depots?', 'shipments?', 'totals?by=day&', 'webhooks?', 'keys?']) {
    expect(await api.faults('GET', `/v1/${list}cursor=${cursor}`)).toMatchObject([{ pointer: '/cursor' }]);
  }
});

test.each([
  '__proto__',
  'constructor',
  "Robert'); DROP TABLE depots;--",
  'a/b?c#d%20 e',
  '007',
  '北京 🚚',
  '\\.',
])('the id %s stays text', async (id) => {
  const path = `/v1/depots/${encodeURIComponent(id)}`;
  await api.put(path, { supply: 1 });
  expect(await api.get(path)).toMatchObject({ id });
  await api.delete(path);
  const plan = await api.plan(PROBLEMS, {
    depots: [{ id, supply: 1 }],
    customers: [{ id, demand: 2 }],
    lanes: [{ depot: id, customer: id, cost: 1 }],
  });
  expect(await api.list(`/v1/plans/${plan.id}/shipments`)).toMatchObject([{ depot: id, customer: id }]);
  expect(await api.list(`/v1/plans?customer=${encodeURIComponent(id)}`)).toMatchObject([{ id: plan.id }]);
});

test('no mangled request causes a 500, or a plan that fails', async () => {
  await storeNetwork(api);
  await storeTrucks(api);
  const run = { costMatrix: 'roads', date: '2027-03-01', timeLimitSeconds: 30 };
  const { id } = await api.plan('/v1/dispatch-runs', run);
  const window = { from: '2027-03-01T06:00:00Z', to: '2027-03-01T08:00:00Z' };
  const crews = [{ id: 'K', capacity: 2, skills: ['a'], availability: [window], lat: 51, lon: 4 }];
  const lane = { depot: 'Ghent', customer: 'Bruges' };
  const samples = [
    ['POST', PROBLEMS, { ...TWO_BY_TWO, lanes: [{ depot: 'A', customer: 'X', cost: 1, min: 1, max: 2 }] }],
    [
      'POST',
      '/v1/assignment-problems',
      {
        crews,
        tasks: ['T', 'U'].map((id) => ({ id, window, crewsNeeded: 1, priority: 1 })),
        costs: [[1, 2]],
      },
    ],
    ['POST', '/v1/dispatch-runs', { costMatrix: 'roads', costMatrixVersion: 1, date: '2027-03-02' }],
    [
      'POST',
      `/v1/plans/${id}/replans`,
      {
        depots: [{ id: 'Ghent', supply: 50 }],
        lanes: [{ ...lane, cost: 2 }],
        locks: [{ ...lane, quantity: 1 }],
        trucks: [{ id: 'G2', capacity: 5 }],
        departed: [{ truck: 'L1', trip: 1 }],
        switchPenalty: 1,
      },
    ],
    ['POST', `/v1/plans/${id}/crew-plans`, { crews, tasks: [{ id: 'L1', window }] }],
    ['PUT', '/v1/days/2027-03-03/orders', { items: [{ customer: 'Bruges', quantity: 1, priority: 1 }] }],
    [
      'PUT',
      '/v1/cost-matrices/derived',
      { from: 'coordinates', costPerKm: 1, detourFactor: 1.3, maxDistanceKm: 100 },
    ],
    [
      'PUT',
      '/v1/schedules/s',
      { cron: '0 5 * * *', timeZone: 'UTC', costMatrix: 'roads', daysAhead: 1, paused: true },
    ],
  ];
  const odd = [
    null,
    -1,
    0,
    0.5,
    1e-9,
    1e9,
    1e15,
    1e308,
    2 ** 31,
    '',
    '\0',
    '__proto__',
    'x'.repeat(999),
    '9999-12-31',
    true,
    [],
    [[]],
    [null],
    {},
  ];
  const pathsIn = (value) =>
    value instanceof Object
      ? Object.keys(value).flatMap((key) => [[key], ...pathsIn(value[key]).map((rest) => [key, ...rest])])
      : [];
  const mangled = fc.constantFrom(...samples).chain(([method, path, body]) =>
    fc.tuple(fc.constantFrom(...pathsIn(body)), fc.constantFrom(...odd)).map(([at, value]) => {
      const copy = JSON.parse(JSON.stringify(body));
      at.slice(0, -1).reduce((parent, key) => parent[key], copy)[at.at(-1)] = value;
      return [method, path, copy];
    }),
  );
  for (const [method, path, body] of fc.sample(mangled, { seed: 7, numRuns: 1200 })) {
    const answer = await api.send(method, method === 'POST' ? `${path}?wait=30` : path, body);
    const isSound = answer.status < 500 && answer.body.status !== 'failed';
    expect(isSound || { path, body, answer: answer.body }).toBe(true);
  }
});
