import type { Lane, SolveOptions } from '@haulplan/solver';
import type { OpenLanes } from '../../costs/open-lanes';
import type { Assignment } from '../../model/problem';
import type { Eligibility } from '../eligibility';
import { bestRoster } from './best-roster';
import { aroundPins, candidatesByCrew } from './candidates';
import { searchShifts } from './shift-search';

/**
 * Pairs to close so that no crew can be double-booked while the best roster stays possible. The problem that
 * is left is an ordinary one, so the plan gets its proof, prices and trace like any other.
 */
export function pairsClosedByOverlaps(
  problem: Assignment,
  eligibility: Eligibility,
  lanes: OpenLanes,
  { onProgress }: SolveOptions,
): Lane[] {
  const candidatesOf = candidatesByCrew(problem, eligibility, lanes);
  const possible = candidatesOf.map((candidates, crew) => aroundPins(eligibility, crew, candidates));
  const tasksOf =
    searchShifts(problem, eligibility, possible, onProgress) ??
    bestRoster(problem, eligibility, possible, onProgress);
  const sign = problem.objective === 'maximize' ? -1 : 1;
  const closed: Lane[] = [];
  problem.crews.forEach(({ capacity = 1 }, crew) => {
    if (capacity <= 1) return;
    const kept = new Set(tasksOf[crew].filter((task) => eligibility.windows[task]));
    for (const { task } of candidatesOf[crew].toSorted((a, b) => sign * (a.cost - b.cost))) {
      if (!eligibility.windows[task]) continue;
      if ([...kept].some((other) => eligibility.clash(crew, task, other)))
        closed.push({ depot: crew, customer: task, cost: null });
      else kept.add(task);
    }
  });
  return closed;
}
