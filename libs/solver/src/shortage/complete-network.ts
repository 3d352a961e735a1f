import { Workspace } from '../engines/wasm/workspace';
import { sum } from '../model/arrays';
import type { Model } from '../model/model';
import type { BalancedNetwork } from './balance';

/**
 * The model as it stands, if a quick test shows that all its demand can be met. On a long list of lanes, rationing
 * takes longer than the solve.
 */
export function completeNetwork(model: Model): BalancedNetwork | undefined {
  const { supply, demand, grid, limits, costSpan, priceSpan, rationing } = model;
  if (rationing || grid.isDense || limits.count() > 0 || sum(supply) < sum(demand)) return undefined;
  const network = { supply, demand, grid, limits, costSpan, priceSpan, rivals: [] };
  const isComplete = Workspace.use(network, undefined, ({ calls, problem }) => calls.meetsAllDemand(problem));
  return isComplete ? network : undefined;
}
