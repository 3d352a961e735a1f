/** Turns the caller's costs into a grid's columns. */
import { sequence, Slice, unset } from './arrays';
import { CLOSED, Cost, IS_WIDE } from './cost';
import { Grid } from './grid';
import { sortByKey } from './sort';

/** `tile` holds the costs from `depots` depots, a multiple of four, to `customers` customers, row after row. */
export function loadTile(
  grid: Grid,
  tile: Slice<f64>,
  firstDepot: i32,
  depots: i32,
  firstCustomer: i32,
  customers: i32,
): void {
  for (let k = 0; k < customers; k += 2) {
    // An odd one at the end is written twice.
    const column = grid.costsOf(firstCustomer + k).from(firstDepot);
    const next = k + 1 < customers ? column.from(grid.stride) : column;
    loadTwoColumns(tile.from(k), customers, depots, column, next);
  }
}

function loadTwoColumns(
  tile: Slice<f64>,
  width: i32,
  depots: i32,
  first: Slice<Cost>,
  second: Slice<Cost>,
): void {
  for (let depot = 0; depot < depots; depot += 4, tile = tile.from(4 * width)) {
    const a = tile.vector(0);
    const b = tile.vector(width);
    const c = tile.vector(2 * width);
    const d = tile.vector(3 * width);
    if (IS_WIDE) {
      second.setVector(depot, i64x2.shuffle(a, b, 1, 3));
      second.setVector(depot + 2, i64x2.shuffle(c, d, 1, 3));
      first.setVector(depot, i64x2.shuffle(a, b, 0, 2));
      first.setVector(depot + 2, i64x2.shuffle(c, d, 0, 2));
    } else {
      const upper = i32x4.shuffle(narrowed(a), narrowed(b), 0, 2, 4, 6);
      const lower = i32x4.shuffle(narrowed(c), narrowed(d), 0, 2, 4, 6);
      second.setVector(depot, i32x4.shuffle(upper, lower, 1, 3, 5, 7));
      first.setVector(depot, i32x4.shuffle(upper, lower, 0, 2, 4, 6));
    }
  }
}

/** Adding 1.5 × 2^52 to a whole number leaves it in the low half of the double. */
function narrowed(costs: v128): v128 {
  return f64x2.add(f64x2.pmin(costs, f64x2.splat(f64(CLOSED))), f64x2.splat(6755399441055744));
}

/** From a list in any order. Closed lanes are left out. */
export function loadLanes(
  grid: Grid,
  count: i32,
  depots: Slice<i32>,
  customers: Slice<i32>,
  costs: Slice<f64>,
): void {
  const starts = grid.starts;
  for (let k = 0; k < count; k++) starts[customers[k] + 1] += i32(costs[k] < Infinity);
  for (let customer = 0; customer < grid.customers; customer++) starts[customer + 1] += starts[customer];
  const next = unset<i32>(grid.customers).copy(starts, grid.customers);
  const byDepot = sortByKey(sequence(count), depots, count, grid.depots);
  for (let k = 0; k < count; k++) {
    const listed = byDepot[k];
    if (costs[listed] === Infinity) continue;
    const lane = next[customers[listed]];
    next[customers[listed]] = lane + 1;
    grid.ends[lane] = depots[listed];
    grid.costs[lane] = <Cost>costs[listed];
  }
}
