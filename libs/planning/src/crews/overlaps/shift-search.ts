// Branch and bound for a day of shifts with a few odd tasks, such as one that runs late into the next shift.
// No roster beats the shift roster. Where that double-books a crew, the crew either takes the odd task or does not.
// The most promising branch is always next, so the first roster that double-books no one is the best.
import type { Assignment } from '../../model/problem';
import type { Eligibility } from '../eligibility';
import { type Candidate, doubleBooks, hasClash, type Roster, withPin } from './candidates';
import type { SearchClock } from './search-clock';
import { shiftRoster } from './shift-roster';
import { exactWorthOf, favouringParent, type ValuedCandidate, withWorth } from './worth';

/** Each one multiplies the branches, so a day with more is left to the general search. */
const MOST_DOUBLE_BOOKED = 8;
/** Enough to try an odd task with every crew, and without it. */
const SOLVES_PER_CREW = 4;
const MOST_CANDIDATES_SOLVED = 3e7;

interface Branch {
  candidatesOf: ValuedCandidate[][];
  /** No roster in the branch is worth more. */
  bound: bigint;
  /** Its shift roster, once that is solved. */
  roster?: Roster;
}

/**
 * The best roster, and of several the one that changes least. `first` is the shift roster.
 * Undefined if the day is too irregular, or the time is up.
 */
export function searchShifts(
  problem: Assignment,
  eligibility: Eligibility,
  candidates: Candidate[][],
  first: Roster,
  clock: SearchClock,
): Roster | undefined {
  const doubleBooked = first.filter((tasks, at) => hasClash(eligibility, at, tasks)).length;
  if (doubleBooked === 0) return first;
  if (doubleBooked > MOST_DOUBLE_BOOKED) return undefined;

  const size = candidates.reduce((sum, { length }) => sum + length, 0);
  const mostSolves = Math.min(SOLVES_PER_CREW * candidates.length, MOST_CANDIDATES_SOLVED / size);
  const open = [solved(favouringParent(withWorth(problem, candidates)).candidatesOf, first)];
  for (let steps = 1; steps <= mostSolves;) {
    const branch = takeMostPromising(open);
    if (!branch.roster) {
      if (!clock.allowsStep()) return undefined;
      steps++;
      open.push(solved(branch.candidatesOf, shiftRoster(problem, branch.candidatesOf, eligibility)));
    } else if (doubleBooks(eligibility, branch.roster))
      open.push(...split(eligibility, branch, branch.roster));
    else return branch.roster;
  }
  return undefined;
}

function solved(candidatesOf: ValuedCandidate[][], roster: Roster): Branch {
  const taken = roster.flatMap((tasks, crew) =>
    candidatesOf[crew].filter(({ task }) => tasks.includes(task)),
  );
  return { candidatesOf, roster, bound: exactWorthOf(taken) };
}

/** Of equals the newest, which is nearest to a whole roster. */
function takeMostPromising(open: Branch[]): Branch {
  const at = open.reduce((best, { bound }, other) => (bound >= open[best].bound ? other : best), 0);
  return open.splice(at, 1)[0];
}

/** The odd task is the one that overlaps most others. */
function split(eligibility: Eligibility, { candidatesOf, bound }: Branch, roster: Roster): Branch[] {
  const crew = roster.findIndex((tasks, at) => hasClash(eligibility, at, tasks));
  const candidates = candidatesOf[crew];
  const overlapsOf = (task: number) =>
    candidates.filter((other) => eligibility.clash(crew, task, other.task)).length;
  const odd = roster[crew]
    .filter((task, _, tasks) => tasks.some((other) => eligibility.clash(crew, task, other)))
    .reduce((a, b) => (overlapsOf(b) > overlapsOf(a) ? b : a));
  return [candidates.filter(({ task }) => task !== odd), withPin(eligibility, crew, candidates, odd)].map(
    (left) => ({
      candidatesOf: candidatesOf.with(crew, left),
      bound,
    }),
  );
}
