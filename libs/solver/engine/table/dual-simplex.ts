/**
 * The table method in blocks: the dual simplex method, arranged for few depots and many customers.
 *
 * Every customer is always served in full by the depots that are cheapest for it at the present prices, so
 * the plan is always optimal for what each depot is asked to ship. What is wrong is the amounts: some arc
 * of the tree is out of bounds. Cutting that arc leaves a deficit side, which is asked for more than it has.
 * Its prices fall until it has lost enough customers, and the last of them, split, joins the sides again.
 */
import { NONE, Slice, unset, zeros } from '../arrays';
import { Cost, FAR, MAX_PRICE } from '../cost';
import { Flows } from '../flows';
import { Outcome } from '../outcome';
import { Problem } from '../problem';
import { recordStep } from '../steps';
import { BlockMinima } from './block-minima';
import { Cut } from './cut';
import { DepotTree } from './depot-tree';
import { Ownership } from './ownership';

/** A lane across the cut, and how far the prices must move before it can enter. */
class Crossing {
  depot: i32 = NONE;
  customer: i32 = NONE;
  slack: Cost = FAR;

  set(depot: i32, customer: i32, slack: Cost): void {
    this.depot = depot;
    this.customer = customer;
    this.slack = slack;
  }
}

/** The arc that is out of bounds. */
class Leaving {
  top: i32 = NONE;
  depot: i32 = NONE;
  customer: i32 = NONE;
  /** Whether the deficit side is the subtree under `top`. */
  deficitBelow: bool = false;
  /** The lane carries too much rather than too little, so its customer is on the deficit side. */
  overfull: bool = false;
  customerPrice: Cost = 0;
}

export class DualSimplex {
  private readonly prices: Slice<Cost>;
  private readonly ownership: Ownership;
  private readonly minima: BlockMinima;
  private readonly cut: Cut;
  private readonly tree: DepotTree;
  /** Reused by every step. */
  private readonly leaving: Leaving = new Leaving();
  private readonly entering: Crossing = new Crossing();
  private objective: f64 = 0;
  /** Pivots since the objective last rose. */
  private stalled: i32 = 0;

  /** No start price may be above zero. Every customer with a demand must have lanes that can carry it. */
  constructor(
    private readonly problem: Problem,
    startPrices: Slice<f64>,
    earlierOwners: Slice<i32> | null,
  ) {
    const grid = problem.grid;
    const prices = zeros<Cost>(grid.stride);
    for (let depot = 0; depot < grid.depots; depot++)
      prices[depot] = <Cost>max(startPrices[depot], -f64(MAX_PRICE));
    const ownership = new Ownership(problem, prices);
    const minima = new BlockMinima(grid, ownership, earlierOwners);
    this.prices = prices;
    this.ownership = ownership;
    this.minima = minima;
    this.cut = new Cut(grid, ownership, minima, prices);
    const customerNodes = grid.depots + 1 + (problem.limited ? grid.customers : 0);
    this.tree = new DepotTree(grid.depots, ownership.excess, grid.customers + 1, customerNodes);
    this.objective = this.startingObjective();
  }

  /**
   * After `stallLimit` pivots without progress, Bland's rule takes over. Up to `excuses` cuts may be asked for more
   * than they have.
   */
  run(stallLimit: i32, excuses: i32): Outcome {
    let outcome = Outcome.Solved;
    while (outcome === Outcome.Solved || (outcome === Outcome.Short && excuses-- > 0)) {
      const useBland = this.stalled >= stallLimit;
      const top = useBland ? this.tree.firstViolation() : this.tree.steepestViolation();
      if (top === NONE) break;
      outcome = this.longStep(top, useBland);
    }
    return outcome;
  }

  flows(): Flows {
    const tree = this.tree;
    const ownership = this.ownership;
    const grid = this.problem.grid;
    const flows = new Flows(grid.customers + grid.depots);
    for (let customer = 0; customer < grid.customers; customer++) {
      if (tree.nodeOf(customer) !== NONE) continue;
      flows.add(
        ownership.owner[customer],
        customer,
        this.ownedLoad(customer),
        f64(ownership.ownerCost[customer]),
      );
    }
    for (let node = 0; node < tree.used; node++) {
      const customer = tree.customerAbove(node);
      if (customer !== NONE && customer < grid.customers)
        this.addFlow(flows, tree.depotAbove(node), customer, tree.flow(node, node < grid.depots));
    }
    this.addFullLanes(flows);
    return flows;
  }

  depotPrices(): Slice<f64> {
    const prices = unset<f64>(this.problem.grid.depots);
    for (let depot = 0; depot < this.problem.grid.depots; depot++) prices[depot] = f64(this.prices[depot]);
    return prices;
  }

  customerPrices(): Slice<f64> {
    const prices = unset<f64>(this.problem.grid.customers);
    for (let k = 0; k < this.problem.grid.customers; k++) prices[k] = f64(this.customerPrice(k));
    return prices;
  }

  /** 0 for a customer with no demand. */
  private customerPrice(customer: i32): Cost {
    const owner = this.ownership.owner[customer];
    return owner === NONE ? 0 : this.ownership.ownerCost[customer] - this.prices[owner];
  }

  private ownedLoad(customer: i32): f64 {
    return this.ownership.demand[customer] - this.ownership.full.brought[customer];
  }

  private addFlow(flows: Flows, depot: i32, customer: i32, quantity: f64): void {
    flows.add(depot, customer, quantity, f64(this.ownership.cost(depot, customer)));
  }

  private addFullLanes(flows: Flows): void {
    for (let depot = 0; depot < this.problem.grid.depots; depot++) {
      const full = this.ownership.full.from(depot);
      for (let k = 0; k < full.length; k++)
        this.addFlow(flows, depot, full.items[k], this.problem.limit(depot, full.items[k]));
    }
  }

  private startingObjective(): f64 {
    const ownership = this.ownership;
    const full = new Flows(0);
    this.addFullLanes(full);
    let total: f64 = 0;
    for (let customer = 0; customer < ownership.leftover; customer++)
      total += this.ownedLoad(customer) * f64(ownership.ownerCost[customer]);
    for (let k = 0; k < full.length; k++) total += full.quantity[k] * full.cost[k];
    for (let depot = 0; depot < this.problem.grid.depots; depot++)
      total += ownership.excess[depot] * f64(this.prices[depot]);
    return total;
  }

  /** One long step. It is short if no lane crosses the cut. */
  private longStep(top: i32, useBland: bool): Outcome {
    const cut = this.cut;
    const entering = this.entering;
    this.cutLeavingArc(top);
    this.findCrossingAtLeavingCustomer();
    let moved: Cost = 0;
    cut.findCheapest();
    while (!useBland && cut.slack < entering.slack && this.canHandOverWhole(top)) {
      this.record(top, cut.taker, cut.customer, cut.slack - moved);
      moved = cut.slack;
      this.handOver(cut.customer, cut.taker);
      cut.findCheapest();
    }
    if (cut.slack < entering.slack) this.takeCheapestCrossing();
    const crossed = entering.slack < FAR;
    if (crossed) {
      if (useBland) this.takeFirstCrossing();
      this.record(top, entering.depot, entering.customer, entering.slack - moved);
      moved = entering.slack;
      this.pivot();
    } else {
      const above = this.tree.parent[top];
      this.tree.send(top, above, above, this.tree.violation(top) * (this.leaving.deficitBelow ? 1 : -1));
    }
    if (!cut.movePrices(moved)) return Outcome.TooWide;
    if (this.leaving.customer !== NONE) this.reassign(this.leaving.depot, this.leaving.customer);
    this.stalled = moved > 0 ? 0 : this.stalled + 1;
    return crossed ? Outcome.Solved : Outcome.Short;
  }

  private cutLeavingArc(top: i32): void {
    const leaving = this.leaving;
    const depot = this.tree.depotAbove(top);
    const customer = this.tree.customerAbove(top);
    leaving.top = top;
    leaving.depot = depot;
    leaving.customer = customer;
    leaving.deficitBelow = this.tree.roomDown[top] < 0;
    leaving.overfull = customer !== NONE && leaving.deficitBelow !== (top === depot);
    leaving.customerPrice = customer === NONE ? 0 : this.customerPrice(customer);
    if (leaving.overfull) this.ownership.full.add(depot, customer);
    // Its owner is about to be on the other side, and it gets a new one when the step is done.
    if (customer !== NONE && this.ownership.owner[customer] === depot) this.minima.unassign(customer);
    this.cut.placeAbove(this.tree, top, leaving.deficitBelow);
  }

  /** The block minima lose sight of the leaving lane's customer, which matters only if it has lane limits. */
  private findCrossingAtLeavingCustomer(): void {
    const grid = this.problem.grid;
    const customer = this.leaving.customer;
    this.entering.set(NONE, customer, FAR);
    if (customer === NONE || this.ownership.full.brought[customer] === 0) return;
    for (let k = 0; k < grid.lanesOf(customer); k++) {
      const depot = grid.depotsOf(customer)[k];
      const slack = this.slackAcross(depot, customer);
      if (slack < this.entering.slack) this.entering.set(depot, customer, slack);
    }
  }

  /** Of the two lanes that the cut's cheapest shift is between, the one that is not the owner's. */
  private takeCheapestCrossing(): void {
    const cut = this.cut;
    this.entering.set(
      this.ownership.owner[cut.customer] === cut.from ? cut.taker : cut.from,
      cut.customer,
      cut.slack,
    );
  }

  /** At least `FAR` unless the lane can help: by bringing more to the deficit side, or by taking less from it. */
  private slackAcross(depot: i32, customer: i32): Cost {
    const isFull = this.ownership.full.has(depot, customer);
    const isLeaving = customer === this.leaving.customer;
    const customerInDeficit = isLeaving
      ? this.leaving.overfull
      : this.cut.inDeficit(this.ownership.owner[customer]);
    if (customerInDeficit === isFull || this.cut.inDeficit(depot) !== isFull) return FAR;
    const customerPrice = isLeaving ? this.leaving.customerPrice : this.customerPrice(customer);
    const reducedCost = this.ownership.cost(depot, customer) - this.prices[depot] - customerPrice;
    return isFull ? -reducedCost : reducedCost;
  }

  /** Of the lanes that tie, the first in the order of `firstViolation`. */
  private takeFirstCrossing(): void {
    const grid = this.problem.grid;
    const slack = this.entering.slack;
    for (let customer = 0; customer <= grid.customers; customer++) {
      if (this.ownership.demand[customer] === 0) continue;
      const isLeftover = customer === grid.customers;
      for (let k = 0, lanes = isLeftover ? grid.depots : grid.lanesOf(customer); k < lanes; k++) {
        const depot = isLeftover ? k : grid.depotsOf(customer)[k];
        if (this.slackAcross(depot, customer) !== slack) continue;
        this.entering.set(depot, customer, slack);
        return;
      }
    }
  }

  /** A plain customer who is too small to mend the cut changes depot without touching the tree. */
  private canHandOverWhole(top: i32): bool {
    const customer = this.cut.customer;
    const isPlain = this.tree.nodeOf(customer) === NONE && !this.problem.mayLimit(customer);
    return isPlain && this.ownership.demand[customer] < this.tree.violation(top);
  }

  private handOver(customer: i32, taker: i32): void {
    const owner = this.ownership.owner[customer];
    this.tree.send(owner, taker, this.tree.commonAncestor(owner, taker), this.ownership.demand[customer]);
    this.minima.unassign(customer);
    this.minima.assign(customer, taker);
  }

  private pivot(): void {
    const tree = this.tree;
    const top = this.leaving.top;
    const depot = this.entering.depot;
    const customer = this.entering.customer;
    if (tree.nodeOf(customer) === NONE) {
      const owner = this.ownership.owner[customer];
      tree.addCustomerNode(customer, owner, this.ownedLoad(customer), this.problem.limit(owner, customer));
    }
    const node = tree.nodeOf(customer);
    const carried = this.ownership.full.remove(depot, customer);
    const added = carried > 0 ? -tree.violation(top) : tree.violation(top);
    const apex = tree.commonAncestor(node, depot);
    tree.send(node, depot, apex, added);

    const depotIsBelow = this.cut.inDeficit(depot) === this.leaving.deficitBelow;
    const hook = depotIsBelow ? depot : node;
    tree.rehang(top, hook, depotIsBelow ? node : depot, apex);
    tree.setFlow(hook, depotIsBelow, carried + added, this.problem.limit(depot, customer));
  }

  private reassign(depot: i32, customer: i32): void {
    const tree = this.tree;
    if (this.ownership.owner[customer] === NONE)
      this.minima.assign(customer, tree.parent[tree.nodeOf(customer)]);
    else if (this.problem.mayLimit(customer)) this.minima.enterLane(depot, customer);
    tree.freeNodeIfIdle(customer);
  }

  private record(top: i32, depot: i32, customer: i32, delta: Cost): void {
    const violation = this.tree.violation(top);
    this.objective += f64(delta) * violation;
    recordStep(-violation, depot, this.problem.customerIds[customer], f64(delta), this.objective);
  }
}
