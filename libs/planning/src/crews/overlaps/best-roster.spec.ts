import fc from 'fast-check';
import { assignmentInput, revise, solvePlan } from '../..';
import { hours, listOf, restHours } from '../../testing/arbitraries';
import { collide } from '../../testing/crew-rules';
import { loadRosterOracle, searchWith, worthOfPlan, worthOfRoster } from '../../testing/roster-oracle';
import { bestRoster } from './best-roster';
import { BranchAndPrice } from './branch-and-price';
import { RosterSearch } from './roster-search';
import { Rostering } from './rostering';
import { withWorth } from './worth';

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
  const plan = solvePlan(input);
  expect(worthOfPlan(problem, plan)).toBe(best);
  expect(plan.result).toMatchObject({ proven: true, bound: plan.result.totalCost });
  expect(worthOfRoster(problem, searchWith(bestRoster, input).roster)).toBe(best);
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

test('branch and price alone finds and proves the best roster', () => {
  const alone = (problem, eligibility, candidatesOf, relaxed) => {
    const rostering = new Rostering(problem, eligibility, withWorth(problem, candidatesOf));
    const search = new RosterSearch(rostering, relaxed, []);
    const prices = new Float64Array(problem.tasks.length);
    Array.from(new BranchAndPrice(rostering, search.incumbent, search.bounds, prices).search());
    return search;
  };
  fc.assert(
    fc.property(busyDays, (problem) => {
      const { incumbent, isProven } = searchWith(alone, assignmentInput(problem));
      expect([worthOfRoster(problem, incumbent.roster), isProven]).toEqual([bestWorthOf(problem), true]);
    }),
    { seed: 9, numRuns: 40 },
  );
});

function expectValid({ crews, tasks, pairs = [] }, { shipments, shortfalls, customers }) {
  for (const crew of crews) {
    const own = shipments.filter(({ depot }) => depot === crew.id).map(({ customer }) => tasks[customer]);
    expect(own.length).toBeLessThanOrEqual(crew.capacity);
    expect(own.filter((task, at) => own.slice(0, at).some((other) => collide(task, other, crew)))).toEqual(
      [],
    );
  }
  for (const { crew, task } of pairs)
    expect(shipments).toContainEqual(expect.objectContaining({ depot: crew, customer: task }));
  expect(shortfalls).toHaveLength(customers.filter(({ unmet }) => unmet > 0).length);
}

test('a search that is ended at any step gives a valid roster, and claims nothing that is untrue', () => {
  const staffed = ({ customers }) =>
    [0, 1].map((level) => customers.reduce((sum, each) => sum + (each.priority === level) * each.served, 0));
  let unproven = 0;
  fc.assert(
    fc.property(busyDays, between(0, 40), fc.boolean(), (day, steps, isGain) => {
      const input = assignmentInput({ ...day, objective: isGain ? 'maximize' : 'minimize' });
      const best = solvePlan(input);
      const cut = solvePlan(input, { shouldFinish: () => steps-- <= 0 });
      expectValid(day, cut);
      const { proven, bound, totalCost } = cut.result;
      const sign = isGain ? -1 : 1;
      const staffsMost = `${staffed(cut)}` === `${staffed(best)}`;
      expect(staffsMost || cut.warnings[0].includes('staffs more')).toBe(true);
      expect(sign * bound).toBeLessThanOrEqual(sign * (staffsMost ? best.result.totalCost : totalCost));
      expect(!proven || (staffsMost && totalCost === best.result.totalCost)).toBe(true);
      if (!proven) unproven++;
    }),
    { seed: 10, numRuns: 200 },
  );
  expect(unproven).toBeGreaterThan(50);
});

function irregularDay(crewCount, taskCount, priorities = 1) {
  const sample = (arbitrary, length) => fc.sample(listOf(arbitrary, length), { seed: 1, numRuns: 1 })[0];
  return {
    crews: Array.from({ length: crewCount }, (_, at) => ({ id: `${at}`, capacity: 3 })),
    tasks: sample(window, taskCount).map((each, at) => ({
      id: `${at}`,
      window: each,
      priority: at % priorities,
    })),
    costs: sample(listOf(between(1, 100), taskCount), crewCount),
  };
}

test('a priority for each task does not stand in the way of a proof', () => {
  const day = irregularDay(90, 150, 150);
  const plan = solvePlan(assignmentInput({ ...day, searchSeconds: 60 }));
  expectValid(day, plan);
  expect(plan.result).toMatchObject({ outcome: 'complete', proven: true });
});

test('with no time to search, thousands of tasks still get a valid roster, and its warning says so', () => {
  const day = irregularDay(10, 2001, 3);
  const plan = solvePlan(assignmentInput({ ...day, searchSeconds: 0 }));
  expectValid(day, plan);
  expect(plan.result.proven).toBe(false);
  expect(plan.warnings).toEqual([expect.stringContaining('the best that the search found')]);
});
