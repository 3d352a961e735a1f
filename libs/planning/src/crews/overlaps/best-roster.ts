import type { SolveOptions } from '@haulplan/solver';
import type { Assignment } from '../../model/problem';
import type { Eligibility } from '../eligibility';
import type { Candidate, Roster } from './candidates';
import { RosterSearch } from './roster-search';
import { favouringParent, needsOf, withWorth } from './worth';

/** A count of arithmetic and not a time, so that every machine gives up at the same point. */
const MOST_WORK = 6e9;
/** For choosing among the best rosters, where giving up loses little. */
const MOST_WORK_ON_TIES = MOST_WORK / 10;
const MOST_CREWS_AND_TASKS = 2000;

export class TooManyOverlaps extends Error {
  constructor() {
    super(
      'Too many tasks overlap to prove which roster is best, and no crew is double-booked instead. ' +
        'Plan each shift or region alone, close or pin some pairs, or set capacities to 1.',
    );
  }
}

/** The best roster, and of several the one that changes least, as far as a limited search finds. */
export function bestRoster(
  problem: Assignment,
  eligibility: Eligibility,
  candidatesOf: Candidate[][],
  onProgress: SolveOptions['onProgress'],
): Roster {
  const { crews, tasks } = problem;
  if (crews.length + tasks.length > MOST_CREWS_AND_TASKS) throw new TooManyOverlaps();
  const needs = needsOf(problem);
  const capacities = crews.map(({ capacity = 1 }) => capacity);
  const valued = withWorth(problem, candidatesOf);
  const search = new RosterSearch({ eligibility, needs, capacities }, valued, MOST_WORK);
  if (!search.run(onProgress)) throw new TooManyOverlaps();
  if (!valued.flat().some(({ isInParent }) => isInParent)) return search.roster;

  const tieBreak = new RosterSearch(
    { eligibility, needs, capacities },
    favouringParent(valued),
    MOST_WORK_ON_TIES,
  );
  tieBreak.tryRoster((crew, { task }) => search.roster[crew].includes(task));
  tieBreak.tryRoster((_, { isInParent }) => isInParent);
  tieBreak.run(onProgress);
  return tieBreak.roster;
}
