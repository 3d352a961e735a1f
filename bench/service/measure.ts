export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function timedRuns(runs: number, work: () => Promise<unknown>): Promise<number[]> {
  const times: number[] = [];
  while (times.length < runs) times.push(await timed(work));
  return times;
}

export const rounded = (value: number): number => Number(value.toPrecision(3));

export const quantile = (times: number[], share: number): number =>
  rounded(times.toSorted((a, b) => a - b)[Math.ceil(times.length * share) - 1]);
