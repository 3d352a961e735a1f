import { solveAssignment, type TransportationSolution } from '@haulplan/solver';
import type { CostTable } from '../costs/cost-table';
import { OpenLanes } from '../costs/open-lanes';
import { asShipments, toAssignmentProblem } from '../crews/as-assignment';
import { Eligibility } from '../crews/eligibility';
import { findRoster, isProven, PROVEN, type Quality } from '../crews/overlaps/best-roster';
import { candidatesByCrew, doubleBooks, type Roster } from '../crews/overlaps/candidates';
import { pairsClosedAround, withClosed } from '../crews/overlaps/close-pairs';
import { type RosterOptions, rosterSecondsOf, SearchClock } from '../crews/overlaps/search-clock';
import type { Assignment } from '../model/problem';

export interface Optimum {
  solution: TransportationSolution;
  /** The table that the solver had in the end. */
  table: CostTable;
  /** Tasks with a pair that was closed against double-booking. */
  restricted: Set<number>;
  /** Only a roster has it. */
  quality?: Quality;
}

function overlapWarning(quality: Quality): string {
  const closed = 'Some pairs were closed so that no crew is double-booked.';
  const prices = 'prices hold only while those pairs stay closed.';
  if (isProven(quality))
    return `${closed} The roster is the best of all that double-book no one; its ${prices}`;
  const better = quality.staffsMost ? 'has a better cost' : 'staffs more, or has a better cost,';
  return `${closed} The roster is the best that the search found in its time: one that ${better} may exist. Its ${prices}`;
}

function rosterOf({ crews }: Assignment, { shipments }: TransportationSolution): Roster {
  const roster = crews.map((): number[] => []);
  for (const { depot, customer } of shipments) roster[depot].push(customer);
  return roster;
}

export function allocateCrews(problem: Assignment, offered: CostTable, given: RosterOptions): Optimum {
  const clock = new SearchClock(rosterSecondsOf(problem), given);
  const { onProgress, traceLimit, startPrices } = given;
  const prefer = problem.revision?.parentShipments?.map(([row, column]) => ({ row, column }));
  const options = { onProgress, traceLimit, startPrices, prefer };
  const solve = (table: CostTable) =>
    asShipments(solveAssignment(toAssignmentProblem(problem, table), options));
  const eligibility = new Eligibility(problem);
  const eligible = eligibility.closeIneligible(offered);
  const relaxed = solve(eligible);
  if (!doubleBooks(eligibility, rosterOf(problem, relaxed)))
    return { solution: relaxed, table: eligible, restricted: new Set(), quality: PROVEN };

  const candidatesOf = candidatesByCrew(problem, eligibility, new OpenLanes(eligible));
  const found = findRoster(problem, eligibility, candidatesOf, clock);
  for (let { roster } = found; ;) {
    const closed = pairsClosedAround(roster, problem, eligibility, candidatesOf);
    const table = withClosed(eligible, closed);
    const solution = solve(table);
    // The solver may move tasks of a roster that is not proven, and so make room for one that was closed.
    const solved = rosterOf(problem, solution);
    const mended = found.mended(solved);
    if (mended) {
      roster = mended;
      continue;
    }
    const quality = found.qualityOf(solved);
    return {
      solution: { ...solution, warnings: [...solution.warnings, overlapWarning(quality)] },
      table,
      restricted: new Set(closed.map(({ customer }) => customer)),
      quality,
    };
  }
}
