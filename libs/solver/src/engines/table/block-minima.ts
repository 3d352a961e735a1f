/**
 * For each ordered pair of depots, the customer through whom load is cheapest to shift from the first to the
 * second, and the extra cost of doing so: its `gap`. That is a customer of the first whose lane from the second
 * has room, or a customer of the second whose lane from the first is full. A gap does not depend on the prices.
 *
 * When a customer leaves, the gaps that it held are left standing. They are still lower bounds, so one
 * needs another look only when it is about to win.
 */
import { NONE } from '../../model/arrays';
import { CandidateList } from './candidate-list';
import type { LanesWithLeftover } from './lanes-with-leftover';
import type { LeastGaps } from './least-gaps';
import type { Ownership } from './ownership';

export class BlockMinima {
  /** The gaps by owner × depots + taker, like the arrays below, and again by taker × depots + owner. */
  readonly byOwner: Float64Array;
  readonly byTaker: Float64Array;
  private readonly holder: Int32Array;
  /** What a newcomer's gap must be below to be of any interest. */
  private readonly bar: Float64Array;
  /** One more than the pair's place in `candidates`, or 0 until its holder has left. */
  private readonly listAt: Int32Array;
  private readonly candidates: CandidateList[] = [];
  /** Each depot's customers, and where each customer stands among them. */
  private readonly members: number[][];
  private readonly memberAt: Int32Array;
  private readonly depots: number;
  /** The customer who takes what is left over. It has no column in the grid, and so is nobody's member. */
  private readonly leftover: number;

  constructor(
    { gap, holder }: LeastGaps,
    private readonly lanes: LanesWithLeftover,
    private readonly ownership: Ownership,
  ) {
    const { owner, excess } = ownership;
    const depots = excess.length;
    const customers = owner.length - 1;
    this.depots = depots;
    this.leftover = customers;
    this.byOwner = gap;
    this.byTaker = transposed(gap, depots);
    this.holder = holder;
    this.bar = gap.slice();
    this.listAt = new Int32Array(depots * depots);
    this.members = Array.from({ length: depots }, () => []);
    this.memberAt = new Int32Array(customers + 1);
    for (let customer = 0; customer < customers; customer++) {
      if (owner[customer] !== NONE) this.addMember(customer);
    }
    for (const { depot, customer } of ownership.full.all()) this.enterLane(depot, customer);
    if (owner[customers] !== NONE) this.assign(customers, owner[customers]);
  }

  /** The customer must have no owner. */
  assign(customer: number, depot: number): void {
    const { ends, costs } = this.lanes.column(customer);
    const { bar } = this;
    const ownerCost = this.lanes.cost(depot, customer);
    const first = depot * this.depots;
    this.ownership.owner[customer] = depot;
    this.ownership.ownerCost[customer] = ownerCost;
    if (customer !== this.leftover) this.addMember(customer);
    for (let k = 0; k < ends.length; k++) {
      const gap = costs[k] - ownerCost;
      if (gap < bar[first + ends[k]]) this.enter(depot, ends[k], customer, gap);
    }
    const { full } = this.ownership;
    if (full.brought[customer] === 0) return;
    for (let k = 0; k < ends.length; k++) if (full.has(ends[k], customer)) this.enterLane(ends[k], customer);
  }

  unassign(customer: number): void {
    const { owner } = this.ownership;
    const members = this.members[owner[customer]];
    owner[customer] = NONE;
    if (customer === this.leftover) return;
    const last = members[members.length - 1];
    members[this.memberAt[customer]] = last;
    this.memberAt[last] = this.memberAt[customer];
    members.pop();
  }

  /** Enters a lane that has become full, or that may have been passed over while it was. */
  enterLane(depot: number, customer: number): void {
    const { owner, ownerCost, full } = this.ownership;
    const extra = this.lanes.cost(depot, customer) - ownerCost[customer];
    const isFull = full.has(depot, customer);
    const from = isFull ? depot : owner[customer];
    const to = isFull ? owner[customer] : depot;
    const gap = isFull ? -extra : extra;
    if (gap < this.bar[from * this.depots + to]) this.enter(from, to, customer, gap);
  }

  /** The customer whose gap the pair shows. If it has left, `NONE`, and the gap is made exact and may rise. */
  confirmedHolder(depot: number, taker: number): number {
    const pair = depot * this.depots + taker;
    if (this.canShift(this.holder[pair], depot, taker)) return this.holder[pair];
    this.listAt[pair] ||= this.candidates.push(new CandidateList());
    const list = this.candidates[this.listAt[pair] - 1];
    while (!list.isEmpty && !this.canShift(list.next, depot, taker)) list.dropNext();
    if (list.isEmpty) this.refill(list, depot, taker);
    this.bar[pair] = list.bar;
    if (list.isEmpty) this.hold(depot, taker, NONE, Infinity);
    else this.hold(depot, taker, list.next, list.nextGap);
    return NONE;
  }

  /** A `TightLaneSearch` that passes over whole blocks. Only where no lane is full. */
  findTight(prices: Float64Array, taker: number, slack: number, found: Int32Array): number {
    const { ownerCost } = this.ownership;
    let count = 0;
    for (let depot = 0; depot < this.depots; depot++) {
      const bar = prices[taker] - prices[depot] + slack;
      if (this.byTaker[taker * this.depots + depot] >= bar) continue;
      const members = this.members[depot];
      if (depot === taker && slack > 0) {
        found.set(members, count);
        count += members.length;
        continue;
      }
      const costs = this.lanes.costsTo(taker, members);
      for (let k = 0; k < members.length; k++)
        if (costs[k] - ownerCost[members[k]] < bar) found[count++] = members[k];
    }
    return count;
  }

  private canShift(customer: number, depot: number, taker: number): boolean {
    const { owner, full } = this.ownership;
    if (owner[customer] === depot) return !full.has(taker, customer);
    return owner[customer] === taker && full.has(depot, customer);
  }

  private addMember(customer: number): void {
    this.memberAt[customer] = this.members[this.ownership.owner[customer]].push(customer) - 1;
  }

  private enter(depot: number, taker: number, customer: number, gap: number): void {
    const pair = depot * this.depots + taker;
    if (gap < this.byOwner[pair]) this.hold(depot, taker, customer, gap);
    if (this.listAt[pair] === 0) this.bar[pair] = gap;
    else {
      const list = this.candidates[this.listAt[pair] - 1];
      list.add(gap, customer);
      this.bar[pair] = list.bar;
    }
  }

  private hold(depot: number, taker: number, customer: number, gap: number): void {
    this.byOwner[depot * this.depots + taker] = this.byTaker[taker * this.depots + depot] = gap;
    this.holder[depot * this.depots + taker] = customer;
  }

  private refill(list: CandidateList, depot: number, taker: number): void {
    const { owner, ownerCost, full } = this.ownership;
    const members = this.members[depot];
    const costs = this.lanes.costsTo(taker, members);
    list.reset(members.length);
    if (owner[this.leftover] === depot) list.add(0, this.leftover);
    for (let k = 0; k < members.length; k++) {
      const gap = costs[k] - ownerCost[members[k]];
      if (gap < list.bar && !full.has(taker, members[k])) list.add(gap, members[k]);
    }
    for (const { customer, cost } of full.from(depot)) {
      const gap = ownerCost[customer] - cost;
      if (owner[customer] === taker && gap < list.bar) list.add(gap, customer);
    }
  }
}

function transposed(square: Float64Array, size: number): Float64Array {
  const mirror = new Float64Array(square.length);
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) mirror[row * size + column] = square[column * size + row];
  }
  return mirror;
}
