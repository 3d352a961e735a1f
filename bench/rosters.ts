import { assignmentInput, solvePlan, TooManyOverlaps } from '@haulplan/planning';
import { quantile } from './service/measure';
import { between, type Random, seeded } from './solver/problems';

const DAYS = 5;
const SIZES = [
  { crews: 10, tasks: 30, capacity: 3 },
  { crews: 20, tasks: 60, capacity: 4 },
  { crews: 50, tasks: 120, capacity: 3 },
  { crews: 100, tasks: 250, capacity: 3 },
];
const SHIFT_SIZES = [
  { crews: 100, tasks: 250, capacity: 3, late: 1 },
  { crews: 100, tasks: 250, capacity: 3, late: 5 },
  { crews: 100, tasks: 250, capacity: 3, late: 15 },
  { crews: 300, tasks: 600, capacity: 3, late: 1 },
];

type Size = (typeof SIZES)[number];
/** A task's start and end, in half hours. */
type Timing = (task: number, random: Random) => [number, number];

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

function dayOf({ crews, tasks, capacity }: Size, timing: Timing, seed: number) {
  const random = seeded(seed);
  const halfHour = (count: number) => new Date(Date.UTC(2027, 2, 1, 6, 30 * count)).toISOString();
  return assignmentInput({
    crews: Array.from({ length: crews }, (_, at) => ({ id: `K${at}`, capacity })),
    tasks: Array.from({ length: tasks }, (_, at) => {
      const [from, to] = timing(at, random).map(halfHour);
      return { id: `T${at}`, window: { from, to } };
    }),
    costs: Array.from({ length: crews }, () => Array.from({ length: tasks }, () => between(random, 1, 100))),
  });
}

function measure(size: Size, timing: Timing) {
  let refused = 0;
  const times = Array.from({ length: DAYS }, (_, day) => {
    const start = performance.now();
    try {
      solvePlan(dayOf(size, timing, day + 1));
    } catch (error) {
      if (!(error instanceof TooManyOverlaps)) throw error;
      refused++;
    }
    return performance.now() - start;
  });
  return { ...size, 'median ms': quantile(times, 0.5), 'worst ms': quantile(times, 1), refused };
}

export function benchRosters(): void {
  console.log(`Crews for tasks that overlap irregularly, on ${DAYS} days of each size`);
  console.table(SIZES.map((size) => measure(size, irregular)));
  console.log('Crews for three shifts, with tasks that run late');
  console.table(SHIFT_SIZES.map((size) => measure(size, inShifts(size.late))));
}
