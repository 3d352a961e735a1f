/**
 * The primal network simplex method on a pool of lanes that may grow between runs.
 *
 * Depots are nodes 0 to m − 1, customers follow, and the root comes last. At the start every depot sends
 * its supply to the root, which is stock left over, and the root meets every demand at a penalty that no
 * path of real lanes can reach. The tree is kept strongly feasible: every node can send something up to
 * the root. That rules out cycling, and leaves no penalty in the final prices.
 *
 * The penalties may start lower, and rise between runs. They are put right by `endStages`.
 *
 * Potentials count from the root's. An arc's reduced cost is its cost + the potential of its tail − the
 * potential of its head.
 */
import { NONE, Slice, sum, unset, zeros } from '../arrays';
import { Flows } from '../flows';
import { Problem } from '../problem';
import { SpanningTree } from '../spanning-tree';
import { recordStep } from '../steps';
import { ArcPool } from './arc-pool';
import { Cycle } from './cycle';
import { Pricing } from './pricing';

export class PrimalSimplex {
  /** Lanes are added to it from depot nodes to customer nodes. */
  readonly arcs: ArcPool;
  /** The demand that the root still meets. */
  unplaced: f64;
  private readonly potential: Slice<i64>;
  private readonly tree: SpanningTree;
  private readonly depots: i32;
  private readonly penalty: i64;
  private readonly cycle: Cycle;
  private readonly pricing: Pricing;
  private readonly hasSurplus: bool;
  private isStaged: bool = false;
  /** The cost of the demand that is placed. */
  private cost: f64 = 0;

  /** It reads none of the problem's costs. */
  constructor(private readonly problem: Problem) {
    const depots = problem.grid.depots;
    const customers = problem.grid.customers;
    const root = depots + customers;
    const potential = zeros<i64>(root + 1);
    const demand = sum(problem.demand, customers);
    this.potential = potential;
    const arcs = new ArcPool(root + 1, potential);
    const tree = new SpanningTree(root);
    this.arcs = arcs;
    this.tree = tree;
    this.cycle = new Cycle(tree);
    this.pricing = new Pricing(arcs);
    this.depots = depots;
    this.penalty = i64(problem.priceSpan + problem.costSpan) + 1;
    this.unplaced = demand;
    this.hasSurplus = sum(problem.supply, depots) > demand;
    this.pricing.first = customers;
    // The root's arcs to the customers come first. One that has left is never needed again.
    potential.from(depots).fill(this.penalty, customers);
    for (let node = depots; node < root; node++)
      this.setParentArc(
        node,
        this.arcs.add(root, node, this.penalty, Infinity),
        problem.demand[node - depots],
      );
    for (let node = 0; node < depots; node++)
      this.setParentArc(node, this.arcs.add(node, root, 0, Infinity), problem.supply[node]);
  }

  /** Stock that is left over is worth its depot's price, and unmet demand costs its customer's offer plus the margin. */
  setPenalties(depotPrices: Slice<f64>, offers: Slice<f64>, margin: f64): void {
    const customers = this.tree.root - this.depots;
    for (let k = 0; k < customers; k++)
      this.arcs.move(k).cost = i64(max(offers[k], -this.problem.costSpan) + margin);
    for (let k = 0; k < this.depots; k++) this.arcs.move(customers + k).cost = i64(depotPrices[k]);
    this.pricing.first = this.tree.root;
    this.isStaged = true;
    this.resetPotentials();
  }

  /** If nothing is left over or unmet, the penalties have no effect, and changing them would only move the prices. */
  endStages(): void {
    const customers = this.tree.root - this.depots;
    this.isStaged = false;
    this.pricing.first = this.tree.root;
    if (this.unplaced === 0 && !this.hasSurplus) return;
    for (let arc = 0; arc < this.tree.root; arc++)
      this.arcs.move(arc).cost = arc < customers ? this.penalty : 0;
    this.pricing.first = customers;
    this.resetPotentials();
  }

  private resetPotentials(): void {
    const tree = this.tree;
    const potential = this.potential;
    potential[tree.root] = 0;
    for (let node = tree.next[tree.root]; node !== tree.root; node = tree.next[node]) {
      const cost = this.arcs.move(tree.arc[node]).cost;
      potential[node] = potential[tree.parent[node]] + (node < this.depots ? -cost : cost);
    }
  }

  /** Pivots until no lane in the pool would lower the cost. Returns how many pivots that took. */
  optimize(): i32 {
    let pivots = 0;
    for (let arc = this.pricing.findEntering(); arc !== NONE; arc = this.pricing.findEntering(), pivots++)
      this.pivot(arc);
    return pivots;
  }

  /** Pivots on the arc if that is worth it. Where the caller knows good arcs, this spares the search for them. */
  pivotIfEligible(arc: i32): void {
    if (this.arcs.move(arc).reducedCost < 0) this.pivot(arc);
  }

  /** Whether the root still takes stock from this depot, or meets demand of this customer. */
  usesArtificialArc(node: i32): bool {
    return this.tree.parent[node] === this.tree.root && this.tree.flow(node, node < this.depots) > 0;
  }

  depotPrices(): Slice<f64> {
    return this.prices(0, this.depots, -1);
  }

  customerPrices(): Slice<f64> {
    return this.prices(this.depots, this.tree.root, 1);
  }

  flows(): Flows {
    const arcs = this.arcs;
    const tree = this.tree;
    const flows = new Flows(tree.root);
    for (let node = 0; node < tree.root; node++) {
      const arc = tree.arc[node];
      if (arc >= tree.root) this.addFlow(flows, arc, tree.flow(node, arcs.tail[arc] === node));
    }
    for (let arc = tree.root; arc < arcs.size; arc++) {
      if (arcs.isFull(arc)) this.addFlow(flows, arc, arcs.limit[arc]);
    }
    return flows;
  }

  private addFlow(flows: Flows, arc: i32, quantity: f64): void {
    const arcs = this.arcs;
    flows.add(arcs.tail[arc], arcs.head(arc) - this.depots, quantity, f64(arcs.cost(arc)));
  }

  private prices(from: i32, to: i32, sign: i64): Slice<f64> {
    const zero = this.potential[this.tree.root];
    const prices = unset<f64>(to - from);
    for (let node = from; node < to; node++) prices[node - from] = f64(sign * (this.potential[node] - zero));
    return prices;
  }

  /** Sends flow round the cycle: down from the apex to `from`, over the arc, and up from `to`. */
  private pivot(arc: i32): void {
    const arcs = this.arcs;
    const tree = this.tree;
    const from = arcs.from(arc);
    const to = arcs.to(arc);
    const reducedCost = arcs.move(arc).reducedCost;
    const cycle = this.cycle;
    cycle.close(from, to, arcs.limit[arc]);
    if (cycle.amount > 0) cycle.send();
    this.record(arc, cycle, reducedCost);
    const blocked = cycle.blocked;
    if (!blocked) {
      arcs.turn(arc);
      return;
    }
    const top = blocked.nodes[cycle.blockedAt];
    if (tree.flow(top, top < this.depots) > 0) arcs.turn(tree.arc[top]);
    const wasFull = arcs.isFull(arc);
    if (wasFull) arcs.turn(arc);
    const hook = blocked.nodes[0];
    blocked.resize(tree.size, cycle.blockedAt + 1, -tree.size[top]);
    (hook === to ? cycle.down : cycle.up).resize(tree.size, 0, tree.size[top]);
    tree.moveSubtree(top, hook, hook === to ? from : to);
    this.setParentArc(hook, arc, wasFull ? arcs.limit[arc] - cycle.amount : cycle.amount);
    this.shiftSubtree(hook, hook === to ? reducedCost : -reducedCost);
  }

  private setParentArc(node: i32, arc: i32, flow: f64): void {
    const tree = this.tree;
    const arcs = this.arcs;
    tree.arc[node] = arc;
    tree.setFlow(node, arcs.tail[arc] === node, flow, arcs.limit[arc]);
  }

  /** Only differences matter, so the rest of the tree moves instead if it is smaller and stays in range. */
  private shiftSubtree(top: i32, shift: i64): void {
    const size = this.tree.size;
    const last = this.tree.last;
    const next = this.tree.next;
    const previous = this.tree.previous;
    const root = this.tree.root;
    const rest = size[root] - size[top];
    const moveRest = rest < size[top] && abs(this.potential[root] - shift) < this.penalty;
    if (moveRest) this.shiftThread(next[last[top]], previous[top], rest, -shift);
    else this.shiftThread(top, last[top], size[top], shift);
  }

  /** From both ends at once, because each step along the thread must wait for the one before. */
  private shiftThread(first: i32, last: i32, length: i32, shift: i64): void {
    const potential = this.potential;
    const next = this.tree.next;
    const previous = this.tree.previous;
    for (; length > 1; length -= 2, first = next[first], last = previous[last]) {
      potential[first] += shift;
      potential[last] += shift;
    }
    if (length === 1) potential[first] += shift;
  }

  private record(arc: i32, cycle: Cycle, reducedCost: i64): void {
    const depots = this.depots;
    const firstDown = cycle.apex === this.tree.root ? cycle.down.highest : NONE;
    const lastUp = cycle.apex === this.tree.root ? cycle.up.highest : NONE;
    const ownPenalty = arc < this.tree.root ? this.arcs.move(arc).cost : 0;
    const unitCost = f64(
      reducedCost - ownPenalty - this.penaltyDownTo(firstDown) + this.penaltyDownTo(lastUp),
    );
    this.unplaced += cycle.amount * (i32(firstDown >= depots) - i32(lastUp >= depots));
    this.cost += unitCost * cycle.amount;
    recordStep(
      cycle.amount,
      this.problem.depotIds[this.arcs.tail[arc]],
      this.problem.customerIds[this.arcs.head(arc) - depots],
      unitCost,
      this.unplaced > 0 || (this.isStaged && this.hasSurplus) ? NaN : this.cost,
    );
  }

  /** The cost of a unit that goes from the root to a node just under it. */
  private penaltyDownTo(node: i32): i64 {
    return node === NONE ? 0 : this.potential[node] - this.potential[this.tree.root];
  }
}
