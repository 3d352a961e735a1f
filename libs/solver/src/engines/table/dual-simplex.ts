/**
 * The table method in blocks: the dual simplex method, arranged for few depots and many customers.
 *
 * Every customer is always served in full by the depots that are cheapest for it at the present prices, so
 * the plan is always optimal for what each depot is asked to ship. What is wrong is the amounts: some arc
 * of the tree is out of bounds. Cutting that arc leaves a needy side, which is asked for more than it has.
 * Its prices fall until it has lost enough customers, and the last of them, split, joins the sides again.
 */
import { NONE } from '../../model/arrays';
import { Flows, type Network } from '../../model/model';
import type { NearSearch, Start } from '../engine';
import type { StepLog } from '../step-log';
import { BlockMinima } from './block-minima';
import { Cut } from './cut';
import { DepotTree } from './depot-tree';
import { open } from './opening';
import { LanesWithLeftover, type Seating } from './seating';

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
  /** Whether the needy side is the subtree under `top`. */
  readonly needyBelow: boolean;
  /** The lane carries too much rather than too little, so its customer is on the needy side. */
  readonly overfull: boolean;
  readonly customerPrice: number;
}

export class DualSimplex {
  readonly prices: Float64Array;
  private readonly seating: Seating;
  private readonly lanes: LanesWithLeftover;
  private readonly minima: BlockMinima;
  private readonly cut: Cut;
  private readonly tree: DepotTree;
  private objective: number;
  /** Pivots since the objective last rose. */
  private stalled = 0;

  /** The start's prices are updated in place. After `patience` pivots without progress, Bland's rule takes over. */
  constructor(
    private readonly network: Network,
    start: Start,
    private readonly log: StepLog,
    private readonly patience = 20 * (network.grid.depots + network.grid.customers),
  ) {
    const { grid, limits } = network;
    const { seating, gaps } = open(network, start);
    this.prices = start.prices;
    this.seating = seating;
    this.lanes = new LanesWithLeftover(grid);
    this.minima = new BlockMinima(gaps, this.lanes, this.seating);
    this.cut = new Cut(this.minima, this.prices);
    const joints = grid.depots + 1 + Math.min(limits.count(), grid.customers);
    this.tree = new DepotTree(this.seating.excess, grid.customers + 1, joints);
    this.objective = this.startingObjective();
  }

  run(): void {
    // A sample may ask more of some depots than they have. Its prices are only a hint, so that is let pass.
    for (let excused = 0; excused <= this.prices.length;) {
      const cautious = this.stalled >= this.patience;
      const top = cautious ? this.tree.firstViolation() : this.tree.steepestViolation();
      if (top === NONE) return;
      if (!this.mend(top, cautious)) excused++;
    }
  }

  flows(): Flows {
    const { tree } = this;
    const { owner, ownerCost, demand, full } = this.seating;
    const { depots, customers } = this.network.grid;
    const fullLanes = full.all();
    const flows = new Flows(customers + depots + fullLanes.length);
    for (let customer = 0; customer < customers; customer++) {
      if (tree.joint(customer) === NONE)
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

  nearSearch(): NearSearch | undefined {
    const { grid, limits } = this.network;
    if (!grid.isDense || limits.count() > 0) return undefined;
    return (depot, slack, found) => this.minima.findNear(this.prices, depot, slack, found);
  }

  /** 0 for a customer with no demand. */
  customerPrice(customer: number): number {
    const { owner, ownerCost } = this.seating;
    return owner[customer] === NONE ? 0 : ownerCost[customer] - this.prices[owner[customer]];
  }

  private startingObjective(): number {
    const { demand, ownerCost, excess, full } = this.seating;
    let total = 0;
    for (let customer = 0; customer < demand.length; customer++) {
      total += (demand[customer] - full.brought[customer]) * ownerCost[customer];
    }
    for (const { cost, limit } of full.all()) total += limit * cost;
    return excess.reduce((value, amount, depot) => value + amount * this.prices[depot], total);
  }

  /** One long step. False if no lane crosses the cut. */
  private mend(top: number, cautious: boolean): boolean {
    const { cut, tree } = this;
    const leaving = this.openCut(top);
    const bounded = this.cheapestCrossingAt(leaving);
    let moved = 0;
    cut.findCheapest();
    while (!cautious && cut.slack < bounded.slack && this.canHandOverWhole(top)) {
      this.record(top, cut.taker, cut.customer, cut.slack - moved);
      moved = cut.slack;
      this.handOver(cut.customer, cut.taker);
      cut.findCheapest();
    }
    let entering = cut.slack < bounded.slack ? this.cheapestCrossing() : bounded;
    const crossed = entering.slack < Infinity;
    if (crossed) {
      if (cautious) entering = this.firstCrossing(leaving, entering.slack);
      this.record(top, entering.depot, entering.customer, entering.slack - moved);
      moved = entering.slack;
      this.pivot(leaving, entering);
    } else {
      tree.send(top, tree.parent[top], tree.parent[top], (leaving.needyBelow ? 1 : -1) * tree.violation(top));
    }
    cut.movePrices(moved);
    if (leaving.customer !== NONE) this.settle(leaving);
    this.stalled = moved > 0 ? 0 : this.stalled + 1;
    return crossed;
  }

  private openCut(top: number): Leaving {
    const { tree, seating } = this;
    const depot = tree.depotAbove(top);
    const customer = tree.customerAbove(top);
    const needyBelow = tree.roomDown[top] < 0;
    const overfull = customer !== NONE && needyBelow !== (top === depot);
    const customerPrice = customer === NONE ? 0 : this.customerPrice(customer);
    if (overfull) {
      const limit = this.network.limits.of(depot, customer);
      seating.full.add({ depot, customer, cost: this.lanes.cost(depot, customer), limit });
    }
    // Its owner is about to be on the other side, and it gets a new one when the step is done.
    if (customer !== NONE && seating.owner[customer] === depot) this.minima.release(customer);
    this.cut.open(tree, top, needyBelow);
    return { top, depot, customer, needyBelow, overfull, customerPrice };
  }

  /** The block minima lose sight of the leaving lane's customer, which matters only if it has lane limits. */
  private cheapestCrossingAt(leaving: Leaving): Crossing {
    const { full } = this.seating;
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
    return { depot: this.seating.owner[customer] === from ? taker : from, customer, slack };
  }

  /** Infinity unless the lane can help: by bringing more to the needy side, or by taking less from it. */
  private slackAcross(
    leaving: Leaving,
    depot: number,
    customer: number,
    cost: number,
    isFull: boolean,
  ): number {
    const { isNeedy } = this.cut;
    const isLeaving = customer === leaving.customer;
    const customerIsNeedy = isLeaving ? leaving.overfull : isNeedy[this.seating.owner[customer]] === 1;
    if (customerIsNeedy === isFull || (isNeedy[depot] === 1) !== isFull) return Infinity;
    const reducedCost =
      cost - this.prices[depot] - (isLeaving ? leaving.customerPrice : this.customerPrice(customer));
    return isFull ? -reducedCost : reducedCost;
  }

  /** Of the lanes that tie, the first in the order of `firstViolation`. */
  private firstCrossing(leaving: Leaving, slack: number): Crossing {
    const { demand, full } = this.seating;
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
    const isPlain = this.tree.joint(customer) === NONE && !this.network.limits.mayLimit(customer);
    return isPlain && this.seating.demand[customer] < this.tree.violation(top);
  }

  private handOver(customer: number, taker: number): void {
    const { owner, demand } = this.seating;
    this.tree.send(
      owner[customer],
      taker,
      this.tree.commonAncestor(owner[customer], taker),
      demand[customer],
    );
    this.minima.release(customer);
    this.minima.adopt(customer, taker);
  }

  private pivot({ top, needyBelow }: Leaving, { depot, customer }: Crossing): void {
    const { tree } = this;
    const { limits } = this.network;
    const { owner, demand, full } = this.seating;
    if (tree.joint(customer) === NONE) {
      const flow = demand[customer] - full.brought[customer];
      tree.lendJoint(customer, owner[customer], flow, limits.of(owner[customer], customer));
    }
    const joint = tree.joint(customer);
    const carried = full.remove(depot, customer);
    const added = carried > 0 ? -tree.violation(top) : tree.violation(top);
    const apex = tree.commonAncestor(joint, depot);
    tree.send(joint, depot, apex, added);

    const depotIsBelow = (this.cut.isNeedy[depot] === 1) === needyBelow;
    const hook = depotIsBelow ? depot : joint;
    tree.rehang(top, hook, depotIsBelow ? joint : depot, apex);
    tree.setFlow(hook, depotIsBelow, carried + added, limits.of(depot, customer));
  }

  private settle({ depot, customer }: Leaving): void {
    const { tree, minima } = this;
    if (this.seating.owner[customer] === NONE) minima.adopt(customer, tree.parent[tree.joint(customer)]);
    else if (this.network.limits.mayLimit(customer)) minima.refile(depot, customer);
    tree.takeBackIfIdle(customer);
  }

  private record(top: number, depot: number, customer: number, delta: number): void {
    const violation = this.tree.violation(top);
    this.objective += delta * violation;
    this.log.record(-violation, depot, customer, delta, this.objective);
  }
}
