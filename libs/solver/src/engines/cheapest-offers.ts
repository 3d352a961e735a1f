import type { Grid } from '../model/grid';
import { hashFraction } from './hash-fraction';
import { strideFor } from './k-best-offers';

/** Reading a column costs about this many times a customer's share of a pass over the grid. */
const COLUMN_COST = 8;

/** Each customer's one best offer. A fraction is added to it to order the ties, as in `KBestLists`. */
export interface CheapestOffers {
  /** `Infinity` for a customer with no open lane. */
  readonly rank: Float64Array;
  readonly depot: Int32Array;
}

/**
 * What `kBestOffers` finds for one place, but sooner, because there are no lists to keep in order. Offers that
 * are already known are improved in place.
 */
export function cheapestOffers(
  grid: Grid,
  prices: Float64Array,
  best: CheapestOffers = {
    rank: new Float64Array(grid.customers).fill(Infinity),
    depot: new Int32Array(grid.customers),
  },
): CheapestOffers {
  const { depots } = grid;
  const stride = strideFor(depots);
  const order = Array.from({ length: depots }, (_, turn) => (turn * stride) % depots);
  let turn = 0;
  for (; grid.isDense && turn + 4 <= depots; turn += 4)
    scanFourRows(grid, order.slice(turn, turn + 4), prices, best);
  for (; turn < depots; turn++) scanRow(grid, order[turn], prices[order[turn]], best);
  return best;
}

/** Finds the best offers of at least these customers. Those of the others may improve too. */
export function findOffers(
  grid: Grid,
  prices: Float64Array,
  customers: readonly number[],
  best: CheapestOffers,
): void {
  if (customers.length * COLUMN_COST > grid.customers) {
    cheapestOffers(grid, prices, best);
    return;
  }
  for (const customer of customers) {
    const { ends, costs } = grid.column(customer);
    for (let k = 0; k < ends.length; k++) {
      if (costs[k] - prices[ends[k]] < best.rank[customer])
        bid(best, customer, ends[k], costs[k] - prices[ends[k]]);
    }
  }
}

function scanRow(grid: Grid, depot: number, price: number, best: CheapestOffers): void {
  const { ends, costs } = grid.row(depot);
  for (let k = 0; k < costs.length; k++) {
    if (costs[k] - price < best.rank[ends[k]]) bid(best, ends[k], depot, costs[k] - price);
  }
}

/** Faster than one row at a time, because the rows share the rank to be beaten. */
function scanFourRows(grid: Grid, depots: number[], prices: Float64Array, best: CheapestOffers): void {
  const { rank } = best;
  const a = grid.row(depots[0]).costs;
  const b = grid.row(depots[1]).costs;
  const c = grid.row(depots[2]).costs;
  const d = grid.row(depots[3]).costs;
  const priceA = prices[depots[0]];
  const priceB = prices[depots[1]];
  const priceC = prices[depots[2]];
  const priceD = prices[depots[3]];
  for (let k = 0; k < rank.length; k++) {
    let bar = rank[k];
    if (a[k] - priceA < bar) bar = bid(best, k, depots[0], a[k] - priceA);
    if (b[k] - priceB < bar) bar = bid(best, k, depots[1], b[k] - priceB);
    if (c[k] - priceC < bar) bar = bid(best, k, depots[2], c[k] - priceC);
    if (d[k] - priceD < bar) bid(best, k, depots[3], d[k] - priceD);
  }
}

/** Returns the rank that is now to be beaten. */
function bid(best: CheapestOffers, customer: number, depot: number, offer: number): number {
  const rank = offer + hashFraction(depot, customer) / 2;
  if (rank >= best.rank[customer]) return best.rank[customer];
  best.depot[customer] = depot;
  return (best.rank[customer] = rank);
}
