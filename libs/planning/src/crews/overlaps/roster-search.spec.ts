import fc from 'fast-check';
import loadHighs from 'highs';
import { assignmentInput, revise, solvePlan, TooManyOverlaps } from '../..';
import { hours } from '../../testing/arbitraries';
import { collide } from '../../testing/crew-rules';

const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const window = fc.tuple(between(0, 9), between(2, 6)).map(([from, length]) => hours(from, from + length));

const busyDays = fc
  .record({
    capacities: listOf(between(1, 4), 5),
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
  .map(({ capacities, tasks, costs, isPinned }) => ({
    crews: capacities.map((capacity, at) => ({ id: `${at}`, capacity })),
    tasks: tasks.map((task, at) => ({ id: `${at}`, ...task })),
    costs,
    pairs: isPinned && costs[0][0] !== null ? [{ crew: '0', task: '0', pinned: true }] : [],
  }));

const worthOf = ({ tasks, costs, before = [] }, crew, task) =>
  32 * (2000 * 30 ** tasks[task].priority - costs[crew][task]) +
  before.filter(({ depot, customer }) => depot === `${crew}` && customer === `${task}`).length;

function integerProgram(problem) {
  const { crews, tasks, costs, pairs } = problem;
  const open = costs.flatMap((row, crew) =>
    row.flatMap((cost, task) => (cost === null ? [] : [{ crew, task, name: `x${crew}_${task}` }])),
  );
  const atMost = (most, cells) =>
    cells.length > 0 ? [`${cells.map(({ name }) => name).join(' + ')} <= ${most}`] : [];
  return [
    'Maximize',
    open.map(({ crew, task, name }) => `${worthOf(problem, crew, task)} ${name}`).join(' + '),
    'Subject To',
    ...crews.flatMap(({ capacity }, at) =>
      atMost(
        capacity,
        open.filter(({ crew }) => crew === at),
      ),
    ),
    ...tasks.flatMap(({ crewsNeeded }, at) =>
      atMost(
        crewsNeeded,
        open.filter(({ task }) => task === at),
      ),
    ),
    ...open.flatMap((a) =>
      open
        .filter((b) => a.crew === b.crew && a.task < b.task && collide(tasks[a.task], tasks[b.task]))
        .flatMap((b) => atMost(1, [a, b])),
    ),
    ...pairs.map(() => 'x0_0 = 1'),
    'Binary',
    ...open.map(({ name }) => name),
    'End',
  ].join('\n');
}

test('on busy days the roster is as good as the one that HiGHS finds', async () => {
  const highs = await loadHighs();
  fc.assert(
    fc.property(busyDays, (problem) => {
      const { shipments } = solvePlan(assignmentInput(problem));
      const best = highs.solve(integerProgram(problem), { mip_rel_gap: 0 }).ObjectiveValue;
      expect(shipments.reduce((sum, { depot, customer }) => sum + worthOf(problem, depot, customer), 0)).toBe(
        Math.round(best),
      );
    }),
    { seed: 5, numRuns: 80 },
  );
});

test('on busy days a replan keeps as much of its parent as HiGHS can', async () => {
  const highs = await loadHighs();
  fc.assert(
    fc.property(busyDays, (varied) => {
      const problem = { ...varied, costs: varied.costs.map((row) => row.map((cost) => cost && 1)) };
      const input = assignmentInput(problem);
      const parent = { ...input, ...solvePlan(input) };
      const revised = revise(parent, { crews: [{ id: '4', capacity: 1 }] });
      const { shipments } = solvePlan({ problem: revised, table: input.table });
      const changed = { ...problem, crews: revised.crews, before: parent.shipments };
      const best = highs.solve(integerProgram(changed), { mip_rel_gap: 0, mip_abs_gap: 0 }).ObjectiveValue;
      expect(shipments.reduce((sum, { depot, customer }) => sum + worthOf(changed, depot, customer), 0)).toBe(
        Math.round(best),
      );
    }),
    { seed: 6, numRuns: 40 },
  );
});

test('a search too large to finish is refused with its reason', () => {
  const tasks = Array.from({ length: 2001 }, (_, at) => ({
    id: `${at}`,
    window: [hours(0, 2), hours(1, 4), hours(3, 5)][at % 3],
  }));
  const costs = [tasks.map((_, at) => (at % 3 === 0 ? 9 : 1))];
  expect(() => solvePlan(assignmentInput({ crews: [{ id: 'K', capacity: 2 }], tasks, costs }))).toThrow(
    TooManyOverlaps,
  );
});
