import type { TransportationProblem } from './problem';
import { diceFrom } from './testing/arbitraries';
import { ENGINES, filled, matrix, PAPER, TWO_BY_TWO } from './testing/examples';
import { solveTransportation } from './transportation';

// prettier-ignore
const KNOWN: [name: string, problem: TransportationProblem, totalCost: string, unmet: number][] = [
  ["the paper's example", PAPER, '444', 0],
  ['maximising', { ...PAPER, objective: 'maximize' }, '657', 0],
  ['a lane minimum', { ...TWO_BY_TWO, lanes: [{ depot: 1, customer: 0, min: 10 }] }, '380', 0],
  ['a lane that overrides a cell', { ...TWO_BY_TWO, lanes: [{ depot: 0, customer: 0, cost: null }] }, '395', 0],
  ['surplus', { supply: [7], demand: [4], costs: [[3]] }, '12', 0],
  ['shortage', { supply: [4], demand: [7], costs: [[3]] }, '12', 3],
  ['priority before cost', { supply: [10], demand: [8, 8], priority: [0, 1], costs: [[1, 50]] }, '402', 6],
  ['service before cost', { supply: [5, 5], demand: [5, 5], costs: [[1, 900], [700, null]] }, '8000', 0],
  ['an unreachable customer', { supply: [10, 10], demand: [6, 6], costs: [[null, 5], [null, 4]] }, '24', 6],
  ['no open lane', { supply: [1], demand: [2], costs: [[null]] }, '0', 2],
  ['negative costs, with no more than is asked for', { supply: [9], demand: [2], costs: [[-3]] }, '-6', 0],
  ['zero amounts', { supply: [0, 9], demand: [0, 4, 5], costs: [[1, 1, 1], [2, 3, 4]] }, '32', 0],
  ['no depots', { supply: [], demand: [3], costs: [] }, '0', 3],
  ['no customers', { supply: [3], demand: [], costs: [[]] }, '0', 0],
  ['nothing at all', { supply: [], demand: [], lanes: [] }, '0', 0],
  ['tenths that balance', { supply: [0.3], demand: [0.1, 0.2], costs: [[10, 20]] }, '5', 0],
  ['decimal costs', { supply: [350, 600], demand: [325, 300, 275], costs: [[0.225, 0.153, 0.162], [0.225, 0.162, 0.126]] }, '153.675', 0],
  ['twelve decimals in the total', { supply: [1], demand: [0.000001], costs: [[0.000003]] }, '0.000000000003', 0],
  ['a total past 2^53', { supply: [1e12 + 1], demand: [1e12 + 1], costs: [[1e9 + 1]] }, '1000000001001000000001', 0],
  ['a supply that stands for unlimited', { supply: [1e300, 1], demand: [2.5], costs: [[4], [1]] }, '7', 0],
  ['costs that stand for closed', { supply: [2, 2], demand: [2, 2], costs: [[1.25, 1e300], [1e18, 1.75]] }, '6', 0],
];

describe.each(ENGINES)('method %s', (method) => {
  it.each(KNOWN)('solves %s', (_, problem, totalCost, unmet) => {
    const outcome = unmet > 0 ? 'short' : 'complete';
    expect(solveTransportation({ ...problem, method })).toMatchObject({ outcome, totalCost, unmet, method });
  });

  it('lists shipments by depot, then customer, with the prices', () => {
    expect(solveTransportation({ ...TWO_BY_TWO, method })).toMatchObject({
      shipments: [
        { depot: 0, customer: 0, quantity: 25, unitCost: 4 },
        { depot: 0, customer: 1, quantity: 5, unitCost: 6 },
        { depot: 1, customer: 1, quantity: 30, unitCost: 8 },
      ],
      depotPrices: Float64Array.of(-2, 0),
      customerPrices: Float64Array.of(6, 8),
    });
  });

  it('prices whoever goes without like the dearest rival who is served', () => {
    const costs = [
      [3, 5, null],
      [null, null, null],
    ];
    expect(solveTransportation({ supply: [4, 9], demand: [3, 3, 3], costs, method })).toMatchObject({
      totalCost: '14',
      depotPrices: Float64Array.of(0, 0),
      customerPrices: Float64Array.of(3, 5, 5),
    });
  });

  it.each([
    ['equal costs', () => 1],
    ['costs that are a row plus a column', (row: number, column: number) => row + column],
  ])('ends on %s, where every plan ties', (_, cell) => {
    const problem = { supply: filled(30, 1), demand: filled(30, 1), costs: matrix(30, 30, cell), method };
    const diagonal = problem.costs.reduce((total, row, k) => total + row[k], 0);
    expect(solveTransportation(problem).totalCost).toBe(String(diagonal));
  });
});

describe('solveTransportation', () => {
  it.each(['table', 'network'] as const)('keeps to lane bounds with method %s', (method) => {
    const lanes = [
      { depot: 0, customer: 2, max: 4 },
      { depot: 3, customer: 0, min: 2 },
    ];
    expect(solveTransportation({ ...PAPER, lanes, method }).totalCost).toBe('488');
  });

  it('reads one flat array, where Infinity closes a lane, and never writes to it', () => {
    const costs = Float64Array.of(3.5, 5, Infinity, 4);
    const lanes = [{ depot: 0, customer: 1, cost: 2 }];
    const problem = { supply: [10, 10], demand: [6, 6], costs, lanes, objective: 'maximize' as const };
    expect(solveTransportation(problem).totalCost).toBe('45');
    expect(costs).toEqual(Float64Array.of(3.5, 5, Infinity, 4));
  });

  it('keeps sparse lanes sparse, where a matrix would take 20 GB', () => {
    const size = 50_000;
    const lanes = filled(size, 0).flatMap((_, depot) => [
      { depot, customer: depot, cost: 2 },
      { depot, customer: depot ^ 1, cost: 1 },
    ]);
    const { totalCost } = solveTransportation({ supply: filled(size, 1), demand: filled(size, 1), lanes });
    expect(totalCost).toBe(String(size));
  });

  it('rounds past the sixth decimal, and says so', () => {
    expect(solveTransportation({ supply: [4], demand: [10 / 3], costs: [[2 / 3]] })).toMatchObject({
      shipments: [{ quantity: 3.333333, unitCost: 0.666667 }],
      totalCost: '2.222223111111',
      warnings: [expect.stringMatching(/costs .* rounded/), expect.stringMatching(/quantities .* rounded/)],
    });
  });

  it('does not warn of floating-point noise', () => {
    const problem = { supply: [0.1 + 0.2], demand: [0.3], costs: [[1.1 * 3]] };
    expect(solveTransportation(problem)).toMatchObject({ totalCost: '0.99', warnings: [] });
  });
});

describe('on a dispatch shape', () => {
  const dice = diceFrom(1);
  const [depotsAt, customersAt] = [10, 4000].map((count) => matrix(count, 2, () => dice(0, 100_000)));
  const distance = ([x, y]: number[], [u, v]: number[]) => Math.round(Math.hypot(x - u, y - v));
  const problem = {
    supply: filled(10, 2000),
    demand: filled(4000, 5),
    costs: matrix(10, 4000, (depot, customer) => distance(depotsAt[depot], customersAt[customer])),
  };

  it('takes fewer steps from the prices of an earlier plan', () => {
    const parent = solveTransportation(problem);
    const changed = { ...problem, demand: problem.demand.with(7, 1) };
    const fresh = solveTransportation(changed);
    const warm = solveTransportation(changed, { startPrices: parent.depotPrices });
    expect(warm.totalCost).toBe(fresh.totalCost);
    expect(warm.steps).toBeLessThan(fresh.steps / 2);
  });

  it('says which steps ran on a sample', () => {
    const { sampleSteps, notes, slice } = solveTransportation(problem).trace;
    expect(slice(sampleSteps - 1, sampleSteps + 1).map(({ sampled }) => sampled)).toEqual([true, undefined]);
    expect(notes).toContainEqual(expect.stringContaining(`first ${sampleSteps} steps ran on samples`));
  });

  it('names the customers of sampled steps as the problem numbers them', () => {
    const demand = problem.demand.map((amount, customer) => (customer < 2000 ? 0 : 2 * amount));
    const { sampleSteps, slice } = solveTransportation({ ...problem, demand }).trace;
    expect(sampleSteps).toBeGreaterThan(0);
    expect(slice(0, sampleSteps).filter(({ customer }) => demand[customer!] !== 10)).toEqual([]);
  });

  it('reports progress every thousand steps and at the end', () => {
    const seen: number[] = [];
    const { steps } = solveTransportation(
      { ...problem, method: 'network' },
      { onProgress: (progress) => seen.push(progress.steps) },
    );
    expect([seen[0], seen[1], seen.at(-1)]).toEqual([1000, 2000, steps]);
  });

  it('stops when the progress callback throws', () => {
    const onProgress = () => {
      throw new Error('cancelled');
    };
    expect(() => solveTransportation(problem, { onProgress })).toThrow('cancelled');
  });
});

describe.each(ENGINES)('the trace of method %s', (method) => {
  it('ends at the total cost', () => {
    const { steps, trace } = solveTransportation({ ...PAPER, method });
    expect(trace.slice(0, Infinity).at(-1)).toMatchObject({ step: steps, bound: 444 });
  });

  it('says where it was cut', () => {
    const { steps, trace } = solveTransportation({ ...PAPER, method }, { traceLimit: 2 });
    expect(trace).toMatchObject({ length: 2, totalSteps: steps });
    expect(trace.slice(0, 10).map(({ step }) => step)).toEqual([1, 2]);
    expect(trace.notes).toContainEqual(expect.stringContaining(`first 2 of ${steps} steps`));
  });
});
