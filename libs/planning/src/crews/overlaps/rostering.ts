import type { Assignment } from '../../model/problem';
import type { Eligibility } from '../eligibility';
import { DutyChooser } from './best-duty';
import type { Roster } from './candidates';
import { needsOf, type Valuation, type ValuedCandidate } from './worth';

/** A part of the search. It pauses often, and yields how much arithmetic it did since the last pause. */
export type Searching<Result = void> = Generator<number, Result>;

/** Each crew's candidates. */
export type Candidates = ValuedCandidate[][];

/** The problem as all parts of the search see it. */
export class Rostering {
  readonly candidatesOf: Candidates;
  readonly rewards: bigint[];
  readonly needs: number[];
  readonly capacities: number[];
  /** Of each task's priority, from 0 for the lowest. */
  readonly ranks: number[];
  readonly mostGain: number;

  constructor(
    problem: Assignment,
    readonly eligibility: Eligibility,
    { candidatesOf, rewards }: Omit<Valuation, 'unit'>,
  ) {
    this.candidatesOf = candidatesOf;
    this.rewards = rewards;
    this.needs = needsOf(problem);
    this.capacities = problem.crews.map(({ capacity = 1 }) => capacity);
    const priorities = problem.tasks.map(({ priority = 0 }) => priority);
    const rankOf = new Map([...new Set(priorities)].sort((a, b) => a - b).map((each, rank) => [each, rank]));
    this.ranks = priorities.map((priority) => rankOf.get(priority) ?? 0);
    this.mostGain = candidatesOf.flat().reduce((most, { gain }) => Math.max(most, gain), 0);
  }

  choosers(candidatesOf: Candidates, worthOf?: (candidate: ValuedCandidate) => number): DutyChooser[] {
    const { windows, rests } = this.eligibility;
    return candidatesOf.map(
      (candidates, crew) =>
        new DutyChooser(candidates, { capacity: this.capacities[crew], rest: rests[crew], windows }, worthOf),
    );
  }

  dutiesOf(roster: Roster): Candidates {
    return roster.map((tasks, crew) => this.candidatesOf[crew].filter(({ task }) => tasks.includes(task)));
  }

  /**
   * Put any price on each task and let every crew choose its most profitable duty: their profits and the prices of
   * all that is needed add up to at least the worth of any roster. This leaves room for every rounding error.
   */
  boundAt(prices: Float64Array, choosers: DutyChooser[], dearest: number): number {
    let bound = 0;
    let size = 0;
    let terms = this.needs.length;
    this.needs.forEach((need, task) => {
      bound += need * prices[task];
      size += need * (prices[task] + dearest);
    });
    for (const { profit, duty } of choosers) {
      bound += profit;
      size += Math.abs(profit);
      terms += duty.length + 1;
    }
    return bound + 2 * terms * Number.EPSILON * size;
  }
}
