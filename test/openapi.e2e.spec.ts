import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { routeExampleDay, storeExampleNetwork } from './support/example-day';
import { ROOT, useHaulplan, useSites } from './support/haulplan';
import { useHttpServers } from './support/http-server';
import { ROADS, storeNetwork, storeTrucks } from './support/network';
import { allResponsesOf, operationsOf, validatorOf } from './support/openapi';
import { PROBLEMS } from './support/plans';
import { TWO_BY_TWO } from './support/problems';
import { busyDay, ONE_ORDER, ROUTING } from './support/routing-days';
import { eventually } from './support/wait';

jest.setTimeout(120_000);

const { api } = useHaulplan({ env: { HAULPLAN_WEBHOOK_ALLOW_PRIVATE: 'true' } });
const newSite = useSites();
const listen = useHttpServers();
const node = (args, options?) =>
  execFileSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8', ...options });

const ROSTERS = '/v1/assignment-problems';
const CREWS = {
  crews: [{ id: 'K1', capacity: 2 }, { id: 'K2' }],
  tasks: [{ id: 'T1' }, { id: 'T2', crewsNeeded: 2 }, { id: 'T3', requires: ['crane'] }],
  costs: [
    [9, 2, 3],
    [1, 5, 6],
  ],
  pairs: [{ crew: 'K1', task: 'T1', pinned: true }],
};

let document;
beforeAll(async () => (document = await api.get('/docs-json')));

describe('a generated client', () => {
  const shipped = () => readFileSync(join(ROOT, 'dist/client/index.d.ts'), 'utf8');

  test('haulplan/client is what openapi-typescript makes of a running server, and has no empty types', () => {
    expect(node(['node_modules/openapi-typescript/bin/cli.js', `${api.url}/docs-json`])).toBe(shipped());
    expect(shipped().match(/^ .*(Record<string, never>|: unknown\[\]|\w\??: unknown;).*/gm)).toBeNull();
  });

  // `npm run typecheck` compiles it.
  test('the example runs', async () => {
    const { url, key } = (await (await newSite()).start()).api;
    const entryPoints = [join(ROOT, 'examples/client/day.mts')];
    const [{ text }] = buildSync({ entryPoints, write: false }).outputFiles;
    const env = { URL: url, HAULPLAN_API_KEY: key };
    expect(node(['--input-type=module'], { input: text, env }).trim().split('\n')).toEqual([
      'Routing succeeded, and served 10.',
      'Stored SO-1 and SO-2.',
      'G2 makes 2 stops.',
      'The run sheets have 3 lines.',
      'The history has a replan.',
      'The history has a run.',
      'Refused at /depot.',
    ]);
  });

  test('needs no optional field: none has `default`', () => {
    expect(JSON.stringify(document.components).match(/.{80}"default":/g)).toBeNull();
  });

  test('gets one type of answer from each call, and has each parameter once', () => {
    const faulty = operationsOf(document).filter(({ responses, parameters }) => {
      const answers = Object.entries(responses)
        .filter(([status]) => status.startsWith('2'))
        .flatMap(([, { content = {} }]) =>
          Object.values(content).map(({ schema }) => JSON.stringify(schema)),
        );
      const names = new Set(parameters.map(({ name }) => name));
      return (
        new Set(answers).size > 1 || answers.join().startsWith('{"anyOf"') || names.size < parameters.length
      );
    });
    expect(faulty.map(({ name }) => name)).toEqual([]);
  });
});

test('every operation answers as the document says, and the document admits each request', async () => {
  const faultsOf = validatorOf(document);
  const operations = operationsOf(document);
  const untried = new Set(operations.map(({ name }) => name));
  const faults = [];

  async function send(method, path, body?, headers?) {
    const answer = await api.send(method, path, body, headers);
    const operation = operations.find(({ name }) =>
      new RegExp(`^${name.replace(/\{\w+\}/g, '[^/]+')}$`).test(`${method} ${path.split('?')[0]}`),
    );
    const report = (found) =>
      faults.push(...found.map((fault) => `${method} ${path} ${answer.status}: ${fault}`));
    const isChosen = /dryRun|format/.test(path);
    const responses = isChosen ? allResponsesOf(operation) : operation.responses;
    const response = responses[answer.status] ?? (answer.status >= 400 ? responses.default : undefined);
    const type = answer.headers.get('content-type')?.split(';')[0];
    const schema = response?.content?.[type]?.schema;
    if (!response || (type && !schema)) report([`${type} is not documented`]);
    if (schema) report(faultsOf(schema, answer.body));
    if (answer.status >= 400) return answer;
    untried.delete(operation.name);
    if (body && !headers) report(faultsOf(operation.requestBody.content['application/json'].schema, body));
    return answer;
  }
  const succeeding = (method) => async (path, body?, headers?) => {
    const answer = await send(method, path, body, headers);
    expect({ path, refusal: answer.status < 300 ? null : answer.body }).toEqual({ path, refusal: null });
    return answer.body;
  };
  const [get, post, put, remove] = ['GET', 'POST', 'PUT', 'DELETE'].map(succeeding);
  const plan = (path, body?) => post(`${path}?wait=50`, body);
  const checked = { post, put, plan };
  const CSV = { 'content-type': 'text/csv' };
  const DAY = '/v1/days/2027-03-01';

  const receiver = await listen((_, count) => [count === 1 ? 500 : 204]);
  const webhook = `/v1/webhooks/${(await post('/v1/webhooks', { url: receiver.url })).id}`;
  await post('/v1/keys', { name: 'erp', role: 'read' });

  await storeExampleNetwork(checked);
  const routed = await routeExampleDay(checked, '2027-03-01');
  const [{ truck, stops }] = (await get(`/v1/plans/${routed.id}/trips`)).items;
  const [order] = stops[0].orders;
  const replanned = await plan(`/v1/plans/${routed.id}/replans`, {
    at: stops[0].arrival,
    trucks: [{ id: truck, outOfService: true }],
    iterations: 200,
  });
  const overloaded = await plan(`/v1/plans/${(await plan(ROUTING, ONE_ORDER)).id}/replans`, {
    orders: [{ id: 'SO-1', quantity: 30 }],
    trips: [{ truck: 'G1', trip: 1, orders: ['SO-1'] }],
  });
  await post('/v1/trucks?dryRun=true', readFileSync(join(ROOT, 'examples/day/trucks.csv')), CSV);
  const textbook = readFileSync(join(ROOT, 'examples/spreadsheets/textbook.txt'));
  await post(`${PROBLEMS}?dryRun=true`, textbook, CSV);
  const traced = await post(`${PROBLEMS}?method=textbook&wait=50`, textbook, CSV);

  await storeNetwork(checked);
  await storeTrucks(checked);
  await put('/v1/depots/Mons', {});
  await put('/v1/customers/Ath', { demand: 1 });
  await put('/v1/trucks/M1', { depot: 'Mons', capacity: 1 });
  await post('/v1/cost-matrices', { items: [{ ...ROADS, id: 'copy' }] });
  await put('/v1/cost-matrices/air?wait=30', { from: 'coordinates' });
  await put(`${DAY}/orders/late`, { customer: 'Bruges', quantity: 1 });
  await post(`${DAY}/orders`, { items: [{ customer: 'Namur', lines: [{ product: 'lager', quantity: 2 }] }] });
  await post(`${DAY}/stock`, { items: [{ depot: 'Liege', quantity: 5 }] });
  for (const write of [put, post]) await write(`${DAY}/out-of-service`, { items: [{ truck: 'M1' }] });
  await put('/v1/column-mappings/erp', {
    tables: [{ content: 'orders', headings: ['Account', 'Plts'], columns: ['Plts=quantity'] }],
  });
  await put('/v1/schedules/morning', { cron: '0 5 1 1 *', timeZone: 'UTC', costMatrix: 'roads' });
  for (const action of ['pause', 'resume']) await post(`/v1/schedules/morning/${action}`);
  const allocated = await plan('/v1/schedules/morning/runs', { date: '2027-03-02' });
  const failed = await plan('/v1/dispatch-runs', {
    costMatrix: 'roads',
    date: '2027-03-03',
    requireOrders: true,
  });
  const staffed = await plan(`/v1/plans/${allocated.id}/crew-plans`, {
    crews: [{ id: 'K1', lat: 51, lon: 4 }],
  });
  const roster = await plan(ROSTERS, CREWS);
  for (const action of ['withdraw', 'adopt']) await post(`/v1/plans/${allocated.id}/${action}`);
  for (const action of ['finish', 'cancel']) {
    const { id } = await post(ROUTING, { ...busyDay(60), searchSeconds: 3600 });
    await eventually(async () => (await get(`/v1/plans/${id}`)).progress);
    await post(`/v1/plans/${id}/${action}`);
  }

  // Each list is asked of each kind of plan. Those that it does not have give the errors.
  for (const { id, parentId } of [
    routed,
    replanned,
    overloaded,
    traced,
    allocated,
    failed,
    staffed,
    roster,
  ]) {
    const values = {
      id,
      baseId: parentId ?? (id === staffed.id ? roster.id : allocated.id),
      customer: 'Bruges',
      task: 'T2',
    };
    for (const { name, 'x-other-responses': others } of operations) {
      if (!name.startsWith('GET /v1/plans/')) continue;
      const path = name.slice(4).replace(/\{(\w+)\}/g, (_, part) => values[part]);
      await send('GET', path);
      for (const type in id === routed.id ? others?.[200].content : {})
        await send('GET', `${path}?format=${type === 'text/csv' ? 'csv' : 'geojson'}`);
    }
  }
  await post(`${webhook}/enable`);
  const deletable = [
    ...['orders/late', 'orders', 'stock', 'out-of-service'].map((list) => `${DAY}/${list}`),
    ...['trucks/M1', 'depots/Mons', 'customers/Ath', 'cost-matrices/air'].map((item) => `/v1/${item}`),
    ...['/v1/schedules/morning', '/v1/column-mappings/erp', webhook],
  ];
  for (const path of [
    ...deletable,
    ...operations.flatMap(({ name }) => /^GET (?!\/v1\/totals)([^{]*)$/.exec(name)?.[1] ?? []),
    ...['day', 'depot', 'customer', 'truck'].map((by) => `/v1/totals?by=${by}`),
    ...['air/status', 'roads', 'roads/versions'].map((part) => `/v1/cost-matrices/${part}`),
    ...[`${DAY}/readings`, `${DAY}/orders/${encodeURIComponent(order.id)}`, `${webhook}/deliveries`],
  ])
    await get(path);
  for (const path of [...deletable, '/v1/keys/erp']) await remove(path);
  await send('GET', '/v1/me', undefined, { authorization: 'Bearer wrong' });
  await send('PUT', '/v1/depots/Mons', { supply: -1 });
  await send('PUT', `${DAY}/orders`, 'Customer,Quantity\nBruges,many\n', CSV);

  expect({ faults, untried: [...untried] }).toEqual({ faults: [], untried: [] });
  const Plan = { $ref: '#/components/schemas/Plan' };
  for (const wrong of [{ kind: null }, { result: {} }, { undocumented: 1 }])
    expect(faultsOf(Plan, { ...routed, ...wrong })).not.toEqual([]);
});

describe('sending the documented defaults changes nothing', () => {
  function withDefaults(value, schema) {
    if (schema.$ref) return withDefaults(value, document.components.schemas[schema.$ref.split('/').at(-1)]);
    if (Array.isArray(value)) return value.map((item) => withDefaults(item, schema.items));
    if (!schema.properties) return value;
    const filled = Object.entries(schema.properties).map(([name, property]) => [
      name,
      name in value ? withDefaults(value[name], property) : (property.default ?? property['x-default']),
    ]);
    return Object.fromEntries(filled);
  }

  async function expectSame(route, body, parent?) {
    const { parameters, requestBody } = document.paths[route].post;
    const path = route.replace('{id}', parent?.id);
    const query = new URLSearchParams(
      parameters.flatMap(({ name, schema }) => ('default' in schema ? [[name, schema.default]] : [])),
    );
    const outcomeOf = ({ result: { totalCost, served }, whatIf }) => ({ totalCost, served, whatIf });
    const plain = await api.plan(path, body);
    const filled = withDefaults(body, requestBody.content['application/json'].schema);
    expect(outcomeOf(await api.plan(`${path}?${query}`, filled))).toEqual(outcomeOf(plain));
    return plain;
  }
  const REPLANS = '/v1/plans/{id}/replans';

  test('in an allocation and its replan', async () => {
    const [x, y] = TWO_BY_TWO.customers;
    const customers = [x, { ...y, demandByPriority: [{ priority: 2, demand: y.demand }] }];
    await expectSame(PROBLEMS, TWO_BY_TWO);
    await expectSame(
      REPLANS,
      {},
      await expectSame(PROBLEMS, { ...TWO_BY_TWO, customers, objective: 'maximize' }),
    );
  });

  test('in a roster and its replan', async () => {
    const parent = await expectSame(ROSTERS, CREWS);
    await expectSame(REPLANS, { crews: [{ id: 'K1' }], tasks: [{ id: 'T2' }] }, parent);
    const pinned = await api.plan(ROSTERS, { ...CREWS, tasks: CREWS.tasks.map(({ id }) => ({ id })) });
    await expectSame(REPLANS, { pairs: [{ crew: 'K1', task: 'T1', cost: 10 }] }, pinned);
  });

  test('in routes and their replan', async () => {
    await expectSame(REPLANS, {}, await expectSame(ROUTING, ONE_ORDER));
    await storeNetwork(api);
    await storeTrucks(api);
    await expectSame('/v1/dispatch-runs', { travel: {}, iterations: 100 });
  });
});
