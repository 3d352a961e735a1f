import type { Problem } from '../model/problem';
import { type Fact, factsOf } from './facts';

const byKey = (problem: Problem) =>
  new Map(Array.from(factsOf(problem), (fact) => [`${fact.subject}\n${fact.field ?? ''}`, fact]));

const isNested = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

function areEqual(a: unknown, b: unknown): boolean {
  if (!isNested(a) || !isNested(b)) return a === b;
  return [...Object.keys(a), ...Object.keys(b)].every((field) => areEqual(a[field], b[field]));
}

/** Whether `other` says all that `fact` does. A fact that is missing says that there is no such thing. */
function holdsIn(other: Fact | undefined, fact: Fact | undefined): boolean {
  if (!fact) return !other || other.atLeast !== undefined;
  if (fact.atLeast !== undefined) return (other?.atLeast ?? -Infinity) >= fact.atLeast;
  return areEqual(other?.value, fact.value);
}

/**
 * What `current` has changed since `base`, and `next` would undo. Without the base, which is the last plan that
 * both come from, the changes of `next` itself would look like losses too.
 */
export function changesLost(base: Problem, current: Problem, next: Problem): string[] {
  if (current.kind !== next.kind) return [`its kind, which is ${current.kind}`];
  const [before, now, after] = [base, current, next].map(byKey);
  const lost = new Set<string>();
  for (const [key, { subject }] of new Map([...now, ...before])) {
    const fact = now.get(key);
    if (!fact?.isImplied && !holdsIn(before.get(key), fact) && !holdsIn(after.get(key), fact))
      lost.add(subject);
  }
  return [...lost];
}
