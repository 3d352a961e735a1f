import { useHaulplan } from './support/haulplan';
import { ROADS, storeNetwork, storeTrucks } from './support/network';
import { PROBLEMS } from './support/plans';
import { TWO_BY_TWO } from './support/problems';
import { eventually } from './support/wait';

const { api, context } = useHaulplan();
const keyed = (key) => ({ 'idempotency-key': key });
const ordersOf = (day) => `/v1/days/2027-03-${day}/orders`;
const LATE = { items: [{ customer: 'Namur', quantity: 3 }] };

function formOf(text) {
  const form = new FormData();
  form.append('file', new Blob([text]), 'orders.csv');
  return form;
}

beforeAll(async () => {
  await storeNetwork(api);
  await storeTrucks(api);
});

test('every POST takes a key, but for those that add nothing', async () => {
  const { paths } = await api.get('/docs-json');
  const without = Object.keys(paths).filter(
    (path) => paths[path].post && !paths[path].post.parameters.some(({ name }) => name === 'Idempotency-Key'),
  );
  expect(
    without.filter((path) => !/\/(cancel|finish|adopt|withdraw|pause|resume|enable)$/.test(path)),
  ).toEqual([]);
});

test('twins at two API processes add an order once, and all get the same answer', async () => {
  const apis = [api, (await context.site.start('api')).api];
  const answers = await Promise.all(
    Array.from({ length: 30 }, (_, at) =>
      apis[at % 2].post(ordersOf('01'), LATE, keyed(at % 3 ? 'a"b' : '"a\\"b"')),
    ),
  );
  expect(answers).toEqual(answers.map(() => answers[0]));
  expect(await api.list(ordersOf('01'))).toHaveLength(1);
});

test('more keyed requests at once than there are connections all get through', async () => {
  await Promise.all(
    Array.from({ length: 30 }, (_, at) => api.post(ordersOf('02'), LATE, keyed(`many ${at}`))),
  );
  expect(await api.list(ordersOf('02'))).toHaveLength(30);
});

test('a file is added once, as a form or as the body, and a dry run uses no key', async () => {
  const text = 'Customer,Quantity\nNamur,3\n';
  await api.post(`${ordersOf('03')}?dryRun=true`, text, keyed('file'));
  for (const body of [formOf(text), formOf(text), text])
    expect(await api.post(ordersOf('03'), body, keyed('file'))).toMatchObject({ count: 1, reading: {} });
  expect(await api.list(ordersOf('03'))).toHaveLength(1);
  const [fault] = await api.faults('POST', ordersOf('03'), text.replace('3', '4'), keyed('file'));
  expect(fault.detail).toContain('Idempotency-Key');
});

test('a key is refused for another date, and is not used up by a refusal or by another caller', async () => {
  await api.faults('POST', ordersOf('04'), { items: [{ customer: 'Paris', quantity: 1 }] }, keyed('late'));
  await api.post(ordersOf('04'), LATE, keyed('late'));
  await api.faults('POST', ordersOf('05'), LATE, keyed('late'));
  const { key } = await api.post('/v1/keys', { name: 'other', role: 'write' });
  await api.as(key).post(ordersOf('04'), LATE, keyed('late'));
  expect(await api.list(ordersOf('04'))).toHaveLength(2);
  expect((await api.send('POST', ordersOf('04'), LATE, keyed('""'))).status).toBe(400);
});

test('an order is not kept if its key cannot be', async () => {
  await context.site.sql(`ALTER TABLE idempotent_requests ADD CHECK (key NOT LIKE '%doomed')`);
  expect((await api.send('POST', ordersOf('06'), LATE, keyed('doomed'))).status).toBe(500);
  expect(await api.list(ordersOf('06'))).toEqual([]);
});

test.each([
  ['/v1/depots', (supply) => ({ id: 'Mons', supply })],
  ['/v1/days/2027-03-07/stock', (quantity) => ({ depot: 'Ghent', quantity })],
  ['/v1/days/2027-03-07/out-of-service', (day) => ({ truck: 'G1', reason: `day ${day}` })],
  [
    '/v1/cost-matrices',
    (cost) => ({ ...ROADS, id: 'tolls', costs: ROADS.costs.map((row) => row.map(() => cost)) }),
  ],
])('a late repeat to %s does not undo a newer change', async (path, itemOf) => {
  const first = await api.post(path, { items: [itemOf(1)] }, keyed(path));
  await api.post(path, { items: [itemOf(2)] });
  const newer = await api.list(path);
  expect(await api.post(path, { items: [itemOf(1)] }, keyed(path))).toEqual(first);
  expect(await api.list(path)).toEqual(newer);
});

test.each([
  ['/v1/keys', { name: 'erp', role: 'read' }, 'key'],
  ['/v1/webhooks', { url: 'https://hooks.invalid/plans' }, 'secret'],
])('a repeat to %s shows the same secret, which is not stored with the answer', async (path, body, field) => {
  const first = await api.send('POST', path, body, keyed(path));
  expect(await api.send('POST', path, body, keyed(path))).toMatchObject({ status: 201, body: first.body });
  await api.delete(`${path}/${first.body.id ?? first.body.name}`);
  for (const { answer } of await context.site.sql('SELECT answer FROM idempotent_requests'))
    expect(answer.includes(first.body[field])).toBe(false);

  const rotated = (await context.site.start('api', { HAULPLAN_API_KEY: 'another-admin-key-0123456789' })).api;
  expect(
    (await rotated.as('another-admin-key-0123456789').send('POST', path, body, keyed(path))).status,
  ).toBe(409);
});

test("a plan's key may be quoted, also if release 0.1.0 stored it with its quotes", async () => {
  const { id } = await api.post(PROBLEMS, TWO_BY_TWO, keyed('plan'));
  expect((await api.post(PROBLEMS, TWO_BY_TWO, keyed('"plan"'))).id).toBe(id);
  await context.site.sql(`UPDATE plans SET idempotency_key = replace(idempotency_key, 'plan', '"plan"')`);
  expect((await api.post(PROBLEMS, TWO_BY_TWO, keyed('"plan"'))).id).toBe(id);
});

test('answers are forgotten after a week', async () => {
  const { site } = context;
  for (const days of [6, 8]) {
    await api.post(ordersOf('08'), LATE, keyed(`aged ${days}`));
    await site.sql(
      `UPDATE idempotent_requests SET created_at = now() - interval '${days} days' WHERE key LIKE '%aged ${days}'`,
    );
  }
  await site.start('worker');
  const aged = () => site.sql(`SELECT key FROM idempotent_requests WHERE key LIKE '%aged%'`);
  await eventually(async () => (await aged()).length < 2);
  expect(await aged()).toEqual([{ key: 'environment\naged 6' }]);
});
