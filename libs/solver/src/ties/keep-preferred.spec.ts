import fc from 'fast-check';
import { solveAssignment } from '../assignment';
import { assignmentProblems, diceFrom, seeded, transportationProblems } from '../testing/arbitraries';
import { matrix } from '../testing/examples';
import { loadOracle, verdictOf } from '../testing/highs-oracle';
import { issuesOf } from '../testing/refusal';
import { solveTransportation } from '../transportation';

const SMALL = { depots: [1, 7], customers: [1, 9] };
const SHAPES = [
  ['small', SMALL, 300],
  ['square', { depots: [30, 80], customers: [30, 80] }, 20],
  ['wide', { depots: [2, 24], customers: [800, 1400] }, 20],
  ['tall', { depots: [300, 500], customers: [2, 12] }, 10],
];
const METHODS = ['table', 'network'];

let oracle;
beforeAll(async () => {
  oracle = await loadOracle();
});

/** Yesterday's version of a problem: other amounts, and no limits on its lanes. */
function earlier(problem, seed) {
  const dice = diceFrom(seed);
  const nudged = (amounts) =>
    amounts.map((amount) => (dice(1, 4) > 1 ? amount : Math.max(amount + dice(-3, 3), 0)));
  return {
    ...problem,
    supply: nudged(problem.supply),
    demand: nudged(problem.demand),
    lanes: problem.lanes.map(({ depot, customer, cost }) => ({ depot, customer, cost })),
    objective: dice(1, 5) > 1 ? problem.objective : 'maximize',
  };
}

function kept(prefer, shipments) {
  const now = new Map(shipments.map(({ depot, customer, quantity }) => [`${depot} ${customer}`, quantity]));
  return prefer.reduce(
    (sum, { depot, customer, quantity }) => sum + Math.min(quantity, now.get(`${depot} ${customer}`) ?? 0),
    0,
  );
}

describe('against HiGHS', () => {
  it.each([
    ['without maximums', { ...SMALL, maximums: false }, [...METHODS, 'textbook'], 100],
    ['with maximums', SMALL, METHODS, 100],
    ['of middle size', { depots: [8, 14], customers: [20, 40] }, METHODS, 15],
  ])('no optimal plan keeps more of an earlier one, on problems %s', (_, shape, methods, runs) => {
    const keepsMost = fc.property(transportationProblems(shape), fc.nat(), (problem, seed) => {
      const { shipments: prefer, depotPrices } = solveTransportation(earlier(problem, seed));
      const expected = oracle(problem, Infinity, prefer);
      for (const method of methods) {
        for (const startPrices of [undefined, depotPrices]) {
          const plan = solveTransportation({ ...problem, method }, { prefer, startPrices });
          expect({ ...verdictOf(problem, plan), kept: kept(prefer, plan.shipments) }).toEqual(expected);
        }
      }
    });
    fc.assert(keepsMost, seeded(runs));
  });

  it('no optimal roster keeps more pairs', () => {
    const keepsMost = fc.property(assignmentProblems(SMALL), ([problem, restated]) => {
      const before = solveAssignment({ ...problem, objective: 'maximize', priority: undefined });
      const asShipments = (pairs) =>
        pairs.map(({ row, column }) => ({ depot: row, customer: column, quantity: 1 }));
      const expected = oracle(restated, 1, asShipments(before.assignments)).kept;
      for (const method of METHODS) {
        const options = { prefer: before.assignments, startPrices: before.rowPrices };
        const { assignments } = solveAssignment({ ...problem, method }, options);
        expect(kept(asShipments(before.assignments), asShipments(assignments))).toBe(expected);
      }
    });
    fc.assert(keepsMost, seeded(100));
  });
});

it.each(SHAPES)("either engine returns the other's plan for an unchanged %s problem", (_, shape, runs) => {
  const repeats = fc.property(transportationProblems(shape), (problem) => {
    for (const [first, second] of [METHODS, METHODS.toReversed()]) {
      const { shipments, depotPrices } = solveTransportation({ ...problem, method: first });
      const again = solveTransportation(
        { ...problem, method: second },
        { prefer: shipments, startPrices: depotPrices },
      );
      expect(JSON.stringify(again.shipments)).toBe(JSON.stringify(shipments));
      expect(again.depotPrices).toEqual(depotPrices);
    }
  });
  fc.assert(repeats, seeded(runs));
});

it.each(SHAPES)('the engines keep equally much of an earlier %s plan', (_, shape, runs) => {
  const agrees = fc.property(transportationProblems(shape), fc.nat(), (problem, seed) => {
    const { shipments: prefer, depotPrices: startPrices } = solveTransportation(earlier(problem, seed));
    const [table, network] = METHODS.map((method) => {
      const plan = solveTransportation({ ...problem, method }, { prefer, startPrices });
      return { ...verdictOf(problem, plan), kept: kept(prefer, plan.shipments), prices: plan.depotPrices };
    });
    expect(table).toEqual(network);
  });
  fc.assert(agrees, seeded(runs));
});

it.each(METHODS)('%s moves nobody else when one of 60 crews, all alike, drops out', (method) => {
  const costs = matrix(60, 60, () => 1);
  const prefer = costs.map((_, row) => ({ row, column: (7 * row) % 60 }));
  const capacity = costs.map((_, row) => Number(row !== 3));
  const { assignments, trace } = solveAssignment({ costs, capacity, method }, { prefer });
  expect(assignments).toMatchObject(prefer.toSpliced(3, 1));
  expect(trace.notes.join()).toContain('in favour of the earlier plan');
});

it.each([0, 1])('an order that has grown stays whole with depot %i, which had it', (depot) => {
  const problem = { supply: [9, 9], demand: [2.5], costs: [[4], [4]] };
  const { shipments } = solveTransportation(problem, { prefer: [{ depot, customer: 0, quantity: 2 }] });
  expect(shipments).toEqual([{ depot, customer: 0, quantity: 2.5, unitCost: 4 }]);
});

it('a preference never costs anything', () => {
  const problem = { supply: [9, 9], demand: [2], costs: [[4.000001], [4]] };
  expect(solveTransportation(problem, { prefer: [{ depot: 0, customer: 0, quantity: 2 }] }).totalCost).toBe(
    '8',
  );
});

it('onProgress can abandon the solve while ties are settled', () => {
  const demand = Array(3000).fill(1);
  const problem = { supply: [2000, 2000], demand, costs: matrix(2, demand.length, () => 1) };
  const prefer = demand.map((quantity, customer) => ({ depot: customer % 2, customer, quantity }));
  const counts = [];
  const onProgress = ({ steps }) => {
    if (counts.includes(steps)) throw new Error('Enough');
    counts.push(steps);
  };
  expect(() => solveTransportation(problem, { prefer, onProgress })).toThrow('Enough');
  expect(counts.at(-1)).toBe(solveTransportation(problem).steps);
});

it.each([null, []])('%j prefers nothing', (prefer) => {
  const problem = { costs: matrix(3, 3, () => 1) };
  expect(solveAssignment(problem, { prefer }).trace.notes).toEqual(solveAssignment(problem).trace.notes);
});

it('an assignment reads inherited options', () => {
  const inherited = { prefer: [{ row: 1, column: 0 }], traceLimit: 0, onProgress: jest.fn() };
  const { assignments } = solveAssignment({ costs: [[1], [1], [1]] }, Object.create(inherited));
  expect(assignments).toMatchObject(inherited.prefer);
  expect(inherited.onProgress).toHaveBeenCalled();
});

describe('a bad preference is refused by its path', () => {
  const lane = { depot: 0, customer: 0, quantity: 1 };
  const pathsOf = (solve) => issuesOf(solve).map(({ path }) => path.join('/'));

  it.each([
    [7, ['prefer']],
    [[null], ['prefer/0']],
    [
      [{ depot: 1, customer: 0.5, quantity: -1 }],
      ['prefer/0/depot', 'prefer/0/customer', 'prefer/0/quantity'],
    ],
    [[lane, { ...lane, customer: 1 }, lane], ['prefer/2']],
  ])('%j', (prefer, paths) => {
    const problem = { supply: [2], demand: [1, 1], costs: [[1, 1]] };
    expect(pathsOf(() => solveTransportation(problem, { prefer }))).toEqual(paths);
  });

  it('in the words of an assignment', () => {
    const prefer = [{ row: 1, column: -1 }, null, 7];
    expect(pathsOf(() => solveAssignment({ costs: [[1]] }, { prefer }))).toEqual([
      'prefer/0/row',
      'prefer/0/column',
      'prefer/1',
      'prefer/2',
    ]);
  });

  it('with the positions that exist', () => {
    const prefer = [{ row: '0', column: 0 }];
    expect(() => solveAssignment({ costs: [[1], [1]] }, { prefer })).toThrow('from 0 and below 2');
  });
});
