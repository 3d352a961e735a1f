import { maximum, Slice, unset, zeros } from './arrays';
import { CLOSED, Cost, FAR, IS_WIDE, lesser, MAX_PRICE, WIDTH } from './cost';
import { Grid } from './grid';
import { hashFraction } from './hash-fraction';
import { GROUPS, offersAt, placesBelow, sift } from './sift';

/**
 * What the depots offer a customer: their lane's cost less their price. Prices of any size are allowed. Vectors sift
 * a dense column with rough ones, which never make an offer look worse than it is, and what passes is checked exactly.
 */
export class Offers {
  /** The positions in the column that `findBelow` found. */
  readonly found: Slice<i32>;
  private readonly prices: Slice<f64>;
  private readonly rough: Slice<Cost>;
  /** The depots are dealt into `GROUPS` groups: the best offer of each, and where the four vectors start that hold it. */
  private readonly groupBest: Slice<Cost> = unset<Cost>(GROUPS);
  private readonly groupAt: Slice<Cost> = unset<Cost>(GROUPS);
  /** Rough prices count from here. */
  private readonly origin: f64;

  constructor(
    private readonly grid: Grid,
    prices: Slice<f64>,
  ) {
    this.found = unset<i32>(grid.stride);
    this.prices = unset<f64>(grid.depots).copy(prices, grid.depots);
    this.rough = zeros<Cost>(grid.stride);
    this.origin = IS_WIDE ? 0 : maximum(prices, grid.depots);
    for (let depot = 0; depot < grid.depots; depot++) this.setPrice(depot, prices[depot]);
  }

  /** A price may only fall. */
  lowerPrice(depot: i32, price: f64): void {
    if (price < this.prices[depot]) this.setPrice(depot, price);
  }

  /** Finds the customer's offers that are below `bar`, and returns how many there are. */
  findBelow(customer: i32, bar: f64): i32 {
    const grid = this.grid;
    if (grid.isDense)
      return this.keepBelow(
        customer,
        bar,
        sift(grid.costsOf(customer), this.rough, grid.stride, this.roughBar(bar), this.found),
      );
    const costs = grid.costsOf(customer);
    const depots = grid.depotsOf(customer);
    const prices = this.prices;
    const found = this.found;
    let count = 0;
    for (let k = 0, lanes = grid.lanesOf(customer); k < lanes; k++) {
      found[count] = k;
      count += i32(f64(costs[k]) - prices[depots[k]] < bar);
    }
    return count;
  }

  /** Like `findBelow`, but may find only about `wanted` of the best, and may find one twice. */
  findBest(customer: i32, bar: f64, wanted: i32): i32 {
    if (!this.grid.isDense || wanted > GROUPS || this.grid.stride < 2 * GROUPS)
      return this.findBelow(customer, bar);
    this.findGroupBests(customer);
    const best = this.groupBest;
    let groups = this.groupsBelow(this.roughBar(bar));
    const isChoosy = popcnt(groups) > wanted;
    let count = 0;
    for (; groups !== 0; groups &= groups - 1) {
      const group = ctz(groups);
      this.found[count] = i32(this.groupAt[group]) + group;
      count += i32(!isChoosy || popcnt(this.groupsBelow(best[group])) < wanted);
    }
    return this.keepBelow(customer, bar, count);
  }

  /** Each customer starts at a place of its own, or the same depots would win all the ties. */
  private findGroupBests(customer: i32): void {
    const costs = this.grid.costsOf(customer);
    const rough = this.rough;
    const last = this.grid.stride - GROUPS;
    const start = i32(hashFraction(customer) * last) & -GROUPS;
    let a = v128.splat<Cost>(CLOSED);
    let b = a;
    let c = a;
    let d = a;
    let atA = v128.splat<Cost>(0);
    let atB = atA;
    let atC = atA;
    let atD = atA;
    let next = start;
    do {
      const k = min(next, last);
      const here = v128.splat<Cost>(<Cost>k);
      let offers = offersAt(costs, rough, k);
      atA = v128.bitselect(here, atA, v128.lt<Cost>(offers, a));
      a = lesser(a, offers);
      offers = offersAt(costs, rough, k + WIDTH);
      atB = v128.bitselect(here, atB, v128.lt<Cost>(offers, b));
      b = lesser(b, offers);
      offers = offersAt(costs, rough, k + 2 * WIDTH);
      atC = v128.bitselect(here, atC, v128.lt<Cost>(offers, c));
      c = lesser(c, offers);
      offers = offersAt(costs, rough, k + 3 * WIDTH);
      atD = v128.bitselect(here, atD, v128.lt<Cost>(offers, d));
      d = lesser(d, offers);
      next = k === last ? 0 : k + GROUPS;
    } while (next !== start);
    storeFour(this.groupBest, a, b, c, d);
    storeFour(this.groupAt, atA, atB, atC, atD);
  }

  /** A bit for each group whose best offer is below the bar. */
  @inline private groupsBelow(bar: Cost): i32 {
    const best = this.groupBest;
    return placesBelow(
      best.vector(0),
      best.vector(WIDTH),
      best.vector(2 * WIDTH),
      best.vector(3 * WIDTH),
      v128.splat<Cost>(bar),
    );
  }

  /** Checks the first `candidates` that were found in a dense column exactly. */
  private keepBelow(customer: i32, bar: f64, candidates: i32): i32 {
    const costs = this.grid.costsOf(customer);
    const found = this.found;
    let count = 0;
    for (let k = 0; k < candidates; k++) {
      const depot = found[k];
      found[count] = depot;
      count += i32(f64(costs[depot]) - this.prices[depot] < bar);
    }
    return count;
  }

  private roughBar(bar: f64): Cost {
    return <Cost>max(min(bar + this.origin, f64(FAR)), -f64(FAR));
  }

  private setPrice(depot: i32, price: f64): void {
    this.prices[depot] = price;
    this.rough[depot] = <Cost>max(price - this.origin, -f64(MAX_PRICE));
  }
}

function storeFour(costs: Slice<Cost>, a: v128, b: v128, c: v128, d: v128): void {
  costs.setVector(0, a);
  costs.setVector(WIDTH, b);
  costs.setVector(2 * WIDTH, c);
  costs.setVector(3 * WIDTH, d);
}
