import { ExactSum } from '../decimal';
import type { Flows, Network } from '../model/model';
import { Workspace } from './wasm/workspace';

/** Orders the flows by depot and then customer, and adds up those that are on the same lane. */
export function mergeFlows(network: Network, flows: Flows): { merged: Flows; totalCost: bigint } {
  return Workspace.use(network, undefined, ({ calls, memory }) => {
    const total = calls.mergeFlows(
      memory.copyInFlows(flows),
      Math.max(network.grid.depots, network.grid.customers),
    );
    return { merged: memory.flows(), totalCost: Number.isNaN(total) ? largeCostOf(flows) : BigInt(total) };
  });
}

function largeCostOf({ quantity, cost, length }: Flows): bigint {
  const total = new ExactSum();
  for (let k = 0; k < length; k++) total.addProduct(quantity[k], cost[k]);
  return total.value;
}
