/**
 * The primal network simplex method on a pool of lanes that may grow between runs.
 *
 * Depots are nodes 0 to m − 1, customers follow, and the root comes last. At the start every depot sends
 * its supply to the root, which is stock left over, and the root meets every demand at a penalty that no
 * path of real lanes can reach. The tree is kept strongly feasible: every node can send something up to
 * the root. That rules out cycling, and leaves no penalty in the final prices.
 *
 * An arc's reduced cost is its cost + the potential of its tail − the potential of its head.
 */
import { sum } from '../../model/grid';
import { Flows, type Network } from '../../model/model';
import type { StepLog } from '../step-log';
import { ArcPool, EMPTY, FULL, IN_TREE } from './arc-pool';
import { SpanningTree } from '../spanning-tree';

const NONE = -1;

export class PrimalSimplex {
  readonly potential: Float64Array;
  readonly arcs: ArcPool;
  private readonly tree: SpanningTree;
  private readonly depots: number;
  private readonly penalty: number;
  private cursor = 0;
  /** The demand that the root still meets, and the cost of the rest. */
  private unplaced: number;
  private cost = 0;

  constructor(
    private readonly network: Network,
    private readonly log: StepLog,
  ) {
    const { supply, demand, priceSpan, costSpan } = network;
    const root = supply.length + demand.length;
    this.depots = supply.length;
    this.penalty = priceSpan + costSpan + 1;
    this.unplaced = sum(demand);
    this.tree = new SpanningTree(root);
    this.arcs = new ArcPool(8 * root);
    this.potential = new Float64Array(root + 1).fill(this.penalty, this.depots, root);
    supply.forEach((stock, depot) => this.hang(depot, this.arcs.add(depot, root, 0, Infinity), stock));
    demand.forEach((wanted, customer) => {
      const node = this.depots + customer;
      this.hang(node, this.arcs.add(root, node, this.penalty, Infinity), wanted);
    });
  }

  addLane(depot: number, customer: number, cost: number): void {
    this.arcs.add(depot, this.depots + customer, cost, this.network.limits.of(depot, customer));
  }

  /** Pivots until no lane in the pool would lower the cost. */
  optimize(): void {
    const blockSize = Math.max(16, Math.ceil(Math.sqrt(this.arcs.size) / 2));
    for (let arc = this.findEntering(blockSize); arc !== NONE; arc = this.findEntering(blockSize))
      this.pivot(arc);
  }

  depotPrices(): Float64Array {
    return this.potential
      .slice(0, this.depots)
      .map((potential) => this.potential[this.tree.root] - potential);
  }

  flows(): Flows {
    const { tail, head, limit, state, size } = this.arcs;
    const { root, arc: arcAbove } = this.tree;
    const flows = new Flows(size);
    for (let node = 0; node < root; node++) {
      const arc = arcAbove[node];
      if (arc >= root)
        flows.add(tail[arc], head[arc] - this.depots, this.tree.flow(node, tail[arc] === node));
    }
    for (let arc = root; arc < size; arc++) {
      if (state[arc] === FULL) flows.add(tail[arc], head[arc] - this.depots, limit[arc]);
    }
    return flows;
  }

  /** The best arc in the next block that has any worth taking. */
  private findEntering(blockSize: number): number {
    const { tail, head, cost, state, size } = this.arcs;
    const { potential } = this;
    let best = NONE;
    let bestGain = 0;
    let from = this.cursor;
    for (let seen = 0; seen < size && best === NONE;) {
      const to = Math.min(from + blockSize, size);
      for (let arc = from; arc < to; arc++) {
        const gain = state[arc] * (cost[arc] + potential[tail[arc]] - potential[head[arc]]);
        if (gain < bestGain) {
          bestGain = gain;
          best = arc;
        }
      }
      seen += to - from;
      from = to === size ? 0 : to;
    }
    this.cursor = from;
    return best;
  }

  /** Sends flow round the cycle: down from the apex to `from`, over the arc, and up from `to`. */
  private pivot(arc: number): void {
    const { tail, head, cost, limit, state } = this.arcs;
    const { parent, roomUp, roomDown } = this.tree;
    const direction = state[arc];
    const from = direction === EMPTY ? tail[arc] : head[arc];
    const to = direction === EMPTY ? head[arc] : tail[arc];
    const apex = this.tree.commonAncestor(from, to);
    const reducedCost = cost[arc] + this.potential[tail[arc]] - this.potential[head[arc]];

    // Of the arcs that block, the last one round the cycle leaves, which keeps the tree strongly feasible.
    let amount = limit[arc];
    let top = NONE;
    let hook = from;
    let penalties = 0;
    for (let node = from; node !== apex; node = parent[node]) {
      if (roomDown[node] < amount) {
        amount = roomDown[node];
        top = node;
      }
      if (this.isPenalised(node)) penalties++;
    }
    for (let node = to; node !== apex; node = parent[node]) {
      if (roomUp[node] <= amount) {
        amount = roomUp[node];
        top = node;
        hook = to;
      }
      if (this.isPenalised(node)) penalties--;
    }
    if (amount > 0) this.tree.send(to, from, apex, amount);
    this.record(arc, amount, direction * reducedCost - penalties * this.penalty, penalties);

    if (top === NONE) {
      state[arc] = -direction;
      return;
    }
    const leaving = this.tree.arc[top];
    // A penalty arc that has left is never needed again, so it keeps a state that cannot enter.
    if (!this.isPenalised(top))
      state[leaving] = this.tree.flow(top, tail[leaving] === top) === 0 ? EMPTY : FULL;
    this.tree.rehang(top, hook, hook === from ? to : from, apex);
    this.hang(hook, arc, direction === EMPTY ? amount : limit[arc] - amount);
    this.shiftSubtree(hook, hook === head[arc] ? reducedCost : -reducedCost);
  }

  private isPenalised(node: number): boolean {
    return this.tree.parent[node] === this.tree.root && node >= this.depots;
  }

  private hang(node: number, arc: number, flow: number): void {
    const { tree, arcs } = this;
    arcs.state[arc] = IN_TREE;
    tree.arc[node] = arc;
    tree.setFlow(node, arcs.tail[arc] === node, flow, arcs.limit[arc]);
  }

  private shiftSubtree(top: number, shift: number): void {
    const { potential } = this;
    const { next, size } = this.tree;
    for (let node = top, left = size[top]; left > 0; left--, node = next[node]) potential[node] += shift;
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
