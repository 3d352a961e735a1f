import fc from 'fast-check';
import { assignmentInput, revise, solvePlan } from '../..';
import { hours, listOf } from '../../testing/arbitraries';
import { collide } from '../../testing/crew-rules';
import { loadRosterOracle, searchWith, worthOfRoster } from '../../testing/roster-oracle';
import { searchShifts } from './shift-search';

const SHIFTS = [hours(4, 8), hours(8, 12), hours(12, 16)];
const LATE = hours(8, 13);

const dayOfShifts = (costs) => ({
  crews: costs.map((_, at) => ({ id: `${at}`, capacity: 3 })),
  tasks: costs[0].map((_, at) => ({ id: `${at}`, window: SHIFTS[at % 3] })),
  costs,
});

/** Some tasks of the second shift run into their crews' third. */
function runningLate(problem, count) {
  const input = assignmentInput(problem);
  const parent = { ...input, ...solvePlan(input) };
  const [second, third] = [1, 2].map((shift) =>
    parent.shipments.filter(({ customer }) => customer % 3 === shift),
  );
  const late = second.filter(({ depot }) => third.some((next) => next.depot === depot)).slice(0, count);
  const revised = revise(parent, { tasks: late.map(({ customer }) => ({ id: customer, window: LATE })) });
  return { before: parent.shipments, input: { ...input, problem: revised } };
}

test('with tasks running late, the roster is as good as that of HiGHS, and keeps as much', async () => {
  const bestWorthOf = await loadRosterOracle();
  const costs = fc
    .tuple(fc.integer({ min: 12, max: 19 }), fc.constantFrom(2, 30))
    .chain(([tasks, max]) => listOf(listOf(fc.noBias(fc.integer({ min: 1, max })), tasks), 6));
  let branched = 0;
  fc.assert(
    fc.property(costs, fc.integer({ min: 1, max: 2 }), (matrix, count) => {
      const { before, input } = runningLate(dayOfShifts(matrix), count);
      const roster = searchWith(searchShifts, input, { onProgress: () => branched++ });
      fc.pre(roster !== undefined);
      const changed = { ...input.problem, costs: matrix, before };
      expect(worthOfRoster(changed, roster)).toBe(bestWorthOf(changed));
    }),
    { seed: 7, numRuns: 60, maxSkipsPerRun: 1 },
  );
  expect(branched).toBeGreaterThan(200);
});

test('where some crews must rest between shifts, the roster is as good as that of HiGHS', async () => {
  const bestWorthOf = await loadRosterOracle();
  const costs = listOf(listOf(fc.noBias(fc.integer({ min: 1, max: 30 })), 9), 6);
  let branched = 0;
  fc.assert(
    fc.property(costs, listOf(fc.constantFrom(0, 0, 0, 4, 5), 6), (matrix, rests) => {
      const day = dayOfShifts(matrix);
      const problem = { ...day, crews: day.crews.map((crew, at) => ({ ...crew, restHours: rests[at] })) };
      const roster = searchWith(searchShifts, assignmentInput(problem), { onProgress: () => branched++ });
      fc.pre(roster !== undefined);
      expect(worthOfRoster(problem, roster)).toBe(bestWorthOf(problem));
    }),
    { seed: 8, numRuns: 60, maxSkipsPerRun: 1 },
  );
  expect(branched).toBeGreaterThan(20);
});

test('among 100 crews, a task that runs late changes one pair', () => {
  const costs = Array.from({ length: 100 }, () => Array(250).fill(1));
  const { before, input } = runningLate(dayOfShifts(costs), 1);
  const { shipments, result } = solvePlan(input);
  const late = input.problem.tasks.findIndex(
    ({ window }) => window.from === LATE.from && window.to === LATE.to,
  );
  const crew = shipments.find(({ customer }) => customer === `${late}`).depot;
  const others = shipments.filter(({ depot, customer }) => depot === crew && customer !== `${late}`);
  expect(others.filter(({ customer }) => collide(input.problem.tasks[customer], { window: LATE }))).toEqual(
    [],
  );
  expect(result.outcome).toBe('complete');
  const pairs = new Set(before.map(({ depot, customer }) => `${depot} ${customer}`));
  expect(shipments.filter(({ depot, customer }) => !pairs.has(`${depot} ${customer}`))).toHaveLength(1);
});

test('it gives up where the branches multiply, also when nobody follows its progress', () => {
  const windows = [hours(0, 2), hours(1, 4), hours(3, 5)];
  const crews = ['0', '1'].map((id) => ({ id, capacity: 2 }));
  const tasks = Array.from({ length: 12 }, (_, at) => ({ id: `${at}`, window: windows[at % 3] }));
  const costs = crews.map(() => tasks.map((_, at) => (at % 3 === 0 ? 9 : 1)));
  expect(searchWith(searchShifts, assignmentInput({ crews, tasks, costs }))).toBeUndefined();
});
