/**
 * The table method in blocks: the dual simplex method, arranged for few depots and many customers.
 *
 * Every customer is always served in full by the depots that are cheapest for it at the present prices, so
 * the plan is always optimal for what each depot is asked to ship. What is wrong is the amounts: some arc
 * of the tree is out of bounds. Cutting that arc leaves a deficit side, which is asked for more than it has.
 * Its prices fall until it has lost enough customers, and the last of them, split, joins the sides again.
 */
import { NONE } from '../../model/arrays';
import { Flows, type Network } from '../../model/model';
import type { Start, TightLaneSearch } from '../engine';
import type { StepLog } from '../step-log';
import { BlockMinima } from './block-minima';
import { Cut } from './cut';
import { DepotTree } from './depot-tree';
import { initialBasis } from './initial-basis';
import { LanesWithLeftover } from './lanes-with-leftover';
import type { Ownership } from './ownership';

/** A lane across the cut, and how far the prices must move before it can enter. */
interface Crossing {
  depot: number;
  customer: number;
  slack: number;
}

/** The arc that is out of bounds. */
interface Leaving {
  readonly top: number;
  readonly depot: number;
  readonly customer: number;
  /** Whether the deficit side is the subtree under `top`. */
  readonly deficitBelow: boolean;
  /** The lane carries too much rather than too little, so its customer is on the deficit side. */
  readonly overfull: boolean;
  readonly customerPrice: number;
}

export class DualSimplex {
  readonly prices: Float64Array;
  private readonly ownership: Ownership;
  private readonly lanes: LanesWithLeftover;
  private readonly minima: BlockMinima;
  private readonly cut: Cut;
  private readonly tree: DepotTree;
  private objective: number;
  /** Pivots since the objective last rose. */
  private stalled = 0;

  /** The start's prices are updated in place. After `stallLimit` pivots without progress, Bland's rule takes over. */
  constructor(
    private readonly network: Network,
    start: Start,
    private readonly log: StepLog,
    private readonly stallLimit = 20 * (network.grid.depots + network.grid.customers),
  ) {
    const { grid, limits } = network;
    const { ownership, gaps } = initialBasis(network, start);
    this.prices = start.prices;
    this.ownership = ownership;
    this.lanes = new LanesWithLeftover(grid);
    this.minima = new BlockMinima(gaps, this.lanes, this.ownership);
    this.cut = new Cut(this.minima, this.prices);
    const customerNodes = grid.depots + 1 + Math.min(limits.count(), grid.customers);
    this.tree = new DepotTree(this.ownership.excess, grid.customers + 1, customerNodes);
    this.objective = this.startingObjective();
  }

  run(): void {
    // A sample may ask more of some depots than they have. Its prices are only a hint, so that is let pass.
    for (let excused = 0; excused <= this.prices.length;) {
      const useBland = this.stalled >= this.stallLimit;
      const top = useBland ? this.tree.firstViolation() : this.tree.steepestViolation();
      if (top === NONE) return;
      if (!this.longStep(top, useBland)) excused++;
    }
  }

  flows(): Flows {
    const { tree } = this;
    const { owner, ownerCost, demand, full } = this.ownership;
    const { depots, customers } = this.network.grid;
    const fullLanes = full.all();
    const flows = new Flows(customers + depots + fullLanes.length);
    for (let customer = 0; customer < customers; customer++) {
      if (tree.nodeOf(customer) === NONE)
        flows.add(owner[customer], customer, demand[customer] - full.brought[customer], ownerCost[customer]);
    }
    for (const node of tree.lanes()) {
      const customer = tree.customerAbove(node);
      const depot = tree.depotAbove(node);
      if (customer < customers)
        flows.add(depot, customer, tree.flow(node, node < depots), this.lanes.cost(depot, customer));
    }
    for (const { depot, customer, limit, cost } of fullLanes) flows.add(depot, customer, limit, cost);
    return flows;
  }

  tightLaneSearch(): TightLaneSearch | undefined {
    const { grid, limits } = this.network;
    if (!grid.isDense || limits.count() > 0) return undefined;
    return (depot, slack, found) => this.minima.findTight(this.prices, depot, slack, found);
  }

  /** 0 for a customer with no demand. */
  customerPrice(customer: number): number {
    const { owner, ownerCost } = this.ownership;
    return owner[customer] === NONE ? 0 : ownerCost[customer] - this.prices[owner[customer]];
  }

  private startingObjective(): number {
    const { demand, ownerCost, excess, full } = this.ownership;
    let total = 0;
    for (let customer = 0; customer < demand.length; customer++) {
      total += (demand[customer] - full.brought[customer]) * ownerCost[customer];
    }
    for (const { cost, limit } of full.all()) total += limit * cost;
    return excess.reduce((value, amount, depot) => value + amount * this.prices[depot], total);
  }

  /** One long step. False if no lane crosses the cut. */
  private longStep(top: number, useBland: boolean): boolean {
    const { cut, tree } = this;
    const leaving = this.cutLeavingArc(top);
    const bounded = this.cheapestCrossingAt(leaving);
    let moved = 0;
    cut.findCheapest();
    while (!useBland && cut.slack < bounded.slack && this.canHandOverWhole(top)) {
      this.record(top, cut.taker, cut.customer, cut.slack - moved);
      moved = cut.slack;
      this.handOver(cut.customer, cut.taker);
      cut.findCheapest();
    }
    let entering = cut.slack < bounded.slack ? this.cheapestCrossing() : bounded;
    const crossed = entering.slack < Infinity;
    if (crossed) {
      if (useBland) entering = this.firstCrossing(leaving, entering.slack);
      this.record(top, entering.depot, entering.customer, entering.slack - moved);
      moved = entering.slack;
      this.pivot(leaving, entering);
    } else {
      const above = tree.parent[top];
      tree.send(top, above, above, (leaving.deficitBelow ? 1 : -1) * tree.violation(top));
    }
    cut.movePrices(moved);
    if (leaving.customer !== NONE) this.reassign(leaving);
    this.stalled = moved > 0 ? 0 : this.stalled + 1;
    return crossed;
  }

  private cutLeavingArc(top: number): Leaving {
    const { tree, ownership } = this;
    const depot = tree.depotAbove(top);
    const customer = tree.customerAbove(top);
    const deficitBelow = tree.roomDown[top] < 0;
    const overfull = customer !== NONE && deficitBelow !== (top === depot);
    const customerPrice = customer === NONE ? 0 : this.customerPrice(customer);
    if (overfull) {
      const limit = this.network.limits.of(depot, customer);
      ownership.full.add({ depot, customer, cost: this.lanes.cost(depot, customer), limit });
    }
    // Its owner is about to be on the other side, and it gets a new one when the step is done.
    if (customer !== NONE && ownership.owner[customer] === depot) this.minima.unassign(customer);
    this.cut.placeAbove(tree, top, deficitBelow);
    return { top, depot, customer, deficitBelow, overfull, customerPrice };
  }

  /** The block minima lose sight of the leaving lane's customer, which matters only if it has lane limits. */
  private cheapestCrossingAt(leaving: Leaving): Crossing {
    const { full } = this.ownership;
    const { customer } = leaving;
    const best = { depot: NONE, customer, slack: Infinity };
    if (customer === NONE || full.brought[customer] === 0) return best;
    const { ends, costs } = this.lanes.column(customer);
    for (let k = 0; k < ends.length; k++) {
      const slack = this.slackAcross(leaving, ends[k], customer, costs[k], full.has(ends[k], customer));
      if (slack >= best.slack) continue;
      best.slack = slack;
      best.depot = ends[k];
    }
    return best;
  }

  /** Of the two lanes that the cut's cheapest shift is between, the one that is not the owner's. */
  private cheapestCrossing(): Crossing {
    const { customer, from, taker, slack } = this.cut;
    return { depot: this.ownership.owner[customer] === from ? taker : from, customer, slack };
  }

  /** Infinity unless the lane can help: by bringing more to the deficit side, or by taking less from it. */
  private slackAcross(
    leaving: Leaving,
    depot: number,
    customer: number,
    cost: number,
    isFull: boolean,
  ): number {
    const { inDeficit } = this.cut;
    const isLeaving = customer === leaving.customer;
    const customerInDeficit = isLeaving ? leaving.overfull : inDeficit[this.ownership.owner[customer]] === 1;
    if (customerInDeficit === isFull || (inDeficit[depot] === 1) !== isFull) return Infinity;
    const reducedCost =
      cost - this.prices[depot] - (isLeaving ? leaving.customerPrice : this.customerPrice(customer));
    return isFull ? -reducedCost : reducedCost;
  }

  /** Of the lanes that tie, the first in the order of `firstViolation`. */
  private firstCrossing(leaving: Leaving, slack: number): Crossing {
    const { demand, full } = this.ownership;
    for (let customer = 0; ; customer++) {
      if (demand[customer] === 0) continue;
      const { ends, costs } = this.lanes.column(customer);
      const depot = ends.find(
        (end, k) => this.slackAcross(leaving, end, customer, costs[k], full.has(end, customer)) === slack,
      );
      if (depot !== undefined) return { depot, customer, slack };
    }
  }

  /** A plain customer who is too small to mend the cut changes depot without touching the tree. */
  private canHandOverWhole(top: number): boolean {
    const { customer } = this.cut;
    const isPlain = this.tree.nodeOf(customer) === NONE && !this.network.limits.mayLimit(customer);
    return isPlain && this.ownership.demand[customer] < this.tree.violation(top);
  }

  private handOver(customer: number, taker: number): void {
    const { owner, demand } = this.ownership;
    this.tree.send(
      owner[customer],
      taker,
      this.tree.commonAncestor(owner[customer], taker),
      demand[customer],
    );
    this.minima.unassign(customer);
    this.minima.assign(customer, taker);
  }

  private pivot({ top, deficitBelow }: Leaving, { depot, customer }: Crossing): void {
    const { tree } = this;
    const { limits } = this.network;
    const { owner, demand, full } = this.ownership;
    if (tree.nodeOf(customer) === NONE) {
      const flow = demand[customer] - full.brought[customer];
      tree.addCustomerNode(customer, owner[customer], flow, limits.of(owner[customer], customer));
    }
    const node = tree.nodeOf(customer);
    const carried = full.remove(depot, customer);
    const added = carried > 0 ? -tree.violation(top) : tree.violation(top);
    const apex = tree.commonAncestor(node, depot);
    tree.send(node, depot, apex, added);

    const depotIsBelow = (this.cut.inDeficit[depot] === 1) === deficitBelow;
    const hook = depotIsBelow ? depot : node;
    tree.rehang(top, hook, depotIsBelow ? node : depot, apex);
    tree.setFlow(hook, depotIsBelow, carried + added, limits.of(depot, customer));
  }

  private reassign({ depot, customer }: Leaving): void {
    const { tree, minima } = this;
    if (this.ownership.owner[customer] === NONE) minima.assign(customer, tree.parent[tree.nodeOf(customer)]);
    else if (this.network.limits.mayLimit(customer)) minima.enterLane(depot, customer);
    tree.freeNodeIfIdle(customer);
  }

  private record(top: number, depot: number, customer: number, delta: number): void {
    const violation = this.tree.violation(top);
    this.objective += delta * violation;
    this.log.record(-violation, depot, customer, delta, this.objective);
  }
}
