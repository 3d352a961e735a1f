export interface Timing {
  ms: number;
  optimum: string;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

const WARM_UP_MS = 600;
const MEASURE_MS = 600;

/**
 * The median time of at least `runs` warm runs of each task, which returns its optimum. The tasks take turns, so
 * that a busy machine slows them alike.
 */
export function timeWarm(tasks: (() => string)[], runs = 7): Timing[] {
  repeat(tasks, 3, WARM_UP_MS);
  return repeat(tasks, runs, MEASURE_MS);
}

function repeat(tasks: (() => string)[], runs: number, leastMs: number): Timing[] {
  const results = tasks.map((task) => ({ task, taken: [] as number[], optimum: '' }));
  for (let run = 0, end = performance.now() + leastMs; run < runs || performance.now() < end; run++) {
    for (const result of results) {
      const start = performance.now();
      result.optimum = result.task();
      result.taken.push(performance.now() - start);
    }
  }
  return results.map(({ taken, optimum }) => ({ ms: median(taken), optimum }));
}

export function requireSameOptimum(a: Pick<Timing, 'optimum'>, b: Timing): void {
  if (a.optimum !== b.optimum) throw new Error(`The optima differ: ${a.optimum} and ${b.optimum}.`);
}
