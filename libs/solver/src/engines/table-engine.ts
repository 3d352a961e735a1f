/** The table method in blocks. The method itself is in ../../engine/table. */
import { extended, sequence, sum } from '../model/arrays';
import { Flows, type Network } from '../model/model';
import { bestOffers } from './best-offers';
import type { Engine, Optimum, Start } from './engine';
import type { StepLog } from './step-log';
import { Outcome } from './wasm/engine-calls';
import { widthFor, Workspace } from './wasm/workspace';

/** The block minima take memory in proportion to the square of this. */
export const MAX_SMALLER_SIDE = 3000;

/** After this many pivots without progress, per depot and customer, Bland's rule takes over. */
const PATIENCE = 20;

export const tableEngine: Engine = {
  name: 'table',
  stepNote:
    'Each step mends a negative amount by bringing in the lane that is cheapest across its cut. ' +
    'Delta is the reduced cost of that lane.',

  objection({ grid }) {
    if (Math.min(grid.depots, grid.customers) <= MAX_SMALLER_SIDE) return undefined;
    return `The table method needs the rows or the columns to number at most ${MAX_SMALLER_SIDE}. Use "auto".`;
  },

  solve(network, log, start) {
    const { depots, customers } = network.grid;
    // Transposing copies the costs, so it has to be worth that.
    const isTall = depots > (depots > MAX_SMALLER_SIDE ? customers : 2 * customers + 16);
    return isTall ? solveTransposed(network, log, start?.prices) : solveByTable(network, log, start);
  },
};

export function solveByTable(
  network: Network,
  log: StepLog,
  start?: Start,
  stallLimit = PATIENCE * (network.grid.depots + network.grid.customers),
  width = widthFor(network),
): (Optimum & { customerPrices: Float64Array }) | undefined {
  const { depots, customers } = network.grid;
  const run = ({ calls, memory, problem }: Workspace) => {
    const outcome = calls.solveByTable(
      problem,
      memory.copyIn(start?.prices),
      memory.copyIn(start?.owners),
      stallLimit,
    );
    if (outcome !== Outcome.Solved) return outcome;
    return {
      flows: memory.flows(),
      prices: memory.depotPrices(depots),
      customerPrices: memory.customerPrices(customers),
    };
  };
  const result = Workspace.use(network, log, run, width);
  if (result !== Outcome.TooWide) return result === Outcome.Short ? undefined : result;
  log.startOver('its prices grew too large for its faster arithmetic');
  return solveByTable(network, log, start, stallLimit, 'wide');
}

/** With many depots and few customers the two swap roles, and one more "depot" takes the leftover stock. */
function solveTransposed(network: Network, log: StepLog, startPrices?: Float64Array): Optimum | undefined {
  const { supply, demand, grid, limits } = network;
  const mirror = {
    ...network,
    supply: Float64Array.from([...demand, sum(supply) - sum(demand)]),
    demand: supply,
    grid: grid.transposed().withFreeRows([sequence(grid.depots)]),
    limits: limits.transposed(grid.depots),
  };
  const implied =
    startPrices && extended(bestOffers(grid, startPrices, sequence(grid.customers)), grid.customers + 1);
  const first = log.steps;
  const optimum = solveByTable(mirror, log, implied && { prices: implied });
  log.transposeFrom(first);
  if (!optimum) return undefined;
  const mirrored = optimum.flows;
  const flows = new Flows(mirrored.length);
  for (let k = 0; k < mirrored.length; k++) {
    if (mirrored.depot[k] < grid.customers)
      flows.add(mirrored.customer[k], mirrored.depot[k], mirrored.quantity[k], mirrored.cost[k]);
  }
  return { flows, prices: optimum.customerPrices };
}
