/**
 * The primal network simplex method on a pool of lanes that may grow between runs.
 *
 * Depots are nodes 0 to m − 1, customers follow, and the root comes last. At the start every depot sends
 * its supply to the root, which is stock left over, and the root meets every demand at a penalty that no
 * path of real lanes can reach. The tree is kept strongly feasible: every node can send something up to
 * the root. That rules out cycling, and leaves no penalty in the final prices.
 *
 * Potentials count from the root's. An arc's reduced cost is its cost + the potential of its tail − the
 * potential of its head.
 */
import { NONE, Slice, sum, unset, zeros } from '../arrays';
import { Flows } from '../flows';
import { Problem } from '../problem';
import { SpanningTree } from '../spanning-tree';
import { recordStep } from '../steps';
import { ArcPool, EMPTY, FULL, IN_TREE } from './arc-pool';

class Cycle {
  apex: i32 = 0;
  /** The node under the arc that leaves, or `NONE` if the entering arc blocks first. */
  top: i32 = 0;
  /** The end of the entering arc that is under `top`. */
  hook: i32 = 0;
  amount: f64 = 0;
  /** How many more penalty arcs gain flow than lose it. */
  penalties: i32 = 0;
}

/** A block of arcs to price is this many times the square root of their number. */
const BLOCK_FACTOR = 0.6;
/** After this many blocks with nothing in them, the search looks near the last arc that entered. */
const LOOK_BACK = 4;

export class PrimalSimplex {
  /** Lanes are added to it from depot nodes to customer nodes. */
  readonly arcs: ArcPool;
  /** The demand that the root still meets. */
  unplaced: f64;
  private readonly potential: Slice<i64>;
  private readonly tree: SpanningTree;
  private readonly depots: i32;
  private readonly penalty: i64;
  /** Reused by every pivot. */
  private readonly cycle: Cycle = new Cycle();
  private cursor: i32 = 0;
  private entered: i32 = 0;
  /** The cost of the demand that is placed. */
  private cost: f64 = 0;

  /** It reads none of the problem's costs. */
  constructor(private readonly problem: Problem) {
    const depots = problem.grid.depots;
    const root = depots + problem.grid.customers;
    this.arcs = new ArcPool(root + 1);
    this.depots = depots;
    this.penalty = i64(problem.priceSpan + problem.costSpan) + 1;
    this.unplaced = sum(problem.demand, root - depots);
    this.tree = new SpanningTree(root);
    this.potential = zeros<i64>(root + 1);
    this.potential.from(depots).fill(this.penalty, root - depots);
    for (let node = 0; node < depots; node++)
      this.setParentArc(node, this.arcs.add(node, root, 0, Infinity), problem.supply[node]);
    for (let node = depots; node < root; node++)
      this.setParentArc(
        node,
        this.arcs.add(root, node, this.penalty, Infinity),
        problem.demand[node - depots],
      );
  }

  /** Pivots until no lane in the pool would lower the cost. Returns how many pivots that took. */
  optimize(): i32 {
    const blockSize = max(16, i32(BLOCK_FACTOR * sqrt(f64(this.arcs.size))));
    let pivots = 0;
    for (; ; pivots++) {
      const arc = this.findEntering(blockSize);
      if (arc === NONE) break;
      this.pivot(arc);
    }
    return pivots;
  }

  /** Pivots on the arc if that is worth it. Where the caller knows good arcs, this spares the search for them. */
  pivotIfEligible(arc: i32): void {
    if (this.bestBetween(arc, arc + 1) === arc) this.pivot(arc);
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
      if (arcs.state[arc] === FULL) this.addFlow(flows, arc, arcs.limit[arc]);
    }
    return flows;
  }

  private addFlow(flows: Flows, arc: i32, quantity: f64): void {
    const arcs = this.arcs;
    flows.add(arcs.tail[arc], arcs.head[arc] - this.depots, quantity, f64(arcs.cost[arc]));
  }

  private prices(from: i32, to: i32, sign: i64): Slice<f64> {
    const zero = this.potential[this.tree.root];
    const prices = unset<f64>(to - from);
    for (let node = from; node < to; node++) prices[node - from] = f64(sign * (this.potential[node] - zero));
    return prices;
  }

  /** The best arc in the next block that has any worth taking. */
  private findEntering(blockSize: i32): i32 {
    const size = this.arcs.size;
    for (let seen = 0, blocks = 0; seen < size; blocks++) {
      const from = this.cursor;
      const to = min(from + blockSize, size);
      this.cursor = to === size ? 0 : to;
      seen += to - from;
      let best = this.bestBetween(from, to);
      // Along a chain, each pivot makes just one neighbour worth taking, and the sweep may have passed it.
      if (best === NONE && blocks === LOOK_BACK)
        best = this.bestBetween(max(this.entered - blockSize, 0), min(this.entered + blockSize, size));
      if (best !== NONE) return (this.entered = best);
    }
    return NONE;
  }

  private bestBetween(from: i32, to: i32): i32 {
    const tail = this.arcs.tail;
    const head = this.arcs.head;
    const cost = this.arcs.cost;
    const state = this.arcs.state;
    const potential = this.potential;
    let best = NONE;
    let bestGain: i64 = 0;
    for (let arc = from; arc < to; arc++) {
      const gain = i64(state[arc]) * (cost[arc] + potential[tail[arc]] - potential[head[arc]]);
      if (gain >= bestGain) continue;
      bestGain = gain;
      best = arc;
    }
    return best;
  }

  /** Sends flow round the cycle: down from the apex to `from`, over the arc, and up from `to`. */
  private pivot(arc: i32): void {
    const tail = this.arcs.tail;
    const head = this.arcs.head;
    const cost = this.arcs.cost;
    const limit = this.arcs.limit;
    const state = this.arcs.state;
    const tree = this.tree;
    const direction = state[arc];
    const from = direction === EMPTY ? tail[arc] : head[arc];
    const to = direction === EMPTY ? head[arc] : tail[arc];
    const reducedCost = cost[arc] + this.potential[tail[arc]] - this.potential[head[arc]];
    const cycle = this.walkCycle(from, to, limit[arc]);
    const apex = cycle.apex;
    const top = cycle.top;
    const hook = cycle.hook;
    const amount = cycle.amount;
    if (amount > 0) tree.send(to, from, apex, amount);
    this.record(arc, amount, reducedCost * direction, cycle.penalties);
    if (top === NONE) {
      state[arc] = -direction;
      return;
    }
    const leaving = tree.arc[top];
    // A penalty arc that has left is never needed again, so it keeps a state that cannot enter.
    if (tail[leaving] !== tree.root)
      state[leaving] = tree.flow(top, tail[leaving] === top) === 0 ? EMPTY : FULL;
    tree.rehang(top, hook, hook === from ? to : from, apex);
    this.setParentArc(hook, arc, direction === EMPTY ? amount : limit[arc] - amount);
    this.shiftSubtree(hook, hook === head[arc] ? reducedCost : -reducedCost);
  }

  /** Of the arcs that block, the last one round the cycle leaves, which keeps the tree strongly feasible. */
  private walkCycle(from: i32, to: i32, limit: f64): Cycle {
    const parent = this.tree.parent;
    const size = this.tree.size;
    const roomUp = this.tree.roomUp;
    const roomDown = this.tree.roomDown;
    const root = this.tree.root;
    let down = from;
    let up = to;
    let lastDown = NONE;
    let lastUp = NONE;
    let leastDown = limit;
    let leastUp: f64 = Infinity;
    let topDown = NONE;
    let topUp = NONE;
    while (down !== up) {
      if (size[down] < size[up]) {
        if (roomDown[down] < leastDown) {
          leastDown = roomDown[down];
          topDown = down;
        }
        lastDown = down;
        down = parent[down];
      } else {
        if (roomUp[up] <= leastUp) {
          leastUp = roomUp[up];
          topUp = up;
        }
        lastUp = up;
        up = parent[up];
      }
    }
    const cycle = this.cycle;
    const depots = this.depots;
    const blockedUp = leastUp <= leastDown;
    cycle.apex = up;
    cycle.top = blockedUp ? topUp : topDown;
    cycle.hook = blockedUp ? to : from;
    cycle.amount = blockedUp ? leastUp : leastDown;
    cycle.penalties = up === root ? i32(lastDown >= depots) - i32(lastUp >= depots) : 0;
    return cycle;
  }

  private setParentArc(node: i32, arc: i32, flow: f64): void {
    const tree = this.tree;
    const arcs = this.arcs;
    arcs.state[arc] = IN_TREE;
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

  private record(arc: i32, amount: f64, reducedCost: i64, penalties: i32): void {
    const unitCost = f64(reducedCost - this.penalty * penalties);
    this.unplaced += amount * penalties;
    this.cost += unitCost * amount;
    const depot = this.arcs.tail[arc];
    recordStep(
      amount,
      this.problem.depotIds[depot],
      this.problem.customerIds[this.arcs.head[arc] - this.depots],
      unitCost,
      this.unplaced > 0 ? NaN : this.cost,
    );
  }
}
