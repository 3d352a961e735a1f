import fc from 'fast-check';
import { assignmentInput, revise, solvePlan, TooManyOverlaps } from '../..';
import { hours, listOf, restHours } from '../../testing/arbitraries';
import { loadRosterOracle, searchWith, worthOfPlan, worthOfRoster } from '../../testing/roster-oracle';
import { bestRoster } from './best-roster';

const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const window = fc.tuple(between(0, 9), between(2, 6)).map(([from, length]) => hours(from, from + length));

const busyDays = fc
  .record({
    capacities: listOf(between(1, 4), 5),
    rests: listOf(restHours, 5),
    tasks: listOf(
      fc.record({
        window: fc.option(window, { nil: undefined, freq: 12 }),
        priority: between(0, 1),
        crewsNeeded: fc.constantFrom(1, 1, 1, 2),
      }),
      14,
    ),
    costs: listOf(listOf(fc.option(between(-5, 30), { freq: 10 }), 14), 5),
    isPinned: fc.boolean(),
  })
  .map(({ capacities, rests, tasks, costs, isPinned }) => ({
    crews: capacities.map((capacity, at) => ({ id: `${at}`, capacity, restHours: rests[at] })),
    tasks: tasks.map((task, at) => ({ id: `${at}`, ...task })),
    costs,
    pairs: isPinned && costs[0][0] !== null ? [{ crew: '0', task: '0', pinned: true }] : [],
  }));

let bestWorthOf;
beforeAll(async () => {
  bestWorthOf = await loadRosterOracle();
});

function expectBest(problem, input) {
  const best = bestWorthOf(problem);
  expect(worthOfPlan(problem, solvePlan(input))).toBe(best);
  expect(worthOfRoster(problem, searchWith(bestRoster, input))).toBe(best);
}

test('on busy days the roster is as good as the one that HiGHS finds', () => {
  fc.assert(
    fc.property(busyDays, (problem) => expectBest(problem, assignmentInput(problem))),
    { seed: 5, numRuns: 80 },
  );
});

test('on busy days a replan keeps as much of its parent as HiGHS can', () => {
  fc.assert(
    fc.property(busyDays, (varied) => {
      const problem = { ...varied, costs: varied.costs.map((row) => row.map((cost) => cost && 1)) };
      const input = assignmentInput(problem);
      const parent = { ...input, ...solvePlan(input) };
      const revised = revise(parent, { crews: [{ id: '4', capacity: 1 }] });
      expectBest(
        { ...problem, crews: revised.crews, before: parent.shipments },
        { ...input, problem: revised },
      );
    }),
    { seed: 6, numRuns: 40 },
  );
});

test('a search too large to finish is refused with its reason', () => {
  const crews = Array.from({ length: 10 }, (_, at) => ({ id: `${at}`, capacity: 2 }));
  const tasks = Array.from({ length: 2001 }, (_, at) => ({
    id: `${at}`,
    window: [hours(0, 2), hours(1, 4), hours(3, 5)][at % 3],
  }));
  const costs = crews.map(() => tasks.map((_, at) => (at % 3 === 0 ? 9 : 1)));
  expect(() => solvePlan(assignmentInput({ crews, tasks, costs }))).toThrow(TooManyOverlaps);
});
