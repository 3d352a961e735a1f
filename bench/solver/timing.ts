export interface Timing {
  ms: number;
  optimum: string;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

const WARM_UP_MS = 400;
const MEASURE_MS = 600;

/** The median of at least `runs` warm runs. `solve` returns the optimum. */
export function timeWarm(solve: () => string, runs = 7): Timing {
  repeat(solve, 1, WARM_UP_MS);
  return repeat(solve, runs, MEASURE_MS);
}

function repeat(solve: () => string, runs: number, leastMs: number): Timing {
  const times: number[] = [];
  let optimum = '';
  for (const end = performance.now() + leastMs; times.length < runs || performance.now() < end;) {
    const start = performance.now();
    optimum = solve();
    times.push(performance.now() - start);
  }
  return { ms: median(times), optimum };
}
