import { useHaulplan } from './support/haulplan';
import { ROADS, storeNetwork } from './support/network';

const { api } = useHaulplan();
beforeEach(() => storeNetwork(api));

test('a bulk upsert is all or nothing', async () => {
  const items = [
    { id: 'Mons', demand: 1 },
    { id: 'Bruges', demand: -1 },
  ];
  expect(await api.faults('POST', '/v1/customers', { items })).toMatchObject([
    { pointer: '/items/1/demand' },
  ]);
  expect((await api.list('/v1/customers', 3)).map(({ id }) => id)).toEqual([
    'Bruges',
    'Hasselt',
    'Kortrijk',
    'Namur',
  ]);
});

test('what was read can be written back', async () => {
  const depot = await api.get('/v1/depots/Ghent');
  expect(await api.put('/v1/depots/Ghent', depot)).toEqual(depot);
});

test('each change to a matrix is a new version, and no number is used twice', async () => {
  const versionOf = async (cost) =>
    (await api.put('/v1/cost-matrices/m', { depots: ['A'], customers: ['X'], costs: [[cost]] })).version;
  expect([await versionOf(1), await versionOf(1), await versionOf(null)]).toEqual([1, 1, 2]);
  expect(await api.get('/v1/cost-matrices/m?version=1')).toMatchObject({ version: 1, costs: [[1]] });
  expect(await api.get('/v1/cost-matrices/m')).toMatchObject({ version: 2, costs: [[null]] });
  await api.delete('/v1/cost-matrices/m');
  expect((await api.send('GET', '/v1/cost-matrices/m')).status).toBe(404);
  expect(await versionOf(1)).toBe(3);
});

test('a customer that the matrix does not cover is a shortfall', async () => {
  await api.put('/v1/customers/Arlon', { demand: 7 });
  const plan = await api.plan('/v1/dispatch-runs', { costMatrix: 'roads' });
  await api.delete('/v1/customers/Arlon');
  expect(plan).toMatchObject({
    result: { outcome: 'short', unmet: 7 },
    warnings: [expect.stringContaining('"Arlon"')],
  });
  expect(await api.list(`/v1/plans/${plan.id}/shortfalls`)).toMatchObject([
    { customer: 'Arlon', reason: 'no-lane' },
  ]);
});

test('changing or deleting what a plan was made from leaves the plan as it was', async () => {
  const { id } = await api.plan('/v1/dispatch-runs', { costMatrix: 'roads' });
  const read = () =>
    Promise.all(
      ['', '/input', '/shipments', '/depots', '/customers', '/trace'].map((part) =>
        api.get(`/v1/plans/${id}${part}`),
      ),
    );
  const before = await read();
  await api.put('/v1/cost-matrices/roads', { ...ROADS, costs: ROADS.costs.toReversed() });
  await api.put('/v1/depots/Liege', { supply: 1 });
  for (const path of ['depots/Ghent', 'customers/Bruges', 'cost-matrices/roads'])
    await api.delete(`/v1/${path}`);
  expect(await read()).toEqual(before);
  expect(before[0].result.totalCost).toBe('190');
});

test('a truck, an order and a run must name things that are stored', async () => {
  expect(await api.faults('PUT', '/v1/trucks/T', { depot: 'Paris', capacity: 1 })).toMatchObject([
    { pointer: '/depot' },
  ]);
  const orders = { items: [{ customer: 'Paris', quantity: 1 }] };
  expect(await api.faults('PUT', '/v1/days/2027-03-01/orders', orders)).toMatchObject([
    { pointer: '/items/0/customer' },
  ]);
  expect(await api.faults('POST', '/v1/dispatch-runs', { costMatrix: 'air' })).toMatchObject([
    { pointer: '/costMatrix' },
  ]);
});

test("a stored lane minimum gives way to a day's smaller order, with a warning", async () => {
  await api.put('/v1/cost-matrices/roads', {
    ...ROADS,
    lanes: [{ depot: 'Ghent', customer: 'Namur', min: 10 }],
  });
  await api.put('/v1/days/2027-04-01/orders', { items: [{ customer: 'Namur', quantity: 4 }] });
  expect(await api.plan('/v1/dispatch-runs', { costMatrix: 'roads', date: '2027-04-01' })).toMatchObject({
    result: { totalCost: '44' },
    warnings: [expect.stringContaining('"Ghent" to "Namur" from 10 to 4')],
  });
});

test("POST adds to a day's list, where PUT replaces it", async () => {
  const [stock, orders] = ['stock', 'orders'].map((list) => `/v1/days/2027-05-01/${list}`);
  const [ghent, liege] = ['Ghent', 'Liege'].map((depot) => ({ depot, quantity: 1 }));
  await api.put(stock, { items: [ghent, liege] });
  await api.post(stock, { items: [{ ...liege, quantity: 5 }] });
  expect(await api.list(stock)).toEqual([ghent, { ...liege, quantity: 5 }]);
  await api.put(stock, { items: [liege] });
  expect(await api.list(stock)).toEqual([liege]);

  const late = { items: [{ customer: 'Namur', quantity: 2 }] };
  await Promise.all([api.post(orders, late), api.post(orders, late)]);
  expect(await api.list(orders)).toHaveLength(2);
});
