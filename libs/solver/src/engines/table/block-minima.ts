/**
 * For each ordered pair of depots, the customer of the first that is cheapest to hand to the second, and
 * the extra cost of doing so: its `gap`. A gap does not depend on the prices.
 *
 * When a customer leaves, the gaps that it held are left standing. They are still lower bounds, so one
 * needs another look only when it is about to win.
 */
import type { Grid, LaneRun } from '../../model/grid';
import { MinHeap } from '../../model/min-heap';
import { type LanesWithLeftover, NOBODY, type Seating } from './seating';

export class BlockMinima {
  /** Indexed by owner × depots + taker, like the two below. */
  readonly gap: Float64Array;
  readonly holder: Int32Array;
  /** 0 until the pair is first looked at again, then 1, and from the next time 2 + its place in `queues`. */
  private readonly queueAt: Int32Array;
  private readonly queues: MinHeap[] = [];
  private readonly members: number[][];
  private readonly memberAt: Int32Array;
  private readonly depots: number;

  constructor(
    grid: Grid,
    private readonly lanes: LanesWithLeftover,
    private readonly seating: Seating,
  ) {
    const { depots, customers } = grid;
    const { owner } = seating;
    this.depots = depots;
    this.gap = new Float64Array(depots * depots).fill(Infinity);
    this.holder = new Int32Array(depots * depots);
    this.queueAt = new Int32Array(depots * depots);
    this.members = Array.from({ length: depots }, () => []);
    this.memberAt = new Int32Array(customers + 1);
    for (let customer = 0; customer < customers; customer++) {
      if (owner[customer] !== NOBODY)
        this.memberAt[customer] = this.members[owner[customer]].push(customer) - 1;
    }
    for (let taker = 0; taker < depots; taker++) this.scanRow(taker, grid.row(taker));
    if (owner[customers] !== NOBODY) this.adopt(customers, owner[customers]);
  }

  /** The customer must have no owner. */
  adopt(customer: number, depot: number): void {
    const { ends, costs } = this.lanes.column(customer);
    const { gap, queueAt } = this;
    const ownerCost = this.lanes.cost(depot, customer);
    this.seating.owner[customer] = depot;
    this.seating.ownerCost[customer] = ownerCost;
    this.memberAt[customer] = this.members[depot].push(customer) - 1;
    for (let k = 0; k < ends.length; k++) {
      const pair = depot * this.depots + ends[k];
      const extra = costs[k] - ownerCost;
      if (extra < gap[pair] || queueAt[pair] > 1) this.note(pair, customer, extra);
    }
  }

  release(customer: number): void {
    const { owner } = this.seating;
    const members = this.members[owner[customer]];
    const moved = members[members.length - 1];
    members[this.memberAt[customer]] = moved;
    this.memberAt[moved] = this.memberAt[customer];
    members.pop();
    owner[customer] = NOBODY;
  }

  /** Brings back a lane that may have been passed over while it was full. */
  reopen(taker: number, customer: number): void {
    const { owner, ownerCost } = this.seating;
    this.note(
      owner[customer] * this.depots + taker,
      customer,
      this.lanes.cost(taker, customer) - ownerCost[customer],
    );
  }

  /** True if the pair's gap is exact. Otherwise it is made so, and may have risen. */
  confirm(depot: number, taker: number): boolean {
    const pair = depot * this.depots + taker;
    if (this.canHandOver(this.holder[pair], depot, taker)) return true;
    // Most pairs are asked once or never, and a queue would not pay for itself.
    if (this.queueAt[pair] === 0) this.rescan(pair, depot, taker);
    else this.takeFromQueue(pair, depot, taker);
    return false;
  }

  private canHandOver(customer: number, depot: number, taker: number): boolean {
    return this.seating.owner[customer] === depot && !this.seating.full.has(taker, customer);
  }

  private scanRow(taker: number, { ends, costs }: LaneRun): void {
    const { gap, holder, depots } = this;
    const { owner, ownerCost } = this.seating;
    for (let k = 0; k < costs.length; k++) {
      const customer = ends[k];
      if (owner[customer] === NOBODY) continue;
      const pair = owner[customer] * depots + taker;
      const extra = costs[k] - ownerCost[customer];
      if (extra >= gap[pair]) continue;
      gap[pair] = extra;
      holder[pair] = customer;
    }
  }

  private note(pair: number, customer: number, extra: number): void {
    if (extra === Infinity) return;
    if (this.queueAt[pair] > 1) this.queues[this.queueAt[pair] - 2].push(extra, customer);
    if (extra >= this.gap[pair]) return;
    this.gap[pair] = extra;
    this.holder[pair] = customer;
  }

  private rescan(pair: number, depot: number, taker: number): void {
    const { ownerCost, full } = this.seating;
    const members = this.members[depot];
    let least = Infinity;
    for (let k = 0; k < members.length; k++) {
      const extra = this.lanes.cost(taker, members[k]) - ownerCost[members[k]];
      if (extra >= least || full.has(taker, members[k])) continue;
      least = extra;
      this.holder[pair] = members[k];
    }
    this.gap[pair] = least;
    this.queueAt[pair] = 1;
  }

  private takeFromQueue(pair: number, depot: number, taker: number): void {
    if (this.queueAt[pair] === 1) this.queueAt[pair] = this.queues.push(this.buildQueue(depot, taker)) + 1;
    const queue = this.queues[this.queueAt[pair] - 2];
    while (queue.size > 0 && !this.canHandOver(queue.top, depot, taker)) queue.pop();
    this.gap[pair] = queue.size > 0 ? queue.topKey : Infinity;
    this.holder[pair] = queue.top;
  }

  private buildQueue(depot: number, taker: number): MinHeap {
    const { ownerCost } = this.seating;
    const members = this.members[depot];
    const queue = new MinHeap(members.length + 16);
    for (let k = 0; k < members.length; k++) {
      const extra = this.lanes.cost(taker, members[k]) - ownerCost[members[k]];
      if (extra < Infinity) queue.push(extra, members[k]);
    }
    return queue;
  }
}
