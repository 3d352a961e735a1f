import type { Grid } from '../model/grid';
import { KBestLists } from './k-best-lists';

export interface OfferFilter {
  /** For each customer, what an offer must be below. */
  readonly ceilings?: Float64Array;
  /** Lanes to pass over, as depot × customers + customer. */
  readonly ignored?: ReadonlySet<number>;
}

/** For each customer, the depots with the best offers: their lane's cost less their price. */
export function kBestOffers(
  grid: Grid,
  prices: Float64Array,
  places: number,
  { ceilings, ignored }: OfferFilter = {},
): KBestLists {
  const offers = new KBestLists(grid.customers, places);
  if (ceilings) offers.bars.set(ceilings);
  const found = new Int32Array(grid.customers);
  // Depots listed from west to east would each beat all before them, so they are taken out of order.
  const stride = strideFor(grid.depots);
  for (let turn = 0, depot = 0; turn < grid.depots; turn++, depot = (depot + stride) % grid.depots) {
    const count = grid.undercuts(depot, prices[depot], offers.bars, found);
    if (count > 0) admit(offers, grid, depot, prices[depot], found.subarray(0, count), ignored);
  }
  return offers;
}

function admit(
  offers: KBestLists,
  grid: Grid,
  depot: number,
  price: number,
  found: Int32Array,
  ignored: OfferFilter['ignored'],
): void {
  const { ends, costs } = grid.row(depot);
  for (let k = 0; k < found.length; k++) {
    const customer = ends[found[k]];
    if (!ignored?.has(depot * grid.customers + customer))
      offers.enter(customer, depot, costs[found[k]] - price);
  }
}

/** A step near the golden section that visits every index once. */
export function strideFor(count: number): number {
  let stride = Math.ceil(0.618 * count);
  while (commonDivisor(stride, count) > 1) stride++;
  return stride;
}

function commonDivisor(a: number, b: number): number {
  return b === 0 ? a : commonDivisor(b, a % b);
}
