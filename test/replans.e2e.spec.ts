import { useHaulplan } from './support/haulplan';
import { storeNetwork, storeTrucks } from './support/network';
import { TWO_BY_TWO } from './support/problems';

const { api } = useHaulplan();
const replan = ({ id }, changes) => api.plan(`/v1/plans/${id}/replans`, changes);
const lanesOf = async ({ id }) =>
  (await api.list(`/v1/plans/${id}/shipments`)).map((row) => `${row.depot}${row.customer} ${row.quantity}`);

describe('of a submitted problem', () => {
  let parent;
  beforeAll(async () => (parent = await api.plan('/v1/transportation-problems', TWO_BY_TWO)));

  test("one more unit of supply changes the cost by the depot's price", async () => {
    const child = await replan(parent, { depots: [{ id: 'A', supply: 31 }] });
    expect(child).toMatchObject({ parentId: parent.id, result: { totalCost: '368' } });
    expect(await api.list(`/v1/plans?parentId=${parent.id}`)).toMatchObject([{ id: child.id }]);
    expect(await api.get(`/v1/plans/${parent.id}`)).toEqual(parent);
  });

  test('changes add up along a chain of replans', async () => {
    const child = await replan(parent, { lanes: [{ depot: 'A', customer: 'X', cost: 1 }] });
    const grandchild = await replan(child, {
      lanes: [{ depot: 'A', customer: 'X', max: 10 }],
      customers: [{ id: 'Y', demand: 5 }],
    });
    expect(grandchild.result.totalCost).toBe('145');
    expect((await api.get(`/v1/plans/${grandchild.id}/input`)).lanes).toEqual([
      { depot: 'A', customer: 'X', cost: 1, max: 10 },
    ]);
  });

  test('a locked shipment stays, however dear it has become', async () => {
    const lanes = [{ depot: 'A', customer: 'X', cost: 100 }];
    expect(await lanesOf(await replan(parent, { lanes }))).toEqual(['AY 30', 'BX 25', 'BY 5']);
    const locks = [{ depot: 'A', customer: 'X', quantity: 20 }];
    expect(await lanesOf(await replan(parent, { lanes, locks }))).toEqual([
      'AX 20',
      'AY 10',
      'BX 5',
      'BY 25',
    ]);
  });

  test('locks add up, outlast the closing of their lane, and hold in later replans', async () => {
    const lane = { depot: 'A', customer: 'X' };
    const closed = await replan(parent, {
      lanes: [{ ...lane, cost: null }],
      locks: [
        { ...lane, quantity: 20 },
        { ...lane, quantity: 2 },
      ],
    });
    expect(await lanesOf(closed)).toEqual(['AX 22', 'AY 8', 'BX 3', 'BY 27']);
    expect(await lanesOf(await replan(closed, { lanes: [{ ...lane, min: 0 }] }))).toContain('AX 22');
    const [fault] = await api.faults('POST', `/v1/plans/${closed.id}/replans`, {
      customers: [{ id: 'X', demand: 1 }],
    });
    expect(fault.detail).toContain('locks of earlier replans hold 22');
  });

  test('null lifts a limit', async () => {
    const capped = await replan(parent, { lanes: [{ depot: 'A', customer: 'X', max: 0 }] });
    expect(
      (await replan(capped, { lanes: [{ depot: 'A', customer: 'X', max: null }] })).result.totalCost,
    ).toBe('370');
  });

  test('a switch penalty holds back a small gain, and stays out of the total', async () => {
    const lanes = [{ depot: 'B', customer: 'X', cost: 5.8 }];
    expect(await lanesOf(await replan(parent, { lanes, switchPenalty: 0.3 }))).toEqual(await lanesOf(parent));
    const switched = await replan(parent, { lanes, switchPenalty: 0.1 });
    expect(switched).toMatchObject({ warnings: [], result: { totalCost: '365' } });
    expect(await api.list(`/v1/plans/${switched.id}/shipments`)).toContainEqual({
      depot: 'B',
      customer: 'X',
      quantity: 25,
      unitCost: 5.8,
      cost: '145',
    });
  });

  test.each([
    ['/depots/0/id', 'no depot "Q"', { depots: [{ id: 'Q', supply: 1 }] }],
    ['/lanes/0/customer', 'no customer "Q"', { lanes: [{ depot: 'A', customer: 'Q', cost: 1 }] }],
    ['/trucks/0/id', 'no truck "Q"', { trucks: [{ id: 'Q', outOfService: true }] }],
    ['/crews', 'transportation', { crews: [{ id: 'K' }] }],
    ['/locks/0', 'sends nothing', { locks: [{ depot: 'B', customer: 'X' }] }],
    ['/locks/0', 'sends only 25', { locks: [{ depot: 'A', customer: 'X', quantity: 26 }] }],
    [
      '/locks/0',
      'depot "A", which now can ship only 20',
      { depots: [{ id: 'A', supply: 20 }], locks: [{ depot: 'A', customer: 'X' }] },
    ],
    [
      '/locks/0',
      'customer "X", which now needs only 3',
      { customers: [{ id: 'X', demand: 3 }], locks: [{ depot: 'A', customer: 'X' }] },
    ],
    ['/lanes/0/min', '"B" to "X"', { lanes: [{ depot: 'B', customer: 'X', min: 26 }] }],
    ['/current', 'has a date', { current: true }],
  ])('a fault at %s says: %s', async (pointer, detail, changes) => {
    expect(await api.faults('POST', `/v1/plans/${parent.id}/replans`, changes)).toEqual([
      { pointer, detail: expect.stringContaining(detail) },
    ]);
  });

  test("a customer's alternatives have their costs and reduced costs", async () => {
    expect(await api.get(`/v1/plans/${parent.id}/customers/X/alternatives`)).toMatchObject({
      price: 6,
      items: [
        { depot: 'A', quantity: 25, unitCost: 4, reducedCost: 0, price: -2 },
        { depot: 'B', quantity: 0, unitCost: 7, reducedCost: 1, unused: 20 },
      ],
    });
    expect((await replan(parent, { lanes: [{ depot: 'B', customer: 'X', min: 1 }] })).result.totalCost).toBe(
      '371',
    );
    expect((await api.send('GET', `/v1/plans/${parent.id}/customers/Q/alternatives`)).status).toBe(404);
  });
});

describe('where many plans cost the same', () => {
  const listOf = (length, make) => Array.from({ length }, (_, at) => make(at));
  const costs = (rows, columns) =>
    listOf(rows, (i) => listOf(columns, (j) => 1 + ((i * i + 3 * j * j + i * j) % 3)));

  test('no change changes nothing, whichever method solves it', async () => {
    const parent = await api.plan('/v1/transportation-problems', {
      depots: listOf(8, (at) => ({ id: `D${at}`, supply: 70.5 })),
      customers: listOf(120, (at) => ({ id: `C${at}`, demand: 1 + (at % 7) })),
      costs: costs(8, 120),
    });
    for (const method of ['table', 'network'])
      expect(await lanesOf(await replan(parent, { method }))).toEqual(await lanesOf(parent));
  });

  test('when a crew calls in sick, a spare one takes its task and nobody else moves', async () => {
    const parent = await api.plan('/v1/assignment-problems', {
      crews: listOf(70, (at) => ({ id: `K${at}` })),
      tasks: listOf(60, (at) => ({ id: `T${at}` })),
      costs: listOf(70, () => listOf(60, () => 1)),
    });
    const [sick, ...others] = await api.list(`/v1/plans/${parent.id}/assignments`);
    const child = await replan(parent, { crews: [{ id: sick.crew, capacity: 0 }] });
    expect(child.result).toMatchObject({ outcome: 'complete', totalCost: '60' });
    expect(await api.list(`/v1/plans/${child.id}/assignments`)).toEqual(expect.arrayContaining(others));
  });
});

describe('of a dispatch run', () => {
  const date = '2027-03-01';
  const currentCost = async () => (await api.list('/v1/totals?by=day'))[0].cost;
  let day;
  beforeAll(async () => {
    await storeNetwork(api);
    await storeTrucks(api);
    await api.put(`/v1/days/${date}/orders`, {
      items: [
        { customer: 'Namur', quantity: 20 },
        { customer: 'Hasselt', quantity: 15 },
      ],
    });
    day = await api.plan('/v1/dispatch-runs', { costMatrix: 'roads', date });
  });

  test('a what-if counts only when the user asks', async () => {
    const whatIf = await replan(day, { customers: [{ id: 'Namur', demand: 0 }] });
    expect([whatIf.date, whatIf.whatIf, await currentCost()]).toEqual([date, true, '180']);
    expect(await api.list('/v1/shipments?customer=Hasselt')).toMatchObject([{ planId: day.id }]);
    await replan(day, { customers: [{ id: 'Hasselt', demand: 0 }], current: true });
    expect(await currentCost()).toBe('120');
    await api.post(`/v1/plans/${whatIf.id}/adopt`);
    expect(await currentCost()).toBe('60');
    await api.post(`/v1/plans/${whatIf.id}/withdraw`);
    await api.plan('/v1/dispatch-runs', { costMatrix: 'roads', date, current: false });
    expect(await api.list('/v1/totals?by=day')).toEqual([]);
  });

  test('a truck that breaks down keeps the trip it has made, and the rest moves to other trucks', async () => {
    const [made] = await api.list(`/v1/plans/${day.id}/trips`);
    const { id, result } = await replan(day, {
      trucks: [{ id: 'L1', outOfService: true }],
      departed: [{ truck: 'L1', trip: 1 }],
    });
    expect(result).toMatchObject({ outcome: 'complete', totalCost: '315' });
    expect(await api.list(`/v1/plans/${id}/trips`)).toEqual([
      {
        truck: 'G1',
        depot: 'Ghent',
        trip: 1,
        load: 15,
        capacity: 20,
        km: 228.336,
        stops: [{ customer: 'Hasselt', quantity: 15 }],
      },
      made,
    ]);
  });

  test('goods locked on a truck that then breaks down have still left, and the truck can come back', async () => {
    const broken = await replan(day, {
      trucks: [{ id: 'L1', outOfService: true }],
      locks: [{ depot: 'Liege', customer: 'Namur' }],
    });
    expect(await lanesOf(broken)).toEqual(['GhentHasselt 15', 'LiegeNamur 20']);
    const mended = await replan(broken, { trucks: [{ id: 'L1', outOfService: false }] });
    expect(mended.result.totalCost).toBe('180');
  });

  test('a truck that breaks down on the road has the stops that it missed served afresh', async () => {
    const trip = { truck: 'L1', trip: 1 };
    const broken = await replan(day, { trucks: [{ id: 'L1', outOfService: true }], departed: [trip] });
    expect(broken.warnings).toContainEqual(expect.stringMatching(/"L1" is out of service.*"Namur"/));
    const missed = await replan(broken, { departed: [{ ...trip, notReached: ['Namur'] }] });
    expect(await lanesOf(missed)).toEqual(['GhentNamur 20', 'GhentHasselt 15']);
    expect(
      await api.faults('POST', `/v1/plans/${broken.id}/replans`, {
        departed: [{ ...trip, notReached: ['Bruges'] }],
      }),
    ).toMatchObject([{ pointer: '/departed/0/notReached/0' }]);
  });

  test('an urgent order does not promote the rest, whether it is stored, submitted again or in a file', async () => {
    const orders = [
      { customer: 'Bruges', quantity: 2, priority: 2 },
      { customer: 'Bruges', quantity: 118, priority: -1 },
      { customer: 'Namur', quantity: 82 },
    ];
    await api.put('/v1/days/2027-03-09/orders', { items: orders });
    const run = await api.plan('/v1/dispatch-runs', {
      costMatrix: 'roads',
      date: '2027-03-09',
      current: false,
    });
    const files = new FormData();
    for (const [name, text] of Object.entries({
      'costs.csv': ',Bruges,Namur,Supply\nGhent,4,11,44\nLiege,19,6,40\n',
      'orders.csv': 'Customer,Quantity,Priority\nBruges,2,2\nBruges,118,-1\nNamur,82,\n',
    }))
      files.append('file', new Blob([text]), name);
    for (const plan of [
      run,
      await replan(run, {}),
      await api.plan('/v1/transportation-problems', await api.get(`/v1/plans/${run.id}/input`)),
      await api.plan('/v1/transportation-problems', files),
    ]) {
      expect(await lanesOf(plan)).toEqual(['GhentBruges 2', 'GhentNamur 42', 'LiegeNamur 40']);
      expect(await api.list(`/v1/plans/${plan.id}/shortfalls`)).toMatchObject([
        { customer: 'Bruges', byPriority: [{ unmet: 0 }, { priority: -1, unmet: 118 }] },
      ]);
    }
  });

  test('a late order from a stored customer is planned', async () => {
    const late = await replan(day, { customers: [{ id: 'Bruges', demand: 3 }] });
    expect(await lanesOf(late)).toContain('GhentBruges 3');
    expect(
      await api.faults('POST', `/v1/plans/${day.id}/replans`, { customers: [{ id: 'Paris', demand: 3 }] }),
    ).toMatchObject([{ pointer: '/customers/0/id' }]);
  });
});
