/** Every solve below also passes the checker, or it would throw. */
import fc from 'fast-check';
import { solveAssignment } from './assignment';
import type { Method, TransportationProblem } from './problem';
import {
  assignmentProblems,
  diceFrom,
  seeded,
  type Shape,
  transportationProblems,
} from './testing/arbitraries';
import { loadOracle, type Oracle, verdictOf } from './testing/highs-oracle';
import { solveTransportation } from './transportation';

const SMALL: Shape = { depots: [1, 7], customers: [1, 9] };

let oracle: Oracle;
beforeAll(async () => {
  oracle = await loadOracle();
});

function verdictBy(method: Method, problem: TransportationProblem) {
  return verdictOf(problem, solveTransportation({ ...problem, method }));
}

describe('against HiGHS', () => {
  it.each<[string, Shape, Method[], number]>([
    ['without maximums', { ...SMALL, maximums: false }, ['table', 'network', 'textbook'], 150],
    ['with maximums', SMALL, ['table', 'network'], 150],
    ['with more depots than customers', { depots: [20, 40], customers: [1, 4] }, ['table', 'network'], 40],
    ['of middle size', { depots: [10, 25], customers: [20, 60] }, ['table', 'network'], 20],
  ])('transportation problems %s have the same optimum', (_, shape, methods, runs) => {
    const agrees = fc.property(transportationProblems(shape), (problem) => {
      const expected = oracle(problem);
      for (const method of methods) expect(verdictBy(method, problem)).toEqual(expected);
    });
    fc.assert(agrees, seeded(runs));
  });

  it('assignment problems have the same optimum', () => {
    const agrees = fc.property(assignmentProblems(SMALL), ([problem, restated]) => {
      const expected = oracle(restated, 1);
      for (const method of ['table', 'network'] as const) {
        const { assignments, totalCost } = solveAssignment({ ...problem, method });
        const shipments = assignments.map(({ column }) => ({ customer: column, quantity: 1 }));
        expect(verdictOf(restated, { shipments, totalCost })).toEqual(expected);
      }
    });
    fc.assert(agrees, seeded(150));
  });
});

describe('against each other', () => {
  const shapes: [string, Shape, number][] = [
    ['small', SMALL, 600],
    ['square', { depots: [30, 160], customers: [30, 160] }, 40],
    ['wide', { depots: [2, 24], customers: [800, 1400] }, 30],
    ['tall', { depots: [800, 1200], customers: [2, 12] }, 20],
  ];

  it.each(shapes)('the engines agree on %s transportation problems', (_, shape, runs) => {
    const agrees = fc.property(transportationProblems(shape), (problem) => {
      const [table, network] = (['table', 'network'] as const).map((method) =>
        solveTransportation({ ...problem, method }),
      );
      expect(verdictOf(problem, table)).toEqual(verdictOf(problem, network));
      expect(table.depotPrices).toEqual(network.depotPrices);
    });
    fc.assert(agrees, seeded(runs));
  });

  it.each(shapes)('the engines agree on %s assignment problems', (_, shape, runs) => {
    const agrees = fc.property(assignmentProblems(shape), ([problem]) => {
      const [table, network] = (['table', 'network'] as const).map((method) => {
        const { totalCost, served, rowPrices } = solveAssignment({ ...problem, method });
        return { totalCost, served, rowPrices };
      });
      expect(table).toEqual(network);
    });
    fc.assert(agrees, seeded(runs / 2));
  });

  it.each(shapes)('any start prices lead to the same optimum on %s problems', (_, shape, runs) => {
    const spreads = fc.constantFrom(0, 3, 1000, 1e300);
    const agrees = fc.property(transportationProblems(shape), spreads, (problem, spread) => {
      const dice = diceFrom(spread);
      const fresh = solveTransportation(problem);
      const startPrices = fresh.depotPrices.map((price) => price + dice(-1, 1) * spread);
      for (const method of ['table', 'network'] as const) {
        const warm = solveTransportation({ ...problem, method }, { startPrices });
        expect(verdictOf(problem, warm)).toEqual(verdictOf(problem, fresh));
      }
    });
    fc.assert(agrees, seeded(runs / 2));
  });
});

describe('whatever the problem', () => {
  it.each(['table', 'network'] as const)('%s repeats its plan, and leaves the input alone', (method) => {
    const repeats = fc.property(
      transportationProblems({ depots: [1, 20], customers: [1, 40] }),
      (problem) => {
        const before = JSON.stringify(problem);
        const [first, second] = [0, 1].map(() => solveTransportation({ ...problem, method }));
        expect(JSON.stringify(second)).toBe(JSON.stringify(first));
        expect(JSON.stringify(problem)).toBe(before);
      },
    );
    fc.assert(repeats, seeded(50));
  });

  it("a depot's price is what one more unit of supply changes, while all are served", () => {
    const holds = fc.property(transportationProblems(SMALL), (problem) => {
      const { outcome, totalCost, depotPrices } = solveTransportation(problem);
      fc.pre(outcome === 'complete');
      const changes = depotPrices.map((_, depot) => {
        const supply = Array.from(problem.supply, (amount, k) => amount + Number(k === depot));
        return Number(solveTransportation({ ...problem, supply }).totalCost) - Number(totalCost);
      });
      expect(depotPrices).toEqual(changes);
    });
    fc.assert(holds, seeded(150));
  });
});
