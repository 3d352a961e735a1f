import { assignmentInput, solvePlan } from '@haulplan/planning';
import { quantile } from './service/measure';
import { between, type Random, seeded } from './solver/problems';

const DAYS = 5;

/** A task's start and end, in half hours. */
type Timing = (task: number, random: Random) => [number, number];

interface Shape {
  name: string;
  timing: Timing;
  crews: number;
  tasks: number;
  capacity: number;
  restHours?: number;
  priorities?: number;
  byDistance?: boolean;
}

/** One to three hours from any half hour of nine. */
const irregular: Timing = (_task, random) => {
  const start = between(random, 0, 17);
  return [start, start + between(random, 2, 6)];
};

/** Three shifts of four hours, and some tasks of the second that run an hour into the third. */
const inShifts =
  (late: number): Timing =>
  (task) => {
    const shift = task % 3;
    return [8 * shift, 8 * shift + (shift === 1 && task < 3 * late ? 10 : 8)];
  };

/** Three shifts of eight hours on each of seven days. */
const week: Timing = (task) => [16 * (task % 21), 16 * (task % 21) + 16];

const HUNDRED = { crews: 100, tasks: 250, capacity: 3 };
export const SHAPES: Shape[] = [
  { name: 'Irregular', timing: irregular, crews: 20, tasks: 60, capacity: 4 },
  { name: 'Irregular', timing: irregular, crews: 50, tasks: 120, capacity: 3 },
  { name: 'Irregular', timing: irregular, ...HUNDRED },
  { name: 'Irregular, distances', timing: irregular, ...HUNDRED, byDistance: true },
  { name: 'Irregular, short', timing: irregular, crews: 60, tasks: 250, capacity: 4, priorities: 3 },
  { name: 'Irregular', timing: irregular, crews: 400, tasks: 1000, capacity: 3 },
  { name: 'A week, 11 h of rest', timing: week, crews: 20, tasks: 105, capacity: 6, restHours: 11 },
  { name: 'Shifts, 1 late', timing: inShifts(1), ...HUNDRED },
  { name: 'Shifts, 15 late', timing: inShifts(15), ...HUNDRED },
  { name: 'Shifts, 1 late', timing: inShifts(1), crews: 300, tasks: 600, capacity: 3 },
];

function costsOf({ crews, tasks, byDistance }: Shape, random: Random): number[][] {
  if (!byDistance)
    return Array.from({ length: crews }, () => Array.from({ length: tasks }, () => between(random, 1, 100)));
  const [homes, sites] = [crews, tasks].map((length) =>
    Array.from({ length }, () => [between(random, 0, 10_000), between(random, 0, 10_000)]),
  );
  return homes.map(([x, y]) => sites.map(([toX, toY]) => Math.round(Math.hypot(toX - x, toY - y)) / 100));
}

export function dayOf(shape: Shape, seed: number) {
  const { crews, tasks, capacity, restHours, priorities = 1, timing } = shape;
  const random = seeded(seed);
  const halfHour = (count: number) => new Date(Date.UTC(2027, 2, 1, 6, 30 * count)).toISOString();
  return assignmentInput({
    crews: Array.from({ length: crews }, (_, at) => ({ id: `K${at}`, capacity, restHours })),
    tasks: Array.from({ length: tasks }, (_, at) => {
      const [from, to] = timing(at, random).map(halfHour);
      return { id: `T${at}`, window: { from, to }, priority: at % priorities };
    }),
    costs: costsOf(shape, random),
  });
}

function measure(shape: Shape) {
  const { name, crews, tasks, capacity } = shape;
  const results = Array.from({ length: DAYS }, (_, day) => solvePlan(dayOf(shape, day + 1)).result);
  const times = results.map(({ solveMs }) => solveMs);
  const gaps = results.map(({ totalCost, bound }) => 100 * (Number(totalCost) / Number(bound) - 1));
  return {
    name,
    crews,
    tasks,
    capacity,
    'median ms': quantile(times, 0.5),
    'worst ms': quantile(times, 1),
    proven: results.filter(({ proven }) => proven).length,
    'worst gap %': Math.max(...gaps).toFixed(2),
  };
}

export function benchRosters(): void {
  console.log(`Crews for tasks that overlap, on ${DAYS} days of each kind`);
  console.table(SHAPES.map(measure));
}
