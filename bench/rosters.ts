import { assignmentInput, solvePlan, TooManyOverlaps } from '@haulplan/planning';
import { quantile } from './service/measure';
import { between, seeded } from './solver/problems';

const DAYS = 5;
const SIZES = [
  { crews: 10, tasks: 30, capacity: 3 },
  { crews: 20, tasks: 60, capacity: 4 },
  { crews: 50, tasks: 120, capacity: 3 },
  { crews: 100, tasks: 250, capacity: 3 },
];

/** Tasks of one to three hours that start on any half hour of nine, at random costs. */
function busyDay({ crews, tasks, capacity }: (typeof SIZES)[number], seed: number) {
  const random = seeded(seed);
  const halfHour = (count: number) => new Date(Date.UTC(2027, 2, 1, 6, 30 * count)).toISOString();
  return assignmentInput({
    crews: Array.from({ length: crews }, (_, at) => ({ id: `K${at}`, capacity })),
    tasks: Array.from({ length: tasks }, (_, at) => {
      const start = between(random, 0, 17);
      return { id: `T${at}`, window: { from: halfHour(start), to: halfHour(start + between(random, 2, 6)) } };
    }),
    costs: Array.from({ length: crews }, () => Array.from({ length: tasks }, () => between(random, 1, 100))),
  });
}

export function benchRosters(): void {
  const rows = SIZES.map((size) => {
    let refused = 0;
    const times = Array.from({ length: DAYS }, (_, day) => {
      const start = performance.now();
      try {
        solvePlan(busyDay(size, day + 1));
      } catch (error) {
        if (!(error instanceof TooManyOverlaps)) throw error;
        refused++;
      }
      return performance.now() - start;
    });
    return { ...size, 'median ms': quantile(times, 0.5), 'worst ms': quantile(times, 1), refused };
  });
  console.log(`Crews for tasks that overlap irregularly, on ${DAYS} days of each size`);
  console.table(rows);
}
