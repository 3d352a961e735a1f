// Branch and bound for a day of shifts with a few odd tasks, such as one that runs late into the next shift.
// No roster beats the shift roster. Where that double-books a crew, the crew either takes the odd task or does not.
// The most promising branch is always next, so the first roster that double-books no one is the best.
import type { SolveOptions } from '@haulplan/solver';
import type { Assignment } from '../../problem';
import type { Fit } from '../fit';
import { doubleBooks, hasClash, keeping, type Option, type Roster } from './options';
import { shiftRoster } from './shift-roster';
import { favouringFamiliar, type ValuedOption, withWorth } from './worth';

/** Each one multiplies the branches, so a day with more is left to branch and price. */
const MOST_DOUBLE_BOOKED = 8;
/** Enough to try an odd task with every crew, and without it. */
const SOLVES_PER_CREW = 4;
const MOST_OPTIONS_SOLVED = 3e7;

interface Branch {
  optionsOf: ValuedOption[][];
  /** No roster in the branch is worth more. */
  bound: bigint;
  /** Its shift roster, once that is solved. */
  roster?: Roster;
}

/** The best roster, and of several the one that changes least. Undefined if the day is too irregular. */
export function searchShifts(
  problem: Assignment,
  fit: Fit,
  options: Option[][],
  onProgress: SolveOptions['onProgress'],
): Roster | undefined {
  const first = shiftRoster(problem, options, fit.windows);
  const doubleBooked = first.filter((tasks) => hasClash(fit, tasks)).length;
  if (doubleBooked === 0) return first;
  if (doubleBooked > MOST_DOUBLE_BOOKED) return undefined;

  const size = options.reduce((sum, { length }) => sum + length, 0);
  const mostSolves = Math.min(SOLVES_PER_CREW * options.length, MOST_OPTIONS_SOLVED / size);
  const open = [solved(favouringFamiliar(withWorth(problem, options)), first)];
  for (let steps = 1; steps <= mostSolves;) {
    const branch = takeMostPromising(open);
    if (!branch.roster) {
      onProgress?.({ steps });
      steps++;
      open.push(solved(branch.optionsOf, shiftRoster(problem, branch.optionsOf, fit.windows)));
    } else if (doubleBooks(fit, branch.roster)) open.push(...split(fit, branch, branch.roster));
    else return branch.roster;
  }
  return undefined;
}

function solved(optionsOf: ValuedOption[][], roster: Roster): Branch {
  const taken = roster.flatMap((tasks, crew) => optionsOf[crew].filter(({ task }) => tasks.includes(task)));
  return { optionsOf, roster, bound: taken.reduce((sum, { exactWorth }) => sum + exactWorth, 0n) };
}

/** Of equals the newest, which is nearest to a whole roster. */
function takeMostPromising(open: Branch[]): Branch {
  const at = open.reduce((best, { bound }, other) => (bound >= open[best].bound ? other : best), 0);
  return open.splice(at, 1)[0];
}

/** The odd task is the one that overlaps most others. */
function split(fit: Fit, { optionsOf, bound }: Branch, roster: Roster): Branch[] {
  const crew = roster.findIndex((tasks) => hasClash(fit, tasks));
  const options = optionsOf[crew];
  const overlapsOf = (task: number) => options.filter((other) => fit.clash(task, other.task)).length;
  const odd = roster[crew]
    .filter((task, _, tasks) => tasks.some((other) => fit.clash(task, other)))
    .reduce((a, b) => (overlapsOf(b) > overlapsOf(a) ? b : a));
  return [options.filter(({ task }) => task !== odd), keeping(fit, options, odd)].map((left) => ({
    optionsOf: optionsOf.with(crew, left),
    bound,
  }));
}
