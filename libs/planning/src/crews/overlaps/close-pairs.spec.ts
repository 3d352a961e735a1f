import fc from 'fast-check';
import { assignmentInput, checkInput, revise, solvePlan } from '../..';
import { crewProblems, hours, SEEDED } from '../../testing/arbitraries';
import { collide, fits } from '../../testing/crew-rules';

const solve = (problem) => solvePlan(assignmentInput(problem));

/** More is better: what priorities 2, 1 and 0 get, then the cost, and then the pairs kept from `problem.before`. */
function worthOf(problem, pairs) {
  const kept = pairs.filter(([crew, task]) =>
    problem.before?.some(({ depot, customer }) => depot === crew.id && customer === task.id),
  );
  const cost = pairs.reduce(
    (sum, [crew, task]) => sum + problem.costs[problem.crews.indexOf(crew)][problem.tasks.indexOf(task)],
    0,
  );
  const served = pairs.reduce((sum, [, task]) => sum + 1000 * 100 ** (task.priority ?? 0), 0);
  return served + (problem.objective === 'maximize' ? cost : -cost) + kept.length / 64;
}

function canAdd(problem, pairs, [crew, task]) {
  const own = pairs.filter(([other]) => other === crew);
  return (
    fits(problem, crew, task) &&
    own.length < crew.capacity &&
    !own.some(([, other]) => collide(task, other, crew)) &&
    pairs.filter(([, other]) => other === task).length < (task.crewsNeeded ?? 1)
  );
}

function bestByBruteForce(
  problem,
  left = problem.crews.flatMap((crew) => problem.tasks.map((task) => [crew, task])),
  pairs = [],
) {
  if (left.length === 0) return worthOf(problem, pairs);
  const [next, ...rest] = left;
  const without = bestByBruteForce(problem, rest, pairs);
  return canAdd(problem, pairs, next)
    ? Math.max(without, bestByBruteForce(problem, rest, [...pairs, next]))
    : without;
}

const pairsOf = ({ crews, tasks }, shipments) =>
  shipments.map(({ depot, customer }) => [
    crews.find(({ id }) => id === depot),
    tasks.find(({ id }) => id === customer),
  ]);

test('the roster double-books no one, and is as good as the best of all rosters', () => {
  let searched = 0;
  fc.assert(
    fc.property(crewProblems, (problem) => {
      const { shipments, warnings } = solve(problem);
      const pairs = pairsOf(problem, shipments);
      expect(pairs.filter((pair, at) => !canAdd(problem, pairs.slice(0, at), pair))).toEqual([]);
      expect(worthOf(problem, pairs)).toBe(bestByBruteForce(problem));
      searched += warnings.length;
    }),
    SEEDED,
  );
  expect(searched).toBeGreaterThan(100);
});

test('of the best rosters, a replan takes one that keeps most of its parent', () => {
  fc.assert(
    fc.property(crewProblems, fc.nat(3), (varied, capacity) => {
      const problem = { ...varied, costs: varied.costs.map((row) => row.map((cost) => cost && cost % 2)) };
      const input = assignmentInput(problem);
      const parent = { ...input, ...solvePlan(input) };
      const revised = revise(parent, { crews: [{ id: 'K0', capacity }] });
      const { shipments } = solvePlan({ problem: revised, table: input.table });
      const changed = { ...problem, crews: revised.crews, before: parent.shipments };
      expect(worthOf(changed, pairsOf(changed, shipments))).toBe(bestByBruteForce(changed));
    }),
    SEEDED,
  );
});

const oneCrew = (windows, more = {}) => ({
  crews: [{ id: 'K', capacity: 3 }],
  tasks: windows.map((window, at) => ({ id: `T${at}`, window })),
  costs: [windows.map((_, at) => at + 1)],
  ...more,
});

test('a task may start as another ends', () => {
  expect(solve(oneCrew([hours(6, 8), hours(8, 10)])).result.outcome).toBe('complete');
});

test('a pin wins over a cheaper task that overlaps it', () => {
  const plan = solve(
    oneCrew([hours(6, 9), hours(8, 10)], { pairs: [{ crew: 'K', task: 'T1', pinned: true }] }),
  );
  expect(plan.shipments.map(({ customer }) => customer)).toEqual(['T1']);
  expect(plan.shortfalls).toMatchObject([{ customer: 'T0', reason: 'overlap' }]);
});

test('pins that overlap are refused', () => {
  const pairs = ['T0', 'T1'].map((task) => ({ crew: 'K', task, pinned: true }));
  expect(() => checkInput(assignmentInput(oneCrew([hours(6, 9), hours(8, 10)], { pairs })))).toThrow(
    'Crew "K" is pinned to task "T1", but also to "T0", which overlaps it.',
  );
});

const rested = (restHours, more = {}) =>
  oneCrew([hours(0, 4), hours(15, 20)], { crews: [{ id: 'K', capacity: 2, restHours }], ...more });

test('a task may start as the rest after another ends, and no sooner', () => {
  expect(solve(rested(11)).result.outcome).toBe('complete');
  expect(solve(rested(11.01)).shortfalls).toMatchObject([
    { customer: 'T1', reason: 'overlap', message: expect.stringContaining('too little rest') },
  ]);
});

test('pins that leave too little rest, or fall in an absence, are refused', () => {
  const pairs = ['T0', 'T1'].map((task) => ({ crew: 'K', task, pinned: true }));
  expect(() => checkInput(assignmentInput(rested(12, { pairs })))).toThrow(
    'but also to "T0", which leaves less than its 12 h of rest.',
  );
  const crews = [{ id: 'K', capacity: 2, unavailable: [hours(19, 22)] }];
  expect(() => checkInput(assignmentInput(rested(0, { crews, pairs })))).toThrow(
    'pinned to task "T1", but is not available',
  );
});

test('a day of shifts needs no branching, however many crews it has', () => {
  const shifts = [hours(0, 8), hours(8, 16), hours(16, 23)];
  const crews = Array.from({ length: 60 }, (_, at) => ({ id: `K${at}`, capacity: 2 }));
  const tasks = Array.from({ length: 120 }, (_, at) => ({ id: `T${at}`, window: shifts[at % 3] }));
  const costs = crews.map((_, crew) => tasks.map((_, task) => (crew * 37 + task * task * 11) % 101));
  expect(solve({ crews, tasks, costs }).result).toMatchObject({ outcome: 'complete', served: 120 });
});
