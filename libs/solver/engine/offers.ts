import { maximum, Slice, unset, zeros } from './arrays';
import { CLOSED, Cost, FAR, IS_WIDE, lesser, MAX_PRICE, placesOf, WIDTH } from './cost';
import { Grid } from './grid';

/** Four vectors' worth of depots are dealt into this many groups. */
const GROUPS = 4 * WIDTH;

/**
 * What the depots offer a customer: their lane's cost less their price. Prices of any size are allowed. Vectors sift
 * a dense column with rough ones, which never make an offer look worse than it is, and what passes is checked exactly.
 */
export class Offers {
  /** The positions in the column that `findBelow` found. */
  readonly found: Slice<i32>;
  private readonly prices: Slice<f64>;
  private readonly rough: Slice<Cost>;
  private readonly groupBest: Slice<Cost> = unset<Cost>(GROUPS);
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
    const costs = grid.costsOf(customer);
    const depots = grid.depotsOf(customer);
    const prices = this.prices;
    const found = this.found;
    const candidates = grid.isDense ? this.sift(costs, bar) : grid.lanesOf(customer);
    let count = 0;
    for (let k = 0; k < candidates; k++) {
      const position = grid.isDense ? found[k] : k;
      found[count] = position;
      count += i32(f64(costs[position]) - prices[depots[position]] < bar);
    }
    return count;
  }

  /** A guess at a bar that `wanted` offers, and few more, are below. The best offers of the groups tell it. */
  barFor(customer: i32, wanted: i32): f64 {
    const stride = this.grid.stride;
    if (!this.grid.isDense || wanted > GROUPS || stride < 2 * GROUPS) return Infinity;
    const costs = this.grid.costsOf(customer);
    const rough = this.rough;
    let a = v128.splat<Cost>(CLOSED);
    let b = a;
    let c = a;
    let d = a;
    for (let k = 0; k + GROUPS <= stride; k += GROUPS) {
      a = lesser(a, offersAt(costs, rough, k));
      b = lesser(b, offersAt(costs, rough, k + WIDTH));
      c = lesser(c, offersAt(costs, rough, k + 2 * WIDTH));
      d = lesser(d, offersAt(costs, rough, k + 3 * WIDTH));
    }
    const best = this.groupBest;
    best.setVector(0, a);
    best.setVector(WIDTH, b);
    best.setVector(2 * WIDTH, c);
    best.setVector(3 * WIDTH, d);
    let bar = -FAR;
    for (let group = 0; group < GROUPS; group++) {
      const own = v128.splat<Cost>(best[group]);
      const better = countBelow(a, own) + countBelow(b, own) + countBelow(c, own) + countBelow(d, own);
      bar = max(bar, select<Cost>(best[group], bar, better < wanted));
    }
    return bar < FAR ? f64(bar) - this.origin + 1 : Infinity;
  }

  private setPrice(depot: i32, price: f64): void {
    this.prices[depot] = price;
    this.rough[depot] = <Cost>max(price - this.origin, -f64(MAX_PRICE));
  }

  private sift(costs: Slice<Cost>, bar: f64): i32 {
    const rough = this.rough;
    const found = this.found;
    const stride = this.grid.stride;
    const bars = v128.splat<Cost>(<Cost>max(min(bar + this.origin, f64(FAR)), -f64(FAR)));
    let count = 0;
    for (let k = 0; k < stride;) {
      const end = min(k + GROUPS, stride);
      if (end - k === GROUPS) {
        const front = lesser(offersAt(costs, rough, k), offersAt(costs, rough, k + WIDTH));
        const back = lesser(offersAt(costs, rough, k + 2 * WIDTH), offersAt(costs, rough, k + 3 * WIDTH));
        if (placesOf(v128.lt<Cost>(lesser(front, back), bars)) === 0) k = end;
      }
      const first = k;
      let places = 0;
      for (; k < end; k += WIDTH)
        places |= placesOf(v128.lt<Cost>(offersAt(costs, rough, k), bars)) << (k - first);
      for (; places !== 0; places &= places - 1) found[count++] = first + ctz(places);
    }
    return count;
  }
}

function offersAt(costs: Slice<Cost>, prices: Slice<Cost>, depot: i32): v128 {
  return v128.sub<Cost>(costs.vector(depot), prices.vector(depot));
}

function countBelow(offers: v128, bars: v128): i32 {
  return popcnt(placesOf(v128.lt<Cost>(offers, bars)));
}
