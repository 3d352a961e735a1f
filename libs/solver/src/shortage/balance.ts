import type { Model, Network, Rationing } from '../model/model';

/** A network whose demand can be met in full. Its first depots are the real ones. */
export interface BalancedNetwork extends Network {
  /** For each balancing depot, the customers who compete for the same stock. */
  readonly rivals: readonly (readonly number[])[];
}

/**
 * Where customers of one priority compete for stock, cost decides who goes without: a balancing depot
 * holds exactly what they must lack between them. Anyone else's service is already settled.
 */
export function balance(model: Model, { served, exhaustedAt, contested }: Rationing): BalancedNetwork {
  const { priority, limits, costSpan, priceSpan } = model;
  const levelsWithStock = new Set(exhaustedAt);
  const contests = new Map<number, { customers: number[]; unmet: number }>();
  const demand = served.slice();
  for (let customer = 0; customer < demand.length; customer++) {
    if (!contested[customer] || !levelsWithStock.has(priority[customer])) continue;
    const contest = contests.get(priority[customer]) ?? { customers: [], unmet: 0 };
    contests.set(priority[customer], contest);
    demand[customer] = model.demand[customer];
    contest.customers.push(customer);
    contest.unmet += demand[customer] - served[customer];
  }
  const rivals = Array.from(contests.values(), ({ customers }) => customers);
  const supply = new Float64Array(model.supply.length + rivals.length);
  supply.set(model.supply);
  supply.set(
    Array.from(contests.values(), ({ unmet }) => unmet),
    model.supply.length,
  );
  const grid = rivals.length > 0 ? model.grid.withFreeRows(rivals) : model.grid;
  return { supply, demand, grid, limits, costSpan, priceSpan, rivals };
}
