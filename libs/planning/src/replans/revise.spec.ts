import { problemOfDay, revise, solvePlan, transportationInput } from '..';

const solved = (input) => ({ ...input, ...solvePlan(input) });
const plan = (problem) => solved(transportationInput(problem));
const replan = (parent, changes) => solved({ problem: revise(parent, changes), table: parent.table });
const LANE = { depot: 'D', customer: 'C' };
const twoTrucks = (fields = {}) =>
  plan({
    depots: [{ id: 'D', supply: 30 }],
    customers: [{ id: 'C', demand: 10 }],
    costs: [[10]],
    trucks: ['A', 'B'].map((id) => ({ id, depot: 'D', capacity: 5 })),
    ...fields,
  });
const left = (truck, fields = {}) => ({ departed: [{ truck, trip: 1, ...fields }] });
const broken = (id) => ({ trucks: [{ id, outOfService: true }] });
const costing = (cost) => ({ lanes: [{ ...LANE, cost }] });

describe('what has left keeps its cost', () => {
  test('and the rest of its lane has the new one', () => {
    const dearer = replan(twoTrucks(), { ...left('A'), ...costing(21), switchPenalty: 1 });
    expect(dearer).toMatchObject({
      result: { totalCost: '155' },
      shipments: [{ quantity: 10, unitCost: 15.5, cost: '155' }],
      depots: [{ cost: '155' }],
      customers: [{ cost: '155' }],
    });
  });

  test('through later replans, each part at the cost of its own time', () => {
    const first = replan(twoTrucks(), { locks: [{ ...LANE, quantity: 2 }], ...costing(20) });
    const second = replan(first, { ...left('A'), ...costing(100) });
    expect(second.result.totalCost).toBe(String(2 * 10 + 3 * 20 + 5 * 100));
    expect(replan(second, costing(null)).result).toMatchObject({ served: 5, totalCost: '80' });
  });

  test('but not what a truck then fails to deliver', () => {
    const first = replan(twoTrucks(), { ...left('A'), ...costing(20) });
    const second = replan(first, { ...left('B'), ...costing(100) });
    const third = replan(second, { ...broken('A'), ...left('A', { notReached: ['C'] }) });
    expect(third.result).toMatchObject({ served: 5, totalCost: '100' });
  });
});

describe('a lane minimum', () => {
  const lanes = [{ ...LANE, min: 8 }];

  test.each([
    [broken('B'), 5],
    [{ depots: [{ id: 'D', supply: 3 }] }, 3],
    [{ customers: [{ id: 'C', demand: 2 }] }, 2],
    [{ lanes: [{ ...LANE, max: 4 }] }, 4],
    [costing(null), 0],
  ])('gives way to %j', (changes, served) => {
    const { result, warnings } = replan(twoTrucks({ lanes }), changes);
    expect(result.served).toBe(served);
    expect(warnings).toContain(`The day's amounts lowered 1 lane minimum: "D" to "C" from 8 to ${served}.`);
  });

  test('gives way to goods that have left, and to a minimum of the replan itself', () => {
    const parent = plan({
      depots: [{ id: 'D', supply: 20 }],
      customers: ['C', 'E'].map((id) => ({ id, demand: 10 })),
      costs: [[1, 1]],
      lanes,
    });
    const other = { depot: 'D', customer: 'E' };
    for (const changes of [{ locks: [other] }, { lanes: [{ ...other, min: 10 }] }]) {
      const { customers } = replan(parent, { depots: [{ id: 'D', supply: 13 }], ...changes });
      expect(customers.map(({ served }) => served)).toEqual([3, 10]);
    }
  });

  test('that a run lowered holds again when the day allows it, also in a run of release 0.1.0', () => {
    const depots = ['D', 'Near'].map((id) => ({ id, supply: 20 }));
    const customers = [{ id: 'C', demand: 2 }];
    const { table } = transportationInput({ depots, customers, costs: [[9], [1]], lanes });
    const { problem } = problemOfDay(
      { depots, customers, trucks: [], orders: [], stock: [], outages: [] },
      table,
    );
    for (const revision of [problem.revision, { lanes: problem.revision.lowered }]) {
      const run = solved({ problem: { ...problem, revision }, table });
      const grown = replan(run, { customers: [{ id: 'C', demand: 10 }] });
      expect([grown.depots.map(({ shipped }) => shipped), grown.warnings]).toEqual([[8, 2], []]);
    }
  });
});

describe('a truck that breaks down on a trip', () => {
  const parent = plan({
    depots: ['D', 'Far'].map((id) => ({ id, supply: 10 })),
    customers: ['C', 'E'].map((id) => ({ id, demand: 5 })),
    costs: [
      [1, 1],
      [7, 7],
    ],
    trucks: [
      { id: 'A', depot: 'D', capacity: 10 },
      { id: 'spare', depot: 'D', capacity: 5 },
      { id: 'F', depot: 'Far', capacity: 10 },
    ],
  });
  const sheetsOf = ({ trips }) =>
    trips.map(({ truck, stops }) => [truck, ...stops.map((stop) => stop.customer)].join(' '));
  const IN_DOUBT = expect.stringMatching(/Truck "A" is out of service.*trip 1.*notReached/);
  const stranded = replan(parent, { ...broken('A'), ...left('A') });

  test('gets a warning until it is said what it reached', () => {
    expect(stranded.warnings).toContainEqual(IN_DOUBT);
    expect(replan(stranded, {}).warnings).toContainEqual(IN_DOUBT);
    expect(replan(replan(parent, left('A')), broken('A')).warnings).toContainEqual(IN_DOUBT);
    const reachedAll = replan(stranded, left('A', { notReached: [] }));
    expect(replan(reachedAll, left('A')).warnings).toEqual([]);
    expect(reachedAll.trips).toEqual(parent.trips);
  });

  test('has the stops that it missed served afresh, without the goods that are on it', () => {
    const missed = left('A', { notReached: ['E'] });
    const later = replan(stranded, missed);
    for (const child of [later, replan(parent, { ...broken('A'), ...missed }), replan(later, missed)]) {
      expect(sheetsOf(child)).toEqual(['A C', 'F E']);
      expect(child).toMatchObject({ result: { totalCost: '40' }, depots: [{ stock: 5 }, { stock: 10 }] });
    }
    expect(later.warnings).toEqual([expect.stringContaining('depot "D" was lowered by 5')]);
    expect(sheetsOf(replan(stranded, { ...missed, depots: [{ id: 'D', supply: 10 }] }))).toEqual([
      'A C',
      'spare E',
    ]);
  });

  test('has no run sheet if it reached nobody', () => {
    const child = replan(stranded, left('A', { notReached: ['C', 'E'] }));
    expect(sheetsOf(replan(child, {}))).toEqual(['F C E']);
  });

  test('cannot miss a stop that it never had', () => {
    expect(() => replan(stranded, left('A', { notReached: ['Q'] }))).toThrow('no stop at customer "Q"');
  });
});
