import { extended } from '../model/arrays';
import type { Model, Network, Rationing } from '../model/model';

/** A network whose demand can be met in full. Its first depots are the real ones. */
export interface BalancedNetwork extends Network {
  /** For each balancing depot, the customers who compete for the same stock. */
  readonly rivals: Rationing['rivals'];
}

/**
 * Where customers of one priority compete for stock, cost decides who goes without: a balancing depot
 * holds exactly what they must lack between them. Anyone else's service is already settled.
 */
export function balance(model: Model, { served, rivals }: Rationing): BalancedNetwork {
  const { limits, costSpan, priceSpan } = model;
  const supply = extended(model.supply, model.supply.length + rivals.length);
  const demand = rivals.length > 0 ? served.slice() : served;
  rivals.forEach((customers, contest) => {
    supply[model.supply.length + contest] = restoreDemand(customers, model.demand, demand);
  });
  const grid = rivals.length > 0 ? model.grid.withFreeRows(rivals) : model.grid;
  return { supply, demand, grid, limits, costSpan, priceSpan, rivals };
}

/** Raises what these customers are served to what they want, and returns by how much in all. */
function restoreDemand(customers: Int32Array, wanted: Float64Array, served: Float64Array): number {
  let lacking = 0;
  for (let k = 0; k < customers.length; k++) {
    lacking += wanted[customers[k]] - served[customers[k]];
    served[customers[k]] = wanted[customers[k]];
  }
  return lacking;
}
