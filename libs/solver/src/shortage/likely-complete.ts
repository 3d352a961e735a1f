import { maximum, sum } from '../model/arrays';
import type { Model } from '../model/model';
import { SparseGrid } from '../model/sparse-grid';

/** With fewer lanes, rationing takes no time worth saving. */
const MANY_LANES = 10_000;

/**
 * Whether to try meeting every demand before rationing. On a large sparse network, the maximum flow takes about as long
 * as the solve, which shows a shortage just as well. The plain signs of one are looked for first.
 */
export function isLikelyComplete({ supply, demand, grid, limits, rationing }: Model): boolean {
  if (rationing || !(grid instanceof SparseGrid) || grid.size < MANY_LANES || limits.count() > 0)
    return false;
  if (sum(supply) < sum(demand)) return false;
  const { starts, ends, costs } = grid;
  const unmet = demand.slice();
  let usable = 0;
  for (let depot = 0; depot < supply.length; depot++) {
    let asked = 0;
    for (let k = starts[depot]; k < starts[depot + 1]; k++) {
      if (costs[k] === Infinity) continue;
      unmet[ends[k]] -= supply[depot];
      asked += demand[ends[k]];
    }
    usable += Math.min(asked, supply[depot]);
  }
  return usable >= sum(demand) && maximum(unmet) <= 0;
}
