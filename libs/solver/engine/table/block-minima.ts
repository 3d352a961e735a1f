/**
 * For each ordered pair of depots, the customer through whom load is cheapest to shift from the first to the
 * second, and the extra cost of doing so: its `gap`. That is a customer of the first whose lane from the second
 * has room, or a customer of the second whose lane from the first is full. A gap does not depend on the prices.
 *
 * When a customer leaves, the gaps that it held are left standing. They are still lower bounds, so one
 * needs another look only when it is about to win.
 */
import { emptyLists, filled, List, NONE, Slice, unset, zeros } from '../arrays';
import { CLOSED, Cost, FAR, IS_WIDE, lesser, WIDTH } from '../cost';
import { Grid } from '../grid';
import { sift } from '../sift';
import { CandidateList } from './candidate-list';
import { DepotPairs } from './depot-pairs';
import { Ownership } from './ownership';

export class BlockMinima {
  readonly pairs: DepotPairs;
  /** The gaps by the pair of owner and taker, like the arrays below, and again by the pair of taker and owner. */
  readonly byOwner: Slice<Cost>;
  readonly byTaker: Slice<Cost>;
  private readonly holder: Slice<i32>;
  /** What a newcomer's gap must be below to be of any interest. */
  private readonly bar: Slice<Cost>;
  /** Absent until the pair's holder has left. */
  private readonly candidates: Slice<CandidateList | null>;
  /** Each depot's customers, and where each customer stands among them. The leftover is nobody's member. */
  private readonly members: Slice<List<i32>>;
  private readonly memberAt: Slice<i32>;
  private readonly memberGaps: Slice<Cost>;
  private readonly takers: Slice<i32>;

  /** Places the customers too, so that each column is fetched from memory only once. */
  constructor(
    private readonly grid: Grid,
    private readonly ownership: Ownership,
    earlierOwners: Slice<i32> | null,
  ) {
    const pairs = new DepotPairs(grid);
    this.pairs = pairs;
    this.byOwner = filled<Cost>(pairs.count, CLOSED);
    this.byTaker = filled<Cost>(pairs.count, CLOSED);
    this.holder = unset<i32>(pairs.count);
    this.bar = filled<Cost>(pairs.count, FAR);
    this.candidates = zeros<CandidateList | null>(pairs.count);
    this.members = emptyLists(grid.depots);
    this.memberAt = unset<i32>(grid.customers);
    this.takers = unset<i32>(grid.stride);
    this.memberGaps = unset<Cost>(grid.customers);
    for (let customer = 0; customer < grid.customers; customer++) {
      if (ownership.demand[customer] > 0)
        this.place(customer, earlierOwners ? earlierOwners[customer] : NONE);
    }
    ownership.placeLeftover();
    if (grid.isDense) for (let depot = 0; depot < grid.depots; depot++) this.holdBars(depot);
    for (let depot = 0; depot < grid.depots; depot++) {
      const full = ownership.full.from(depot);
      for (let k = 0; k < full.length; k++) this.enterLane(depot, full.items[k]);
    }
  }

  /** The customer must have no owner. */
  assign(customer: i32, depot: i32): void {
    const ownership = this.ownership;
    ownership.owner[customer] = depot;
    if (customer === ownership.leftover) return;
    ownership.ownerCost[customer] = this.grid.cost(depot, customer);
    this.addMember(customer);
    if (this.grid.isDense) this.enterDense(customer, depot);
    else this.enterSparse(customer, depot);
    if (ownership.full.brought[customer] === 0) return;
    const depots = this.grid.depotsOf(customer);
    for (let k = 0; k < this.grid.lanesOf(customer); k++)
      if (ownership.full.has(depots[k], customer)) this.enterLane(depots[k], customer);
  }

  unassign(customer: i32): void {
    const owner = this.ownership.owner;
    const members = this.members[owner[customer]];
    owner[customer] = NONE;
    if (customer === this.ownership.leftover) return;
    const last = members.pop();
    members.items[this.memberAt[customer]] = last;
    this.memberAt[last] = this.memberAt[customer];
  }

  /** Enters a lane that has become full, or that may have been passed over while it was. */
  enterLane(depot: i32, customer: i32): void {
    const owner = this.ownership.owner[customer];
    const extra = this.grid.cost(depot, customer) - this.ownership.ownerCost[customer];
    const isFull = this.ownership.full.has(depot, customer);
    const from = isFull ? depot : owner;
    const to = isFull ? owner : depot;
    const gap = isFull ? -extra : extra;
    if (gap < this.bar[this.pairs.of(from, to)]) this.enter(from, to, customer, gap);
  }

  /** The customer whose gap the pair shows. If it has left, `NONE`, and the gap is made exact and may rise. */
  confirmedHolder(depot: i32, taker: i32): i32 {
    const pair = this.pairs.of(depot, taker);
    if (this.canShift(this.holder[pair], depot, taker)) return this.holder[pair];
    if (!this.candidates[pair]) this.candidates[pair] = new CandidateList();
    const list = this.candidates[pair]!;
    while (!list.isEmpty && !this.canShift(list.next, depot, taker)) list.dropNext();
    if (list.isEmpty) this.refill(list, depot, taker);
    this.bar[pair] = list.bar;
    if (list.isEmpty) this.hold(depot, taker, NONE, CLOSED);
    else this.hold(depot, taker, list.next, list.nextGap);
    return NONE;
  }

  private place(customer: i32, favourite: i32): void {
    this.ownership.place(customer, favourite);
    this.addMember(customer);
    const depot = this.ownership.owner[customer];
    if (this.grid.isDense) this.lowerBars(customer, depot);
    else this.enterSparse(customer, depot);
  }

  /** At the start, bars and gaps are the same, and they change too often for a branch to be worth it. */
  private lowerBars(customer: i32, depot: i32): void {
    const costs = this.grid.costsOf(customer);
    const bars = this.bar.from(this.pairs.starts[depot]);
    const holders = this.holder.from(this.pairs.starts[depot]);
    const own = v128.splat<Cost>(this.ownership.ownerCost[customer]);
    const newcomer = i32x4.splat(customer);
    for (let k = 0, stride = this.grid.stride; k < stride; k += WIDTH) {
      const gaps = v128.sub<Cost>(costs.vector(k), own);
      const old = bars.vector(k);
      let wins = v128.lt<Cost>(gaps, old);
      bars.setVector(k, lesser(old, gaps));
      if (IS_WIDE) wins = i32x4.shuffle(wins, i32x4.splat(0), 0, 2, 4, 4);
      holders.setVector(k, v128.bitselect(newcomer, holders.vector(k), wins));
    }
  }

  private holdBars(depot: i32): void {
    for (let taker = 0, pair = this.pairs.starts[depot]; taker < this.grid.depots; taker++, pair++)
      if (this.bar[pair] < FAR) this.hold(depot, taker, this.holder[pair], this.bar[pair]);
  }

  private enterDense(customer: i32, depot: i32): void {
    const costs = this.grid.costsOf(customer);
    const bars = this.bar.from(this.pairs.starts[depot]);
    const own = this.ownership.ownerCost[customer];
    const takers = this.takers;
    for (let k = 0, count = sift(costs, bars, this.grid.stride, own, takers); k < count; k++)
      this.enter(depot, takers[k], customer, costs[takers[k]] - own);
  }

  private enterSparse(customer: i32, depot: i32): void {
    const costs = this.grid.costsOf(customer);
    const takers = this.grid.depotsOf(customer);
    const own = this.ownership.ownerCost[customer];
    for (let k = 0, lanes = this.grid.lanesOf(customer); k < lanes; k++) {
      if (costs[k] - own < this.bar[this.pairs.of(depot, takers[k])])
        this.enter(depot, takers[k], customer, costs[k] - own);
    }
  }

  private canShift(customer: i32, depot: i32, taker: i32): bool {
    const owner = this.ownership.owner[customer];
    if (owner === depot) return !this.ownership.full.has(taker, customer);
    return owner === taker && this.ownership.full.has(depot, customer);
  }

  private addMember(customer: i32): void {
    const members = this.members[this.ownership.owner[customer]];
    this.memberAt[customer] = members.length;
    members.push(customer);
  }

  @inline private enter(depot: i32, taker: i32, customer: i32, gap: Cost): void {
    const pair = this.pairs.of(depot, taker);
    if (gap < this.byOwner[pair]) this.hold(depot, taker, customer, gap);
    const list = this.candidates[pair];
    if (list) list.add(gap, customer);
    this.bar[pair] = list ? list.bar : gap;
  }

  @inline private hold(depot: i32, taker: i32, customer: i32, gap: Cost): void {
    const pair = this.pairs.of(depot, taker);
    this.byOwner[pair] = gap;
    this.holder[pair] = customer;
    this.byTaker[this.pairs.of(taker, depot)] = gap;
  }

  private refill(list: CandidateList, depot: i32, taker: i32): void {
    const grid = this.grid;
    const full = this.ownership.full;
    const ownerCost = this.ownership.ownerCost;
    const members = this.members[depot].items;
    const count = this.members[depot].length;
    const gaps = this.memberGaps;
    // In a loop of their own, the reads from memory overlap.
    for (let k = 0; k < count; k++) gaps[k] = grid.cost(taker, members[k]) - ownerCost[members[k]];
    list.reset(count);
    for (let k = 0; k < count; k++) {
      if (gaps[k] < list.bar && !full.has(taker, members[k])) list.add(gaps[k], members[k]);
    }
    const supplied = full.from(depot);
    for (let k = 0; k < supplied.length; k++) {
      const customer = supplied.items[k];
      if (this.ownership.owner[customer] !== taker) continue;
      const gap = ownerCost[customer] - grid.cost(depot, customer);
      if (gap < list.bar) list.add(gap, customer);
    }
  }
}
