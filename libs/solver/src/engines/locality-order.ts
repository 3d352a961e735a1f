/** Orders that keep places with like costs together. They only guide a sample, so any would be correct. */
import type { Grid } from '../model/grid';
import { sortLanes } from '../model/sort-lanes';
import { kBestOffers } from './k-best-offers';

const LANDMARKS = 4;
const BITS = 6;
const HALF_KEY_BITS = (LANDMARKS * BITS) / 2;

/** For each coordinate, its bits spread `LANDMARKS` apart. */
const SPREAD = Int32Array.from({ length: 2 ** BITS }, (_, value) =>
  parseInt(value.toString(2), 2 ** LANDMARKS),
);

export function orderCustomers(grid: Grid): Int32Array {
  if (!grid.isDense) return byBestOffers(grid);
  return byLandmarks(grid.customers, grid.depots, (depot) => grid.row(depot).costs);
}

/** The grid must be dense. */
export function orderDepots(grid: Grid): Int32Array {
  return byLandmarks(grid.depots, grid.customers, (customer) => grid.column(customer).costs);
}

/** The costs from a few places on the other side serve as coordinates, whose bits interleave into a Z-order curve. */
function byLandmarks(count: number, others: number, costsFrom: (other: number) => Float64Array): Int32Array {
  const keys = new Int32Array(count);
  for (let landmark = 0; landmark < LANDMARKS; landmark++) {
    addCoordinate(keys, landmark, costsFrom(Math.floor((landmark * others) / LANDMARKS)));
  }
  const low = new Int32Array(count);
  for (let k = 0; k < count; k++) {
    low[k] = keys[k] & ((1 << HALF_KEY_BITS) - 1);
    keys[k] >>= HALF_KEY_BITS;
  }
  return sortLanes(keys, 1 << HALF_KEY_BITS, low, 1 << HALF_KEY_BITS);
}

function addCoordinate(keys: Int32Array, shift: number, costs: Float64Array): void {
  let lowest = Infinity;
  let highest = -Infinity;
  for (let k = 0; k < costs.length; k++) {
    if (costs[k] < lowest) lowest = costs[k];
    if (costs[k] > highest && costs[k] < Infinity) highest = costs[k];
  }
  const scale = (SPREAD.length - 1) / (highest - lowest + 1);
  for (let k = 0; k < costs.length; k++) {
    const coordinate = costs[k] < Infinity ? Math.floor((costs[k] - lowest) * scale) : SPREAD.length - 1;
    keys[k] |= SPREAD[coordinate] << shift;
  }
}

function byBestOffers(grid: Grid): Int32Array {
  const offers = kBestOffers(grid, new Float64Array(grid.depots), 2);
  const [first, second] = [0, 1].map((place) =>
    new Int32Array(grid.customers).map((_, customer) => offers.item(customer, place)),
  );
  return sortLanes(first, grid.depots, second, grid.depots);
}
