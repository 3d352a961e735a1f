import fc from 'fast-check';
import { TRANSPORTATION } from '../input/problem-kind';
import { readProblem } from '../input/read-problem';
import { balance } from '../shortage/balance';
import { ration } from '../shortage/ration';
import { solveTransportation } from '../transportation';
import { seeded, transportationProblems } from '../testing/arbitraries';
import { StepLog } from './step-log';
import { solveByTable } from './table-engine';

// No known problem stalls for long enough to need it, so it is switched on from the first step.
it("Bland's rule reaches the same optimum as the steepest edge", () => {
  const agrees = fc.property(transportationProblems({ depots: [1, 8], customers: [1, 16] }), (problem) => {
    const model = readProblem(problem, TRANSPORTATION);
    const network = balance(model, ration(model));
    const [bland, usual] = [0, Infinity].map((stallLimit) => {
      const { quantity, cost } = solveByTable(network, new StepLog(0), undefined, stallLimit).flows;
      return quantity.reduce((total, carried, k) => total + carried * cost[k], 0);
    });
    expect(bland).toBe(usual);
  });
  fc.assert(agrees, seeded(300));
});

it('narrow and wide costs reach the same optimum', () => {
  const agrees = fc.property(transportationProblems({ depots: [1, 30], customers: [1, 90] }), (problem) => {
    const model = readProblem(problem, TRANSPORTATION);
    fc.pre(model.costSpan < 1e6);
    const network = balance(model, ration(model));
    const [narrow, wide] = (['narrow', 'wide'] as const).map((width) => {
      const { quantity, cost } = solveByTable(network, new StepLog(0), undefined, undefined, width).flows;
      return quantity.reduce((total, carried, k) => total + carried * cost[k], 0);
    });
    expect(wide).toBe(narrow);
  });
  fc.assert(agrees, seeded(100));
});

it.each(['table', 'network'] as const)(
  '%s stays exact when prices outgrow 32 bits and costs do not',
  (method) => {
    const ones = new Array(100).fill(1);
    const lanes = ones.flatMap((_, depot) => [
      { depot, customer: depot, cost: 49_999_999 },
      ...(depot > 0 ? [{ depot, customer: depot - 1, cost: 0 }] : []),
    ]);
    expect(solveTransportation({ supply: ones, demand: ones, lanes, method }).totalCost).toBe('4999999900');
  },
);

it.each(['table', 'network'] as const)('%s finds a shortage that a large sparse network hides', (method) => {
  // Two regions with no lane between them, one of which is short by what the other has over.
  const demand = new Array(2000).fill(3);
  const supply = Array.from({ length: 12 }, (_, depot) => (depot < 6 ? 450 : 550));
  const lanes = demand.flatMap((_, customer) =>
    [0, 1, 2, 3, 4, 5].map((k) => ({
      depot: 6 * (customer % 2) + k,
      customer,
      cost: (customer * (k + 3)) % 97,
    })),
  );
  const plan = solveTransportation({ supply, demand, lanes, method });
  expect(plan).toMatchObject({ outcome: 'short', unmet: 300 });
  expect(plan.trace.notes.join()).not.toMatch(/started again/);
});

it('a solve may start another, or be abandoned, as it reports progress', () => {
  const ones = new Array(400).fill(1);
  const costs = ones.map((_, row) =>
    ones.map((_, column) => (row * row * 31 + column * column * 17 + row * column) % 1009),
  );
  const problem = { supply: ones, demand: ones, costs };
  const { totalCost, steps } = solveTransportation(problem);
  expect(steps).toBeGreaterThan(1000);
  const other = () => void solveTransportation({ supply: [1], demand: [1], costs: [[5]] });
  expect(solveTransportation(problem, { onProgress: other }).totalCost).toBe(totalCost);
  const abandon = () => {
    throw new Error('Enough');
  };
  expect(() => solveTransportation(problem, { onProgress: abandon })).toThrow('Enough');
  expect(solveTransportation(problem)).toMatchObject({ totalCost, steps });
});
