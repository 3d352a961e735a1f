import type { Flows, Network } from '../model/model';
import { Workspace } from './wasm/workspace';

/** Orders the flows by depot and then customer, and adds up those that are on the same lane. */
export function mergeFlows(network: Network, flows: Flows): Flows {
  return Workspace.use(network, undefined, ({ calls, memory }) => {
    calls.mergeFlows(memory.copyInFlows(flows), Math.max(network.grid.depots, network.grid.customers));
    return memory.flows();
  });
}
