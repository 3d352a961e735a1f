import { NONE } from '../../model/arrays';
import { SpanningTree } from '../spanning-tree';

/**
 * The basis of the table method, less every customer that hangs off a single depot.
 *
 * Depots are nodes 0 to m − 1. A customer is lent a node only while it is split between depots
 * or its one lane is out of bounds. Each depot starts on an arc to the root that must end up carrying
 * nothing: these are the paper's equations with no basic cell. Spare nodes wait under the root too.
 */
export class DepotTree extends SpanningTree {
  /** Nodes from here on have never been used. */
  private used: number;
  private readonly spare: number[] = [];
  private readonly nodeAt: Int32Array;
  private readonly customerAt: Int32Array;

  constructor(
    excess: Float64Array,
    customers: number,
    customerNodes: number,
    readonly depots = excess.length,
  ) {
    super(depots + customerNodes);
    this.used = depots;
    this.nodeAt = new Int32Array(customers).fill(NONE);
    this.customerAt = new Int32Array(this.root + 1).fill(NONE);
    excess.forEach((amount, depot) => this.setFlow(depot, true, amount, 0));
  }

  nodeOf(customer: number): number {
    return this.nodeAt[customer];
  }

  /** The two ends of the arc above a node. An arc to the root has no customer. */
  depotAbove(node: number): number {
    return node < this.depots ? node : this.parent[node];
  }

  customerAbove(node: number): number {
    return this.customerAt[node < this.depots ? this.parent[node] : node];
  }

  /** The nodes that have a lane above them. */
  lanes(): number[] {
    return Array.from({ length: this.used }, (_, node) => node).filter(
      (node) => this.customerAbove(node) !== NONE,
    );
  }

  addCustomerNode(customer: number, owner: number, flow: number, limit: number): number {
    const node = this.spare.pop() ?? this.used++;
    this.nodeAt[customer] = node;
    this.customerAt[node] = customer;
    this.rehang(node, node, owner, this.root);
    this.setFlow(node, false, flow, limit);
    return node;
  }

  freeNodeIfIdle(customer: number): void {
    const node = this.nodeAt[customer];
    if (node === NONE || this.size[node] > 1 || this.violation(node) > 0) return;
    this.rehang(node, node, this.root, this.root);
    this.nodeAt[customer] = this.customerAt[node] = NONE;
    this.spare.push(node);
  }

  /** How far the arc above a node is outside its bounds; not positive if it is within them. */
  violation(node: number): number {
    return -Math.min(this.roomUp[node], this.roomDown[node]);
  }

  /** Weighs each violation against the number of prices that mending it would move: the steepest edge. */
  steepestViolation(): number {
    const { roomUp, roomDown, size, used } = this;
    let best = NONE;
    let bestScore = 0;
    for (let node = 0; node < used; node++) {
      const room = roomUp[node] < roomDown[node] ? roomUp[node] : roomDown[node];
      if (room >= 0 || room * room <= bestScore * size[node]) continue;
      bestScore = (room * room) / size[node];
      best = node;
    }
    return best;
  }

  /** The first violated arc in a fixed order of all arcs, for Bland's rule. */
  firstViolation(): number {
    const violated = Array.from({ length: this.used }, (_, node) => node).filter(
      (node) => this.violation(node) > 0,
    );
    violated.sort(
      (a, b) => this.customerAbove(a) - this.customerAbove(b) || this.depotAbove(a) - this.depotAbove(b),
    );
    return violated.at(0) ?? NONE;
  }

  /** Writes the depots of a subtree to `found`, and returns how many there are. */
  depotsUnder(top: number, found: Int32Array): number {
    const { next, depots } = this;
    let count = 0;
    for (let node = top, left = this.size[top]; left > 0; left--, node = next[node]) {
      if (node < depots) found[count++] = node;
    }
    return count;
  }
}
