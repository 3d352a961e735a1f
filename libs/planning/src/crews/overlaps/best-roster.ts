import type { Assignment } from '../../model/problem';
import type { Eligibility } from '../eligibility';
import { aroundPins, type Candidate, type Roster } from './candidates';
import { pairingsOf } from './incumbent';
import { RosterSearch } from './roster-search';
import { Rostering } from './rostering';
import type { SearchClock } from './search-clock';
import { shiftRoster } from './shift-roster';
import { searchShifts } from './shift-search';
import { exactWorthOf, favouringParent, withWorth } from './worth';

const SHARE_FOR_SHIFTS = 0.6;
/** Of a replan's time, for choosing among equally good rosters. */
const SHARE_FOR_TIES = 0.25;

/** How far a roster may be from the best. */
export interface Quality {
  /** No roster staffs more, the highest priority first. */
  staffsMost: boolean;
  /** In millionths: no roster that staffs as much has a cost that is better by more. */
  gap: bigint;
}

export const PROVEN: Quality = { staffsMost: true, gap: 0n };

export const isProven = ({ staffsMost, gap }: Quality): boolean => staffsMost && gap === 0n;

export interface FoundRoster {
  roster: Roster;
  /** Takes that roster, or one that is at least as good. */
  qualityOf(roster: Roster): Quality;
  /** A better roster, if that one leaves out a task that a crew has room for. */
  mended(roster: Roster): Roster | undefined;
}

/** The best roster that the time allows, and of several the one that changes least. `relaxed` may double-book. */
export function bestRoster(
  problem: Assignment,
  eligibility: Eligibility,
  candidatesOf: Candidate[][],
  relaxed: Roster,
  clock: SearchClock,
): FoundRoster {
  const valuation = withWorth(problem, candidatesOf);
  const rostering = new Rostering(problem, eligibility, valuation);
  const parent = candidatesOf.map((all) =>
    all.filter(({ isInParent }) => isInParent).map(({ task }) => task),
  );
  const isReplan = parent.some(({ length }) => length > 0);
  const search = new RosterSearch(rostering, relaxed, [parent]);
  search.run(isReplan ? clock.part(1 - SHARE_FOR_TIES) : clock);
  const { bounds, incumbent } = search;

  let { roster } = incumbent;
  if (isReplan && !clock.isUp) {
    const favouring = new Rostering(problem, eligibility, favouringParent(valuation));
    const tieBreak = new RosterSearch(favouring, relaxed, [roster, parent]);
    tieBreak.run(search.isProven ? clock.part(SHARE_FOR_TIES) : clock);
    ({ roster } = tieBreak.incumbent);
  }
  return {
    roster,
    qualityOf(final) {
      const duties = rostering.dutiesOf(final);
      return { staffsMost: bounds.staffsMost(duties), gap: bounds.slackOf(duties) * valuation.unit };
    },
    mended(final) {
      const duties = rostering.dutiesOf(final);
      const before = incumbent.worth;
      incumbent.offer(pairingsOf(duties));
      return incumbent.worth > before && incumbent.worth > exactWorthOf(duties.flat())
        ? incumbent.roster
        : undefined;
    },
  };
}

export function findRoster(
  problem: Assignment,
  eligibility: Eligibility,
  candidatesOf: Candidate[][],
  clock: SearchClock,
): FoundRoster {
  const possible = candidatesOf.map((candidates, crew) => aroundPins(eligibility, crew, candidates));
  const relaxed = shiftRoster(problem, possible, eligibility);
  const roster = searchShifts(problem, eligibility, possible, relaxed, clock.part(SHARE_FOR_SHIFTS));
  if (roster) return { roster, qualityOf: () => PROVEN, mended: () => undefined };
  return bestRoster(problem, eligibility, possible, relaxed, clock);
}
