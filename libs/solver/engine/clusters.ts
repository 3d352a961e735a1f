/** Groups of depots, or of customers, whose costs are alike. They only guide a sample, so any would be correct. */
import { List, sequence, Slice, unset, zeros } from './arrays';
import { CLOSED, Cost } from './cost';
import { Grid } from './grid';
import { sortByKeys } from './sort';

/** The costs from this many places on the other side serve as coordinates. They fill one vector. */
const LANDMARKS = 4;

export class Clusters {
  /** Where each cluster ends in `members`. */
  readonly ends: List<i32> = new List<i32>();

  constructor(readonly members: Slice<i32>) {}
}

/** No cluster has more than `most` members. */
export function clusterCustomers(grid: Grid, costSpan: f64, most: i32): Clusters {
  if (!grid.isDense) return byCheapestLanes(grid, most);
  const tree = new KdTree(grid.customers, most);
  for (let customer = 0; customer < grid.customers; customer++) {
    for (let landmark = 0; landmark < LANDMARKS; landmark++)
      tree.locate(customer, landmark, grid.costsOf(customer)[(landmark * grid.depots) / LANDMARKS], costSpan);
  }
  return tree.split(0, grid.customers);
}

/** The grid must be dense. */
export function clusterDepots(grid: Grid, costSpan: f64, most: i32): Clusters {
  const tree = new KdTree(grid.depots, most);
  for (let landmark = 0; landmark < LANDMARKS; landmark++) {
    const costs = grid.costsOf((landmark * grid.customers) / LANDMARKS);
    for (let depot = 0; depot < grid.depots; depot++) tree.locate(depot, landmark, costs[depot], costSpan);
  }
  return tree.split(0, grid.depots);
}

/** Its leaves are the clusters. */
class KdTree {
  private readonly clusters: Clusters;
  /** The members' coordinates, in the same order as they. */
  private readonly places: Slice<f32>;

  constructor(
    count: i32,
    private readonly most: i32,
  ) {
    this.clusters = new Clusters(sequence(count));
    this.places = unset<f32>(LANDMARKS * count);
  }

  @inline locate(member: i32, landmark: i32, cost: Cost, costSpan: f64): void {
    this.places[LANDMARKS * member + landmark] = f32(cost < CLOSED ? cost : <Cost>costSpan);
  }

  split(from: i32, to: i32): Clusters {
    if (to - from <= this.most) {
      this.clusters.ends.push(to);
      return this.clusters;
    }
    let middle = this.halveWidestRange(from, to);
    if (middle === from || middle === to) middle = (from + to) >> 1;
    this.split(from, middle);
    return this.split(middle, to);
  }

  /** Returns where the upper half starts. */
  private halveWidestRange(from: i32, to: i32): i32 {
    const members = this.clusters.members;
    const places = this.places;
    let lowest = f32x4.splat(Infinity);
    let highest = f32x4.splat(-Infinity);
    for (let k = from; k < to; k++) {
      lowest = f32x4.pmin(lowest, places.vector(LANDMARKS * k));
      highest = f32x4.pmax(highest, places.vector(LANDMARKS * k));
    }
    const widths = f32x4.sub(highest, lowest);
    let widest = f32x4.pmax(widths, f32x4.shuffle(widths, widths, 2, 3, 0, 1));
    widest = f32x4.pmax(widest, f32x4.shuffle(widest, widest, 1, 0, 3, 2));
    const landmark = ctz(i32x4.bitmask(f32x4.eq(widths, widest)));
    const centre = f32x4.mul(f32x4.add(lowest, highest), f32x4.splat(0.5));
    let middle = from;
    // Every member is swapped, which is faster than a branch that goes either way.
    for (let k = from; k < to; k++) {
      const member = members[k];
      const place = places.vector(LANDMARKS * k);
      members[k] = members[middle];
      members[middle] = member;
      places.setVector(LANDMARKS * k, places.vector(LANDMARKS * middle));
      places.setVector(LANDMARKS * middle, place);
      middle += (i32x4.bitmask(f32x4.lt(place, centre)) >> landmark) & 1;
    }
    return middle;
  }
}

/** Customers of a cluster have the same cheapest depot, and mostly the same next cheapest. */
function byCheapestLanes(grid: Grid, most: i32): Clusters {
  const first = zeros<i32>(grid.customers);
  const second = zeros<i32>(grid.customers);
  for (let customer = 0; customer < grid.customers; customer++) {
    first[customer] = cheapestBut(grid, customer, grid.depots);
    second[customer] = cheapestBut(grid, customer, first[customer]);
  }
  const order = sortByKeys(first, second, grid.customers, grid.depots);
  const clusters = new Clusters(order);
  for (let start = 0, end = 1; end <= grid.customers; end++) {
    if (end < grid.customers && end - start < most && first[order[end]] === first[order[start]]) continue;
    clusters.ends.push((start = end));
  }
  return clusters;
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
