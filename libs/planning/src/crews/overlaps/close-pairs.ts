import type { Lane, SolveOptions } from '@haulplan/solver';
import type { OpenLanes } from '../../open-lanes';
import type { Assignment } from '../../problem';
import type { Fit } from '../fit';
import { bestRoster } from './best-roster';
import { aroundPins, optionsByCrew } from './options';
import { searchShifts } from './shift-search';

/**
 * Pairs to close so that no crew can be double-booked while the best roster stays possible. The problem that
 * is left is an ordinary one, so the plan gets its proof, prices and trace like any other.
 */
export function pairsClosedByOverlaps(
  problem: Assignment,
  fit: Fit,
  lanes: OpenLanes,
  { onProgress }: SolveOptions,
): Lane[] {
  const optionsOf = optionsByCrew(problem, fit, lanes);
  const possible = optionsOf.map((options) => aroundPins(fit, options));
  const tasksOf =
    searchShifts(problem, fit, possible, onProgress) ?? bestRoster(problem, fit, possible, onProgress);
  const sign = problem.objective === 'maximize' ? -1 : 1;
  const closed: Lane[] = [];
  problem.crews.forEach(({ capacity = 1 }, crew) => {
    if (capacity <= 1) return;
    const kept = new Set(tasksOf[crew].filter((task) => fit.windows[task]));
    for (const { task } of optionsOf[crew].toSorted((a, b) => sign * (a.cost - b.cost))) {
      if (!fit.windows[task]) continue;
      if ([...kept].some((other) => fit.clash(task, other)))
        closed.push({ depot: crew, customer: task, cost: null });
      else kept.add(task);
    }
  });
  return closed;
}
