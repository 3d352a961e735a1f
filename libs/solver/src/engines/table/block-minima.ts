/**
 * For each ordered pair of depots, the customer of the first that is cheapest to hand to the second, and
 * the extra cost of doing so: its `gap`. A gap does not depend on the prices.
 *
 * When a customer leaves, the gaps that it held are left standing. They are still lower bounds, so one
 * needs another look only when it is about to win.
 */
import { NONE } from '../../model/arrays';
import type { Grid } from '../../model/grid';
import { leastGaps } from './least-gaps';
import { RunnersUp } from './runners-up';
import type { LanesWithLeftover, Seating } from './seating';

export class BlockMinima {
  /** Indexed by owner × depots + taker, like the two below. */
  readonly gap: Float64Array;
  readonly holder: Int32Array;
  /** One more than the pair's place in `lines`, or 0 until its holder has left. */
  private readonly lineAt: Int32Array;
  private readonly lines: RunnersUp[] = [];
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
    ({ gap: this.gap, holder: this.holder } = leastGaps(grid, seating));
    this.lineAt = new Int32Array(depots * depots);
    this.members = Array.from({ length: depots }, () => []);
    this.memberAt = new Int32Array(customers + 1);
    for (let customer = 0; customer < customers; customer++)
      if (owner[customer] !== NONE) this.enrol(customer);
    if (owner[customers] !== NONE) this.adopt(customers, owner[customers]);
  }

  /** The customer must have no owner. */
  adopt(customer: number, depot: number): void {
    const { ends, costs } = this.lanes.column(customer);
    const { gap, lineAt } = this;
    const ownerCost = this.lanes.cost(depot, customer);
    const first = depot * this.depots;
    this.seating.owner[customer] = depot;
    this.seating.ownerCost[customer] = ownerCost;
    this.enrol(customer);
    for (let k = 0; k < ends.length; k++) {
      const pair = first + ends[k];
      if (costs[k] - ownerCost < gap[pair] || lineAt[pair] > 0)
        this.enter(pair, customer, costs[k] - ownerCost);
    }
  }

  release(customer: number): void {
    const { owner } = this.seating;
    const members = this.members[owner[customer]];
    const last = members[members.length - 1];
    members[this.memberAt[customer]] = last;
    this.memberAt[last] = this.memberAt[customer];
    members.pop();
    owner[customer] = NONE;
  }

  /** Brings back a lane that may have been passed over while it was full. */
  reopen(taker: number, customer: number): void {
    const { owner, ownerCost } = this.seating;
    this.enter(
      owner[customer] * this.depots + taker,
      customer,
      this.lanes.cost(taker, customer) - ownerCost[customer],
    );
  }

  /** True if the pair's gap is exact. Otherwise it is made so, and may have risen. */
  confirm(depot: number, taker: number): boolean {
    const pair = depot * this.depots + taker;
    if (this.canHandOver(this.holder[pair], depot, taker)) return true;
    this.lineAt[pair] ||= this.lines.push(new RunnersUp());
    const line = this.lines[this.lineAt[pair] - 1];
    while (!line.isEmpty && !this.canHandOver(line.next, depot, taker)) line.dropNext();
    if (line.isEmpty) this.refill(line, depot, taker);
    this.gap[pair] = line.isEmpty ? Infinity : line.nextGap;
    if (!line.isEmpty) this.holder[pair] = line.next;
    return false;
  }

  private canHandOver(customer: number, depot: number, taker: number): boolean {
    return this.seating.owner[customer] === depot && !this.seating.full.has(taker, customer);
  }

  private enrol(customer: number): void {
    this.memberAt[customer] = this.members[this.seating.owner[customer]].push(customer) - 1;
  }

  private enter(pair: number, customer: number, gap: number): void {
    if (this.lineAt[pair] > 0) {
      const line = this.lines[this.lineAt[pair] - 1];
      if (gap < line.bar) line.add(gap, customer);
    }
    if (gap >= this.gap[pair]) return;
    this.gap[pair] = gap;
    this.holder[pair] = customer;
  }

  private refill(line: RunnersUp, depot: number, taker: number): void {
    const { ownerCost, full } = this.seating;
    const members = this.members[depot];
    line.reopen(members.length);
    for (let k = 0; k < members.length; k++) {
      const gap = this.lanes.cost(taker, members[k]) - ownerCost[members[k]];
      if (gap < line.bar && !full.has(taker, members[k])) line.add(gap, members[k]);
    }
  }
}
