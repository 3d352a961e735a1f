import { toMicros } from '@haulplan/solver';
import type { Assignment } from '../../model/problem';
import type { Candidate } from './candidates';

export interface ValuedCandidate extends Candidate {
  /** Its task's reward and its gain. */
  exactWorth: bigint;
  worth: number;
  /** How much better its cost is than the worst. */
  gain: number;
}

export interface Valuation {
  candidatesOf: ValuedCandidate[][];
  /** For putting a crew on each task. Tasks of one priority have the same. */
  rewards: bigint[];
  /** The millionths of cost in a gain of 1. */
  unit: bigint;
}

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b));

/** How many crews each task can use. */
export const needsOf = ({ crews, tasks }: Assignment): number[] =>
  tasks.map(({ crewsNeeded = 1 }) => Math.min(crewsNeeded, crews.length));

export const exactWorthOf = (candidates: ValuedCandidate[]): bigint =>
  candidates.reduce((sum, { exactWorth }) => sum + exactWorth, 0n);

function valued(
  { task, cost, pinned, isInParent }: Candidate,
  reward: bigint,
  gain: bigint,
): ValuedCandidate {
  const exactWorth = reward + gain;
  return { task, cost, pinned, isInParent, exactWorth, worth: Number(exactWorth), gain: Number(gain) };
}

/**
 * Gives each candidate a whole number, so that the best roster is the one whose candidates add up to most. One more
 * task of a priority is worth more than all lower priorities and all differences in cost together.
 */
export function withWorth(problem: Assignment, candidatesOf: Candidate[][]): Valuation {
  const { tasks, objective } = problem;
  const needs = needsOf(problem);
  const gainsOf = candidatesOf.map((candidates) =>
    candidates.map(({ cost }) => toMicros(objective === 'maximize' ? cost : -cost)),
  );
  const gains = gainsOf.flat();
  const least = gains.reduce((a, b) => (a < b ? a : b));
  const range = gains.reduce((a, b) => (a > b ? a : b)) - least;
  const unit = gains.reduce((divisor, gain) => gcd(gain - least, divisor), 0n) || 1n;

  const needOf = new Map<number, number>();
  tasks.forEach(({ priority = 0 }, task) => needOf.set(priority, (needOf.get(priority) ?? 0) + needs[task]));
  const rewardOf = new Map<number, bigint>();
  let step = (range / unit) * BigInt(needs.reduce((a, b) => a + b)) + 1n;
  for (const [priority, need] of [...needOf].sort(([a], [b]) => a - b)) {
    rewardOf.set(priority, step);
    step *= BigInt(need + 1);
  }

  const rewards = tasks.map(({ priority = 0 }) => rewardOf.get(priority) ?? 0n);
  return {
    candidatesOf: candidatesOf.map((candidates, crew) =>
      candidates.map((each, at) => valued(each, rewards[each.task], (gainsOf[crew][at] - least) / unit)),
    ),
    rewards,
    unit,
  };
}

/** Adds to each of the parent's candidates so little that it only decides between rosters of equal worth. */
export function favouringParent({ candidatesOf, rewards }: Valuation): Omit<Valuation, 'unit'> {
  const scale = BigInt(candidatesOf.flat().filter(({ isInParent }) => isInParent).length + 1);
  const scaled = rewards.map((reward) => reward * scale);
  const favoured = (each: ValuedCandidate) =>
    valued(each, scaled[each.task], (each.exactWorth - rewards[each.task]) * scale + BigInt(each.isInParent));
  return { candidatesOf: candidatesOf.map((candidates) => candidates.map(favoured)), rewards: scaled };
}
