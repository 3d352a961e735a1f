import { compareUnmet, type Route, unmetAfter } from '../model/route';
import type { RoutingOptions } from '../plan';
import { type Account, searchFrom } from '../search/search-from';
import type { RestOfDay } from './rest-of-day';

/** Of a search's effort, for moving orders back. */
const MOVING_BACK_SHARE = 0.25;

/**
 * Serving comes before any penalty, yet a high one keeps the search from the moves that make room. So if orders are
 * left, it searches again with the default penalty, and then moves back what it can.
 */
export function searchRest(
  { problem, bench, start, relaxed }: RestOfDay,
  started: number,
  options: RoutingOptions,
): Account & { routes: Route[] } {
  if (problem.orders.length === 0 || problem.trucks.length === 0)
    return { routes: [], method: 'search', iterations: 0, improvements: [] };
  const first = searchFrom(problem, bench, start, started, options);
  const unmet = unmetAfter(bench.model, first.routes);
  if (!relaxed || !unmet.some(Boolean)) return first;

  const { searchSeconds, iterations } = problem;
  const shorter = {
    ...problem,
    searchSeconds: searchSeconds && MOVING_BACK_SHARE * searchSeconds,
    iterations: iterations && Math.ceil(MOVING_BACK_SHARE * iterations),
  };
  // Progress shows the best plan so far, which a retry's plans need not be.
  const onProgress = () => options.onProgress?.(first.improvements[first.improvements.length - 1]);
  const quiet = { ...options, onProgress };
  const freer = searchFrom(problem, relaxed(), start, Date.now(), quiet);
  if (compareUnmet(unmetAfter(bench.model, freer.routes), unmet) >= 0) return first;
  const last = searchFrom(shorter, bench, freer.routes, Date.now(), quiet);
  const steps = first.iterations + freer.iterations + last.iterations;
  const best = {
    ...last.improvements[last.improvements.length - 1],
    iterations: steps,
    elapsedMs: Date.now() - started,
  };
  return { ...last, iterations: steps, improvements: [...first.improvements, best] };
}
