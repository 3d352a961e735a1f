import { toMicros } from '@haulplan/solver';
import type { Assignment } from '../../model/problem';
import type { Candidate } from './candidates';

export interface ValuedCandidate extends Candidate {
  exactWorth: bigint;
  worth: number;
}

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b));

/** How many crews each task can use. */
export const needsOf = ({ crews, tasks }: Assignment): number[] =>
  tasks.map(({ crewsNeeded = 1 }) => Math.min(crewsNeeded, crews.length));

/**
 * Gives each candidate a whole number, so that the best roster is the one whose candidates add up to most. One more
 * task of a priority is worth more than all lower priorities and all differences in cost together.
 */
export function withWorth(problem: Assignment, candidatesOf: Candidate[][]): ValuedCandidate[][] {
  const { tasks, objective } = problem;
  const needs = needsOf(problem);
  const gainOf = ({ cost }: Candidate) => toMicros(objective === 'maximize' ? cost : -cost);
  const gains = candidatesOf.flat().map(gainOf);
  const least = gains.reduce((a, b) => (a < b ? a : b));
  const range = gains.reduce((a, b) => (a > b ? a : b)) - least;
  const unit = gains.reduce((divisor, gain) => gcd(gain - least, divisor), 0n) || 1n;

  const needOf = new Map<number, number>();
  tasks.forEach(({ priority = 0 }, task) => needOf.set(priority, (needOf.get(priority) ?? 0) + needs[task]));
  const worthOf = new Map<number, bigint>();
  let step = (range / unit) * BigInt(needs.reduce((a, b) => a + b)) + 1n;
  for (const [priority, need] of [...needOf].sort(([a], [b]) => a - b)) {
    worthOf.set(priority, step);
    step *= BigInt(need + 1);
  }

  return candidatesOf.map((candidates) =>
    candidates.map((candidate) => {
      const exactWorth =
        (worthOf.get(tasks[candidate.task].priority ?? 0) ?? 0n) + (gainOf(candidate) - least) / unit;
      return { ...candidate, exactWorth, worth: Number(exactWorth) };
    }),
  );
}

/** Adds to each of the parent's candidates so little that it only decides between rosters of equal worth. */
export function favouringParent(candidatesOf: ValuedCandidate[][]): ValuedCandidate[][] {
  const scale = BigInt(candidatesOf.flat().filter(({ isInParent }) => isInParent).length + 1);
  return candidatesOf.map((candidates) =>
    candidates.map((candidate) => {
      const exactWorth = candidate.exactWorth * scale + BigInt(candidate.isInParent);
      return { ...candidate, exactWorth, worth: Number(exactWorth) };
    }),
  );
}
