import type { Trip } from '@haulplan/routing';
import type { Problem, Routing } from '../model/problem';
import type { TripRow } from '../model/solved-plan';
import { allocationFacts } from './allocation-facts';
import type { Fact } from './fact';
import { delayFacts, historyFacts, routingFacts } from './routes/routing-facts';

/** Two lines of plans for one date. Each lists the problems since `base`, the newest first. */
export interface Fork {
  /** Without it, the changes that `next` makes itself would look like losses too. */
  base: Problem;
  current: Problem[];
  next: Problem[];
  /** Those of the current plan, once it is solved. */
  currentTrips?: TripRow[];
}

const byKey = (facts: Iterable<Fact>) =>
  new Map(Array.from(facts, (fact) => [`${fact.subject}\n${fact.field ?? ''}`, fact]));

const isNested = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** A field that is undefined is as good as left out. */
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

function subjectsLost(
  ...versions: [base: Iterable<Fact>, current: Iterable<Fact>, next: Iterable<Fact>]
): string[] {
  const [before, now, after] = versions.map(byKey);
  return [...new Map([...now, ...before])].flatMap(([key, { subject }]) => {
    const fact = now.get(key);
    return fact?.isImplied || holdsIn(before.get(key), fact) || holdsIn(after.get(key), fact) ? [] : subject;
  });
}

function factsOf(problem: Problem): Iterable<Fact> {
  if (problem.kind === 'assignment') return [];
  return problem.kind === 'routing' ? routingFacts(problem) : allocationFacts(problem);
}

function progressLost(current: Routing[], next: Routing[], currentTrips: TripRow[] | undefined): string[] {
  const [replan] = next;
  const assumed = historyFacts(replan.revision?.parent ?? [], replan);
  return [
    ...subjectsLost([], delayFacts(current), delayFacts(next)),
    ...(currentTrips ? subjectsLost(assumed, historyFacts(currentTrips as Trip[], replan), assumed) : []),
  ];
}

/** What the current plan has changed since the base, and the next one would undo. */
export function changesLost({ base, current, next, currentTrips }: Fork): string[] {
  const { kind } = current[0];
  if (kind !== next[0].kind) return [`its kind, which is ${kind}`];
  const lost = subjectsLost(factsOf(base), factsOf(current[0]), factsOf(next[0]));
  const progress =
    kind === 'routing' ? progressLost(current as Routing[], next as Routing[], currentTrips) : [];
  return [...new Set([...lost, ...progress])];
}
