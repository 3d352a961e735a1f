import { NONE, Slice, unset, zeros } from '../arrays';
import { CLOSED, Cost, FAR, leastOf, lesser, MAX_PRICE, placesOf, WIDTH } from '../cost';
import { Grid } from '../grid';
import { BlockMinima } from './block-minima';
import { DepotTree } from './depot-tree';
import { Ownership } from './ownership';

/**
 * The paper's signed sets: the depots on the deficit side of one equation, and those on the other.
 * Finds the cheapest customer to hand from the first to the second, again and again.
 *
 * One side is usually a handful of depots. Each of those remembers its least slack across the cut, so that
 * a hand-over means looking again at just one depot's gaps.
 */
export class Cut {
  /** What `findCheapest` found: a customer, the two depots between which it shifts load, and the slack or `FAR`. */
  customer: i32 = NONE;
  from: i32 = NONE;
  taker: i32 = NONE;
  slack: Cost = FAR;

  /** The side away from the root, as a list and as a mark by depot. */
  private readonly below: Slice<i32>;
  private readonly isBelow: Slice<bool>;
  private belowCount: i32 = 0;
  private deficitBelow: bool = true;
  /** The smaller side, and the least slack of each of its depots. */
  private readonly few: Slice<i32>;
  private readonly slacks: Slice<Cost>;
  private fewCount: i32 = 0;
  private fewInDeficit: bool = true;
  /** What each depot's price adds to a gap across the cut; `CLOSED` on the smaller side. */
  private readonly surcharge: Slice<Cost>;
  /** The leftover is free everywhere, so it goes to the dearest depot outside the deficit side. */
  private leftoverTaker: i32 = NONE;

  constructor(
    private readonly grid: Grid,
    private readonly ownership: Ownership,
    private readonly minima: BlockMinima,
    private readonly prices: Slice<Cost>,
  ) {
    this.below = unset<i32>(grid.depots);
    this.isBelow = zeros<bool>(grid.depots);
    this.few = unset<i32>(grid.depots + 1);
    this.slacks = unset<Cost>(grid.stride);
    this.surcharge = unset<Cost>(grid.stride);
  }

  @inline inDeficit(depot: i32): bool {
    return this.isBelow[depot] === this.deficitBelow;
  }

  /** Cuts the arc above `top`. */
  placeAbove(tree: DepotTree, top: i32, deficitBelow: bool): void {
    const below = this.below;
    const isBelow = this.isBelow;
    memory.fill(isBelow.address, 0, this.grid.depots);
    this.deficitBelow = deficitBelow;
    this.belowCount = tree.depotsUnder(top, below);
    for (let k = 0, count = this.belowCount; k < count; k++) isBelow[below[k]] = true;
    this.listFew();
    this.setSurcharges();
    const count = this.fewCount;
    for (let k = 0; k < count; k++) this.slacks[k] = this.leastSlack(this.few[k]);
    for (let k = count; k % WIDTH !== 0; k++) this.slacks[k] = CLOSED;
    this.leftoverTaker = this.holdsLeftover() ? this.dearestOutside() : NONE;
  }

  findCheapest(): void {
    this.slack = FAR;
    if (this.leftoverTaker !== NONE && this.holdsLeftover()) {
      this.customer = this.ownership.leftover;
      this.from = this.ownership.owner[this.customer];
      this.taker = this.leftoverTaker;
      this.slack = this.prices[this.from] - this.prices[this.taker];
    }
    for (let slack = this.leastOfFew(); slack < this.slack; slack = this.leastOfFew()) {
      const best = positionOf(slack, this.slacks);
      const depot = this.few[best];
      const partner = this.partnerAt(depot, slack);
      const from = this.fewInDeficit ? depot : partner;
      const taker = this.fewInDeficit ? partner : depot;
      const customer = this.minima.confirmedHolder(from, taker);
      if (customer === NONE) {
        this.slacks[best] = this.leastSlack(depot);
        continue;
      }
      this.customer = customer;
      this.from = from;
      this.taker = taker;
      this.slack = slack;
      return;
    }
  }

  /**
   * Makes the deficit side dearer. Only differences matter, and moving the side away from the root keeps the
   * prices anchored, and so exact. False if one has grown too large for a `Cost`.
   */
  movePrices(distance: Cost): bool {
    const prices = this.prices;
    const below = this.below;
    const shift = this.deficitBelow ? -distance : distance;
    let fits = true;
    for (let k = 0, count = this.belowCount; k < count; k++) {
      const price = prices[below[k]] + shift;
      prices[below[k]] = price;
      if (price > MAX_PRICE || price < -MAX_PRICE) fits = false;
    }
    return fits;
  }

  private listFew(): void {
    const few = this.few;
    const isBelow = this.isBelow;
    const depots = this.grid.depots;
    const fewAreBelow = 2 * this.belowCount <= depots;
    let count = 0;
    if (fewAreBelow) few.copy(this.below, (count = this.belowCount));
    else {
      for (let depot = 0; depot < depots; depot++) {
        few[count] = depot;
        count += i32(!isBelow[depot]);
      }
    }
    this.fewCount = count;
    this.fewInDeficit = fewAreBelow === this.deficitBelow;
  }

  private setSurcharges(): void {
    const surcharge = this.surcharge;
    const prices = this.prices;
    const stride = this.grid.stride;
    if (!this.fewInDeficit) surcharge.copy(prices, stride);
    else for (let k = 0; k < stride; k += WIDTH) surcharge.setVector(k, v128.neg<Cost>(prices.vector(k)));
    for (let k = 0, few = this.few, count = this.fewCount; k < count; k++) surcharge[few[k]] = CLOSED;
  }

  private holdsLeftover(): bool {
    const owner = this.ownership.owner[this.ownership.leftover];
    return owner !== NONE && this.inDeficit(owner);
  }

  private dearestOutside(): i32 {
    let dearest = NONE;
    for (let depot = 0; depot < this.grid.depots; depot++) {
      if (!this.inDeficit(depot) && (dearest === NONE || this.prices[depot] > this.prices[dearest]))
        dearest = depot;
    }
    return dearest;
  }

  @inline private leastOfFew(): Cost {
    let least = v128.splat<Cost>(CLOSED);
    for (let k = 0, slacks = this.slacks, count = this.fewCount; k < count; k += WIDTH)
      least = lesser(least, slacks.vector(k));
    return leastOf(least);
  }

  @inline private gapsOf(depot: i32): Slice<Cost> {
    return (this.fewInDeficit ? this.minima.byOwner : this.minima.byTaker).from(
      this.minima.pairs.starts[depot],
    );
  }

  @inline private ownShare(depot: i32): Cost {
    return this.fewInDeficit ? this.prices[depot] : -this.prices[depot];
  }

  private leastSlack(depot: i32): Cost {
    const pairs = this.minima.pairs;
    const first = pairs.starts[depot];
    const count = pairs.starts[depot + 1] - first;
    const least = this.grid.isDense
      ? leastSum(this.gapsOf(depot), this.surcharge, count)
      : leastSumAt(this.gapsOf(depot), this.surcharge, pairs.neighbours.items.from(first), count);
    return least + this.ownShare(depot);
  }

  /** The first depot across the cut with which this one has that slack. */
  private partnerAt(depot: i32, slack: Cost): i32 {
    const gaps = this.gapsOf(depot);
    const surcharge = this.surcharge;
    const wanted = slack - this.ownShare(depot);
    let k = 0;
    if (!this.grid.isDense) {
      const neighbours = this.minima.pairs.neighbours.items.from(this.minima.pairs.starts[depot]);
      while (gaps[k] + surcharge[neighbours[k]] !== wanted) k++;
      return neighbours[k];
    }
    const all = v128.splat<Cost>(wanted);
    while (placesOf(v128.eq<Cost>(sumsAt(gaps, surcharge, k), all)) === 0) k += WIDTH;
    return k + ctz(placesOf(v128.eq<Cost>(sumsAt(gaps, surcharge, k), all)));
  }
}

function sumsAt(a: Slice<Cost>, b: Slice<Cost>, k: i32): v128 {
  return v128.add<Cost>(a.vector(k), b.vector(k));
}

function leastSum(a: Slice<Cost>, b: Slice<Cost>, count: i32): Cost {
  let least = v128.splat<Cost>(CLOSED);
  for (let k = 0; k < count; k += WIDTH) least = lesser(least, sumsAt(a, b, k));
  return leastOf(least);
}

/** The least of `a[k] + b[at[k]]`. */
function leastSumAt(a: Slice<Cost>, b: Slice<Cost>, at: Slice<i32>, count: i32): Cost {
  let least = v128.splat<Cost>(CLOSED);
  for (let k = 0; k < count; k++) least = lesser(least, v128.splat<Cost>(a[k] + b[at[k]]));
  return v128.extract_lane<Cost>(least, 0);
}

/** The value must be there. */
function positionOf(value: Cost, values: Slice<Cost>): i32 {
  const all = v128.splat<Cost>(value);
  let k = 0;
  while (placesOf(v128.eq<Cost>(values.vector(k), all)) === 0) k += WIDTH;
  return k + ctz(placesOf(v128.eq<Cost>(values.vector(k), all)));
}
