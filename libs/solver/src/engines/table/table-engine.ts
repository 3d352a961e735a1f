import { extended, sequence, sum } from '../../model/arrays';
import { Flows, type Network } from '../../model/model';
import type { Engine, Optimum, Start } from '../engine';
import { sampleCustomers } from '../sample';
import { impliedCustomerPrices, withinSpan } from '../start-prices';
import type { StepLog } from '../step-log';
import { DualSimplex } from './dual-simplex';

/** The block minima take memory in proportion to the square of this. */
export const MAX_SMALLER_SIDE = 3000;

/** Each sample has this many times fewer customers than the last, down to the least that is any use. */
const SAMPLE_RATIO = 5;
const LEAST_SAMPLE = 200;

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
    if (isTall) return solveTransposed(network, log, start?.prices);
    const simplex = optimize(network, log, start);
    return { flows: simplex.flows(), prices: simplex.prices, findTight: simplex.tightLaneSearch() };
  },
};

function optimize(network: Network, log: StepLog, start?: Start): DualSimplex {
  const simplex = new DualSimplex(network, start ?? { prices: pricesFromSample(network, log) }, log);
  simplex.run();
  return simplex;
}

function pricesFromSample(network: Network, log: StepLog): Float64Array {
  const { depots, customers } = network.grid;
  const count = Math.floor(customers / SAMPLE_RATIO);
  if (count < Math.max(LEAST_SAMPLE, depots)) return new Float64Array(depots);
  const sample = sampleCustomers(network, count);
  const { prices } = optimize(sample.network, log);
  log.endSample({ customers: sample.members });
  return withinSpan(prices, network);
}

/** With many depots and few customers the two swap roles, and one more "depot" takes the leftover stock. */
function solveTransposed(network: Network, log: StepLog, startPrices?: Float64Array): Optimum {
  const { supply, demand, grid, limits } = network;
  const mirror = {
    ...network,
    supply: Float64Array.from([...demand, sum(supply) - sum(demand)]),
    demand: supply,
    grid: grid.transposed().withFreeRows([sequence(grid.depots)]),
    limits: limits.transposed(grid.depots),
  };
  const implied = startPrices && extended(impliedCustomerPrices(grid, startPrices), grid.customers + 1);
  const simplex = optimize(mirror, log, implied && { prices: withinSpan(implied, network) });
  log.transpose();
  const mirrored = simplex.flows();
  const flows = new Flows(mirrored.length);
  for (let k = 0; k < mirrored.length; k++) {
    if (mirrored.depot[k] < grid.customers)
      flows.add(mirrored.customer[k], mirrored.depot[k], mirrored.quantity[k], mirrored.cost[k]);
  }
  return { flows, prices: supply.map((_, depot) => simplex.customerPrice(depot)) };
}
