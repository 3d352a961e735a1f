import type { Grid } from '../model/grid';
import { strideFor } from './best-offers';
import { scatter } from './scatter';

/** Each customer's one best offer. A fraction is added to it to order the ties, as on a leaderboard. */
export interface CheapestOffers {
  /** `Infinity` for a customer with no open lane. */
  readonly rank: Float64Array;
  readonly depot: Int32Array;
}

/** What `bestOffers` finds for one place, but sooner, because there are no lists to keep in order. */
export function cheapestOffers(grid: Grid, prices: Float64Array): CheapestOffers {
  const { depots, customers } = grid;
  const best = { rank: new Float64Array(customers).fill(Infinity), depot: new Int32Array(customers) };
  const stride = strideFor(depots);
  const order = Array.from({ length: depots }, (_, turn) => (turn * stride) % depots);
  let turn = 0;
  for (; grid.isDense && turn + 4 <= depots; turn += 4)
    scanFourRows(grid, order.slice(turn, turn + 4), prices, best);
  for (; turn < depots; turn++) scanRow(grid, order[turn], prices[order[turn]], best);
  return best;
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
  const rank = offer + scatter(depot, customer) / 2;
  if (rank >= best.rank[customer]) return best.rank[customer];
  best.depot[customer] = depot;
  return (best.rank[customer] = rank);
}
