import { sum } from '../../model/arrays';
import { DenseGrid } from '../../model/dense-grid';
import type { Network } from '../../model/model';
import { orderDepots } from '../locality-order';
import { drawSample, sampleCustomers } from '../sample';
import { withinSpan } from '../start-prices';
import type { StepLog } from '../step-log';

/** Each side of a sample is this many times shorter than the last, down to the least that is any use. */
const SAMPLE_RATIO = 3;
const LEAST_SAMPLE = 40;

/**
 * Depot prices from a sample of both sides, or zeros if there is too little to sample. `solve` returns the
 * customer prices of a network.
 */
export function guessPrices(
  network: Network,
  log: StepLog,
  solve: (sample: Network) => Float64Array,
): Float64Array {
  const { grid, supply } = network;
  const prices = new Float64Array(grid.depots);
  const isLarge = Math.min(grid.depots, grid.customers) >= SAMPLE_RATIO * LEAST_SAMPLE;
  if (!isLarge || !grid.isDense || sum(supply) === 0) return prices;

  const depots = drawSample(supply, orderDepots(grid), grid.depots / SAMPLE_RATIO);
  const rows = Array.from(depots.members, (depot) => grid.row(depot).costs);
  const fewerDepots = { ...network, supply: depots.amounts, grid: new DenseGrid(rows, grid.customers) };
  const sample = sampleCustomers(fewerDepots, grid.customers / SAMPLE_RATIO);
  const customerPrices = solve(sample.network);
  log.endSample({ depots: depots.members, customers: sample.members });
  for (let depot = 0; depot < grid.depots; depot++) {
    prices[depot] = highestPrice(grid.row(depot).costs, sample.members, customerPrices);
  }
  return withinSpan(prices, network);
}

/** As high as a depot can go without undercutting any of these customers' prices. */
function highestPrice(costs: Float64Array, customers: Int32Array, customerPrices: Float64Array): number {
  let price = 0;
  for (let k = 0; k < customers.length; k++) {
    const margin = costs[customers[k]] - customerPrices[k];
    if (margin < price) price = margin;
  }
  return price;
}
