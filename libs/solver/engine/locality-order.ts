/** Orders that keep places with like costs together. They only guide a sample, so any would be correct. */
import { Slice, unset, zeros } from './arrays';
import { CLOSED, Cost, FAR } from './cost';
import { Grid } from './grid';
import { sortByKeys } from './sort';

const LANDMARKS = 4;
const BITS = 6;
const DIGIT_BITS = (LANDMARKS * BITS) / 2;

export function orderCustomers(grid: Grid): Slice<i32> {
  if (!grid.isDense) return byCheapestLanes(grid);
  return byLandmarks(grid.costs, grid.customers, grid.stride, grid.depots, 1);
}

/** The grid must be dense. */
export function orderDepots(grid: Grid): Slice<i32> {
  return byLandmarks(grid.costs, grid.depots, 1, grid.customers, grid.stride);
}

/** The costs from a few places on the other side serve as coordinates, whose bits interleave into a Z-order curve. */
function byLandmarks(costs: Slice<Cost>, count: i32, step: i32, others: i32, otherStep: i32): Slice<i32> {
  const keys = zeros<i32>(count);
  const line = unset<Cost>(count);
  for (let landmark = 0; landmark < LANDMARKS; landmark++) {
    const first = costs.from(((landmark * others) / LANDMARKS) * otherStep);
    for (let k = 0; k < count; k++) line[k] = first[k * step];
    addCoordinate(keys, landmark, line, count);
  }
  const low = unset<i32>(count);
  for (let k = 0; k < count; k++) {
    low[k] = keys[k] & ((1 << DIGIT_BITS) - 1);
    keys[k] >>= DIGIT_BITS;
  }
  return sortByKeys(keys, low, count, 1 << DIGIT_BITS);
}

function addCoordinate(keys: Slice<i32>, shift: i32, costs: Slice<Cost>, count: i32): void {
  let lowest = FAR;
  let highest = -FAR;
  for (let k = 0; k < count; k++) {
    if (costs[k] < lowest) lowest = costs[k];
    if (costs[k] > highest && costs[k] < FAR) highest = costs[k];
  }
  const last = (1 << BITS) - 1;
  const scale = f64(last) / (f64(highest - lowest) + 1);
  for (let k = 0; k < count; k++) {
    keys[k] |= spread(costs[k] < FAR ? i32(f64(costs[k] - lowest) * scale) : last) << shift;
  }
}

/** Moves a coordinate's bits four apart. */
function spread(bits: i32): i32 {
  bits = (bits | (bits << 12)) & 0x000f000f;
  bits = (bits | (bits << 6)) & 0x03030303;
  return (bits | (bits << 3)) & 0x11111111;
}

function byCheapestLanes(grid: Grid): Slice<i32> {
  const first = zeros<i32>(grid.customers);
  const second = zeros<i32>(grid.customers);
  for (let customer = 0; customer < grid.customers; customer++) {
    first[customer] = cheapestBut(grid, customer, grid.depots);
    second[customer] = cheapestBut(grid, customer, first[customer]);
  }
  return sortByKeys(first, second, grid.customers, grid.depots);
}

function cheapestBut(grid: Grid, customer: i32, excluded: i32): i32 {
  const costs = grid.costsOf(customer);
  const depots = grid.depotsOf(customer);
  let cheapest = 0;
  let least = CLOSED;
  for (let k = 0, lanes = grid.lanesOf(customer); k < lanes; k++) {
    if (costs[k] >= least || depots[k] === excluded) continue;
    least = costs[k];
    cheapest = depots[k];
  }
  return cheapest;
}
