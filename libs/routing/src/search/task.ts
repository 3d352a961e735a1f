import type { Engine } from './engine';
import type { Draft, Penalties, Region, State } from './region';

/** Steps between two looks at the clock. */
const STRIDE = 128;

/** A stretch of annealing on one region. Unless its time runs out, its outcome depends on nothing else. */
export interface Task {
  region: Region;
  seed: number;
  penalties: Penalties;
  temperatures: { from: number; to: number };
  iterations: number;
  /** By `Date.now()`, which all threads share. */
  deadline: number;
}

export interface Outcome {
  state: State;
  best: Draft | null;
  iterations: number;
}

export function runTask(
  engine: Engine,
  { region, seed, penalties, temperatures: { from, to }, ...limits }: Task,
): Outcome {
  engine.load(region, seed, penalties);
  engine.begin();
  const started = Date.now();
  let iterations = 0;
  for (let done = 0; done < 1;) {
    const steps = Math.min(STRIDE, limits.iterations - iterations);
    // The last digits of a power may differ between machines.
    engine.anneal(steps, Math.fround(from * (to / from) ** done));
    iterations += steps;
    done = Math.max(
      iterations / limits.iterations,
      (Date.now() - started) / Math.max(1, limits.deadline - started),
    );
  }
  return { state: engine.state(), best: engine.best(), iterations };
}
