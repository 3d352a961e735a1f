import type { Flows, Network } from '../model/model';
import { Workspace } from './wasm/workspace';

/** The customers' prices that go with these depots' prices. -Infinity for one who gets nothing from them. */
export function customerPricesOf(
  { depot, customer, cost, length }: Flows,
  depots: Float64Array,
  count: number,
): Float64Array {
  const prices = new Float64Array(count).fill(-Infinity);
  for (let k = 0; k < length; k++) {
    if (depot[k] >= depots.length) continue;
    const price = cost[k] - depots[depot[k]];
    if (price > prices[customer[k]]) prices[customer[k]] = price;
  }
  return prices;
}

/** The lanes that cost less than their two prices together, customer by customer. Their quantities mean nothing. */
export function undercuttingLanes(network: Network, depots: Float64Array, customers: Float64Array): Flows {
  return Workspace.use(network, undefined, ({ calls, memory, problem }) => {
    calls.findUndercutting(problem, memory.copyIn(depots), memory.copyIn(customers));
    return memory.flows();
  });
}
