import type { RoutingProblem } from '../problem';

const MOST_DEFAULT_SECONDS = 60;
/** About what one thread does. It only guides the temperature. */
const TYPICAL_STEPS_PER_SECOND = 100_000;

/** 2 s for 100 orders, and 15 s for 1,000. */
const defaultSeconds = (orders: number) =>
  Math.min(MOST_DEFAULT_SECONDS, Math.max(0.5, 2 * (orders / 100) ** 0.875));

/** A replan starts from a good plan, and someone is waiting for it. */
export const replanSecondsOf = (orders: number): number =>
  Math.max(0.3, Math.round(15 * defaultSeconds(orders)) / 100);

/** More steps than this do a small day no good. */
const enoughSteps = (orders: number) => 20_000 + 20 * orders ** 3;

/** The longest that a problem will be searched. With `iterations` alone, that is not known. */
export function searchSecondsOf({
  searchSeconds,
  iterations,
  orders,
}: Pick<RoutingProblem, 'searchSeconds' | 'iterations' | 'orders'>): number {
  return searchSeconds ?? (iterations === undefined ? defaultSeconds(orders.length) : Infinity);
}

export function expectedSecondsOf(problem: Parameters<typeof searchSecondsOf>[0]): number {
  return Math.min(
    searchSecondsOf(problem),
    (problem.iterations ?? enoughSteps(problem.orders.length)) / TYPICAL_STEPS_PER_SECOND,
  );
}

/** How much search there is to be, in time or in steps, and how much of it has been spent. */
export class Budget {
  readonly iterations: number;
  /** The plan must not depend on the machine. */
  readonly isRepeatable: boolean;
  readonly expectedSeconds: number;
  spentIterations = 0;
  private readonly deadline: number;

  constructor(
    problem: RoutingProblem,
    /** An order that may be split counts as several. */
    pieces: number,
    readonly started: number,
  ) {
    this.iterations = problem.iterations ?? enoughSteps(pieces);
    this.isRepeatable = problem.iterations !== undefined;
    this.deadline = started + 1000 * searchSecondsOf(problem);
    this.expectedSeconds = Math.min(searchSecondsOf(problem), this.iterations / TYPICAL_STEPS_PER_SECOND);
  }

  /** From 0 to 1. */
  get spent(): number {
    const time =
      this.deadline > this.started ? (Date.now() - this.started) / (this.deadline - this.started) : 1;
    const steps = this.iterations > 0 ? this.spentIterations / this.iterations : 1;
    return Math.min(1, this.isRepeatable && time < 1 ? steps : Math.max(time, steps));
  }

  /** The limits of each of so many tasks that together take the spent share up to this. */
  until(share: number, tasks: number): { iterations: number; deadline: number } {
    return {
      iterations: Math.max(1, Math.ceil((share * this.iterations - this.spentIterations) / tasks)),
      deadline: this.isRepeatable ? this.deadline : this.started + share * (this.deadline - this.started),
    };
  }
}
