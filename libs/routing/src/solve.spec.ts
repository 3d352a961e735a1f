import { enumerate } from './exact/enumerate';
import { buildModel } from './model/build-model';
import { compareUnmet, unmetAfter } from './model/route';
import { resultOf, writePlan } from './output/write-plan';
import { searchFrom } from './search/search-from';
import { planRoutes, solveRouting } from './solve';
import { bestOf, unmetByPriority } from './testing/oracle';
import { randomDay, range } from './testing/random-days';
import { workbenchFor } from './workbench';

const seeds = (count) => range(count, (at) => at + 1);

describe('a tiny day', () => {
  test('has the plan that trying everything finds, whichever rules it mixes', () => {
    for (const seed of seeds(150)) {
      const problem = randomDay(seed);
      const { result, shortfalls } = solveRouting(problem);
      const best = bestOf(problem);
      const unmet = unmetByPriority(
        problem.orders,
        ({ id }) => shortfalls.find(({ order }) => order === id)?.unmet ?? 0,
      );
      const isAsCheap = Math.abs(result.totalCost - best.cost) < 0.011;
      expect({ seed, unmet, isAsCheap, proven: result.proven }).toEqual({
        seed,
        unmet: best.unmet,
        isAsCheap: true,
        proven: true,
      });
    }
  });

  test('is solved as well by a short search nine times in ten, and never better', () => {
    const misses = seeds(100).filter((seed) => {
      const problem = { ...randomDay(seed, { orders: 6, trucks: 3 }), iterations: 3000 };
      const bench = workbenchFor(buildModel(problem));
      const [exact, found] = [enumerate(bench), searchFrom(problem, bench, [], Date.now(), {})].map(
        ({ routes }) => ({
          unmet: unmetAfter(bench.model, routes),
          cost: Number(resultOf(writePlan(problem, bench, routes)).totalCost),
        }),
      );
      const loss = compareUnmet(found.unmet, exact.unmet) || found.cost - exact.cost;
      expect({ seed, isBetter: loss < -0.02 }).toEqual({ seed, isBetter: false });
      return loss > 0.02;
    });
    expect(misses.length).toBeLessThanOrEqual(10);
  });
});

describe('a larger day', () => {
  test.each([false, true])('passes the checker, and only ever improves (splits: %s)', (splits) => {
    for (const seed of seeds(10)) {
      const problem = { ...randomDay(seed, { orders: 25, trucks: 10, splits }), iterations: 1500 };
      const { plan, account } = planRoutes(problem);
      const last = account.improvements.at(-1);
      expect(plan.result).toMatchObject({ proven: false, unmet: last.unmet });
      expect({ seed, excess: Math.max(0, plan.result.totalCost - last.cost - 0.06) }).toEqual({
        seed,
        excess: 0,
      });
    }
  });

  test('has the same plan for the same iterations and seed, and another for another seed', () => {
    const tripsWith = (seed) =>
      solveRouting({ ...randomDay(3, { orders: 60, trucks: 30 }), iterations: 500, seed }).trips;
    expect(tripsWith(7)).toEqual(tripsWith(7));
    expect(tripsWith(7)).not.toEqual(tripsWith(8));
  });

  test('ends with its best plan when asked, and is abandoned when its progress throws', () => {
    const problem = { ...randomDay(3, { orders: 60, trucks: 30 }), searchSeconds: 3600 };
    const reports = [];
    const { result } = solveRouting(problem, {
      threads: 1,
      onProgress: (each) => reports.push(each),
      shouldFinish: () => reports.length === 2,
    });
    expect(reports).toHaveLength(2);
    expect(result.unmet).toBe(reports[1].unmet);
    const stop = () => {
      throw new Error('enough');
    };
    expect(() => solveRouting(problem, { threads: 1, onProgress: stop })).toThrow('enough');
  });
});

test('a day with no orders has an empty plan', () => {
  expect(solveRouting({ depots: [], customers: [], trucks: [], orders: [] })).toMatchObject({
    result: { outcome: 'complete', totalCost: '0', km: 0, trucksUsed: 0, proven: true },
    trips: [],
    shortfalls: [],
    warnings: [],
  });
});
