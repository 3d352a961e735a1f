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
import { NONE, sum } from '../../model/arrays';
import { Flows, type Network } from '../../model/model';
import { SpanningTree } from '../spanning-tree';
import type { StepLog } from '../step-log';
import { type ArcPool, EMPTY, FULL, IN_TREE } from './arc-pool';

interface Cycle {
  apex: number;
  /** The node under the arc that leaves, or `NONE` if the entering arc blocks first. */
  top: number;
  /** The end of the entering arc that is under `top`. */
  hook: number;
  amount: number;
  /** How many more penalty arcs gain flow than lose it. */
  penalties: number;
}

/** A block of arcs to price is this many times the square root of their number. */
const BLOCK_FACTOR = 0.6;
/** After this many blocks with nothing in them, the search looks near the last arc that entered. */
const LOOK_BACK = 4;

export class PrimalSimplex {
  private readonly potential: Float64Array;
  private readonly tree: SpanningTree;
  private readonly depots: number;
  private readonly penalty: number;
  /** Reused by every pivot. */
  private readonly cycle: Cycle = { apex: 0, top: 0, hook: 0, amount: 0, penalties: 0 };
  private cursor = 0;
  private entered = 0;
  /** The demand that the root still meets, and the cost of the rest. */
  private unplaced: number;
  private cost = 0;

  /** The pool must be empty. Lanes are added to it afterwards, from depot nodes to customer nodes. */
  constructor(
    { supply, demand, priceSpan, costSpan }: Omit<Network, 'grid' | 'limits'>,
    private readonly arcs: ArcPool,
    private readonly log: StepLog,
  ) {
    const root = supply.length + demand.length;
    this.depots = supply.length;
    this.penalty = priceSpan + costSpan + 1;
    this.unplaced = sum(demand);
    this.tree = new SpanningTree(root);
    this.potential = new Float64Array(root + 1).fill(this.penalty, this.depots, root);
    supply.forEach((stock, depot) =>
      this.setParentArc(depot, this.arcs.add(depot, root, 0, Infinity), stock),
    );
    demand.forEach((wanted, customer) => {
      const node = this.depots + customer;
      this.setParentArc(node, this.arcs.add(root, node, this.penalty, Infinity), wanted);
    });
  }

  /** Pivots until no lane in the pool would lower the cost. Returns how many pivots that took. */
  optimize(): number {
    const blockSize = Math.max(16, Math.ceil(BLOCK_FACTOR * Math.sqrt(this.arcs.size)));
    for (let pivots = 0; ; pivots++) {
      const arc = this.findEntering(blockSize);
      if (arc === NONE) return pivots;
      this.pivot(arc);
    }
  }

  /** Pivots on the arc if that is worth it. Where the caller knows good arcs, this spares the search for them. */
  pivotIfEligible(arc: number): void {
    if (this.bestBetween(arc, arc + 1) === arc) this.pivot(arc);
  }

  /** Whether the root still takes stock from this depot, or meets demand of this customer. */
  usesArtificialArc(node: number): boolean {
    return this.tree.parent[node] === this.tree.root && this.tree.flow(node, node < this.depots) > 0;
  }

  depotPrices(): Float64Array {
    const zero = this.potential[this.tree.root];
    return this.potential.subarray(0, this.depots).map((potential) => zero - potential);
  }

  customerPrices(): Float64Array {
    const zero = this.potential[this.tree.root];
    return this.potential.subarray(this.depots, this.tree.root).map((potential) => potential - zero);
  }

  flows(): Flows {
    const { tail, head, cost, limit, state, size } = this.arcs;
    const { root, arc: arcAbove } = this.tree;
    const flows = new Flows(size);
    for (let node = 0; node < root; node++) {
      const arc = arcAbove[node];
      if (arc >= root)
        flows.add(tail[arc], head[arc] - this.depots, this.tree.flow(node, tail[arc] === node), cost[arc]);
    }
    for (let arc = root; arc < size; arc++) {
      if (state[arc] === FULL) flows.add(tail[arc], head[arc] - this.depots, limit[arc], cost[arc]);
    }
    return flows;
  }

  /** The best arc in the next block that has any worth taking. */
  private findEntering(blockSize: number): number {
    const { size } = this.arcs;
    for (let seen = 0, blocks = 0; seen < size; blocks++) {
      const from = this.cursor;
      const to = Math.min(from + blockSize, size);
      this.cursor = to === size ? 0 : to;
      seen += to - from;
      let best = this.bestBetween(from, to);
      // Along a chain, each pivot makes just one neighbour worth taking, and the sweep may have passed it.
      if (best === NONE && blocks === LOOK_BACK)
        best = this.bestBetween(
          Math.max(this.entered - blockSize, 0),
          Math.min(this.entered + blockSize, size),
        );
      if (best !== NONE) return (this.entered = best);
    }
    return NONE;
  }

  private bestBetween(from: number, to: number): number {
    const { tail, head, cost, state } = this.arcs;
    const { potential } = this;
    let best = NONE;
    let bestGain = 0;
    for (let arc = from; arc < to; arc++) {
      const gain = state[arc] * (cost[arc] + potential[tail[arc]] - potential[head[arc]]);
      if (gain >= bestGain) continue;
      bestGain = gain;
      best = arc;
    }
    return best;
  }

  /** Sends flow round the cycle: down from the apex to `from`, over the arc, and up from `to`. */
  private pivot(arc: number): void {
    const { tail, head, cost, limit, state } = this.arcs;
    const { tree } = this;
    const direction = state[arc];
    const from = direction === EMPTY ? tail[arc] : head[arc];
    const to = direction === EMPTY ? head[arc] : tail[arc];
    const reducedCost = cost[arc] + this.potential[tail[arc]] - this.potential[head[arc]];
    const { apex, top, hook, amount, penalties } = this.walkCycle(from, to, limit[arc]);
    if (amount > 0) tree.send(to, from, apex, amount);
    this.record(arc, amount, direction * reducedCost - penalties * this.penalty, penalties);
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
  private walkCycle(from: number, to: number, limit: number): Cycle {
    const { parent, size, roomUp, roomDown, root } = this.tree;
    let down = from;
    let up = to;
    let lastDown = NONE;
    let lastUp = NONE;
    let leastDown = limit;
    let leastUp = Infinity;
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
    const { cycle, depots } = this;
    const blockedUp = leastUp <= leastDown;
    cycle.apex = up;
    cycle.top = blockedUp ? topUp : topDown;
    cycle.hook = blockedUp ? to : from;
    cycle.amount = blockedUp ? leastUp : leastDown;
    cycle.penalties = up === root ? Number(lastDown >= depots) - Number(lastUp >= depots) : 0;
    return cycle;
  }

  private setParentArc(node: number, arc: number, flow: number): void {
    const { tree, arcs } = this;
    arcs.state[arc] = IN_TREE;
    tree.arc[node] = arc;
    tree.setFlow(node, arcs.tail[arc] === node, flow, arcs.limit[arc]);
  }

  /** Only differences matter, so the rest of the tree moves instead if it is smaller and stays in range. */
  private shiftSubtree(top: number, shift: number): void {
    const { size, last, next, previous, root } = this.tree;
    const rest = size[root] - size[top];
    const moveRest = rest < size[top] && Math.abs(this.potential[root] - shift) < this.penalty;
    if (moveRest) this.shiftThread(next[last[top]], previous[top], rest, -shift);
    else this.shiftThread(top, last[top], size[top], shift);
  }

  /** From both ends at once, because each step along the thread must wait for the one before. */
  private shiftThread(first: number, last: number, length: number, shift: number): void {
    const { potential } = this;
    const { next, previous } = this.tree;
    for (; length > 1; length -= 2, first = next[first], last = previous[last]) {
      potential[first] += shift;
      potential[last] += shift;
    }
    if (length === 1) potential[first] += shift;
  }

  private record(arc: number, amount: number, unitCost: number, penalties: number): void {
    const { tail, head } = this.arcs;
    this.unplaced += penalties * amount;
    this.cost += unitCost * amount;
    this.log.record(
      amount,
      tail[arc],
      head[arc] - this.depots,
      unitCost,
      this.unplaced > 0 ? NaN : this.cost,
    );
  }
}
