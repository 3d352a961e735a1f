/** What follows from an optimum's prices. The work is done in ../../engine/prices. */
import type { Flows, Network } from '../model/model';
import type { Optimum } from './engine';
import { Workspace } from './wasm/workspace';

export interface Prices {
  readonly depots: Float64Array;
  readonly customers: Float64Array;
}

/** The highest optimal prices of the first `realDepots` depots. A customer who gets nothing from them has -Infinity. */
export function highestPrices(network: Network, { flows, prices }: Optimum, realDepots: number): Prices {
  const isFull = network.limits.filledBy(flows);
  return Workspace.use(network, undefined, ({ calls, memory, problem }) => {
    calls.raisePrices(
      problem,
      realDepots,
      memory.copyInFlows(flows),
      memory.copyIn(isFull),
      memory.copyIn(prices),
    );
    return {
      depots: memory.depotPrices(realDepots),
      customers: memory.customerPrices(network.grid.customers),
    };
  });
}

/** The lanes that tie for the customers who have a choice, customer by customer. Their quantities mean nothing. */
export function findTies(
  network: Network,
  { flows, prices }: Optimum,
): { lanes: Flows; customerPrices: Float64Array } {
  return Workspace.use(network, undefined, ({ calls, memory, problem }) => {
    calls.findTies(problem, memory.copyInFlows(flows), memory.copyIn(prices));
    return { lanes: memory.flows(), customerPrices: memory.customerPrices(network.grid.customers) };
  });
}
