import { filled, List, NONE, Slice } from '../arrays';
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
  used: i32;
  private readonly spare: List<i32> = new List<i32>();
  private readonly nodeAt: Slice<i32>;
  private readonly customerAt: Slice<i32>;

  constructor(
    readonly depots: i32,
    excess: Slice<f64>,
    customers: i32,
    customerNodes: i32,
  ) {
    super(depots + customerNodes);
    this.used = depots;
    this.nodeAt = filled<i32>(customers, NONE);
    this.customerAt = filled<i32>(depots + customerNodes + 1, NONE);
    for (let depot = 0; depot < depots; depot++) this.setFlow(depot, true, excess[depot], 0);
  }

  nodeOf(customer: i32): i32 {
    return this.nodeAt[customer];
  }

  /** The two ends of the arc above a node. An arc to the root has no customer. */
  depotAbove(node: i32): i32 {
    return node < this.depots ? node : this.parent[node];
  }

  customerAbove(node: i32): i32 {
    return this.customerAt[node < this.depots ? this.parent[node] : node];
  }

  addCustomerNode(customer: i32, owner: i32, flow: f64, limit: f64): i32 {
    const node = this.spare.length > 0 ? this.spare.pop() : this.used++;
    this.nodeAt[customer] = node;
    this.customerAt[node] = customer;
    this.rehang(node, node, owner, this.root);
    this.setFlow(node, false, flow, limit);
    return node;
  }

  freeNodeIfIdle(customer: i32): void {
    const node = this.nodeAt[customer];
    if (node === NONE || this.size[node] > 1 || this.violation(node) > 0) return;
    this.rehang(node, node, this.root, this.root);
    this.nodeAt[customer] = NONE;
    this.customerAt[node] = NONE;
    this.spare.push(node);
  }

  /** How far the arc above a node is outside its bounds; not positive if it is within them. */
  violation(node: i32): f64 {
    return -min(this.roomUp[node], this.roomDown[node]);
  }

  /** Weighs each violation against the number of prices that mending it would move: the steepest edge. */
  steepestViolation(): i32 {
    const roomUp = this.roomUp;
    const roomDown = this.roomDown;
    const size = this.size;
    let best = NONE;
    let bestScore: f64 = 0;
    for (let pair = 0, used = this.used; pair < used; pair += 2) {
      const rooms = f64x2.pmin(roomUp.vector(pair), roomDown.vector(pair));
      const bars = f64x2.mul(f64x2.convert_low_i32x4_s(size.vector(pair)), f64x2.splat(-bestScore));
      if (!v128.any_true(f64x2.lt(f64x2.mul(rooms, f64x2.abs(rooms)), bars))) continue;
      for (let node = pair; node < pair + 2; node++) {
        const violation = this.violation(node);
        if (violation <= 0 || violation * violation <= bestScore * size[node]) continue;
        bestScore = (violation * violation) / size[node];
        best = node;
      }
    }
    return best;
  }

  /** The first violated arc in a fixed order of all arcs, for Bland's rule. */
  firstViolation(): i32 {
    let first = NONE;
    let firstRank = i64.MAX_VALUE;
    for (let node = 0; node < this.used; node++) {
      const rank = i64(this.customerAbove(node)) * this.depots + this.depotAbove(node);
      if (this.violation(node) <= 0 || rank >= firstRank) continue;
      firstRank = rank;
      first = node;
    }
    return first;
  }

  /** Writes the depots of a subtree to `found`, and returns how many there are. */
  depotsUnder(top: i32, found: Slice<i32>): i32 {
    const next = this.next;
    const depots = this.depots;
    let count = 0;
    for (let node = top, left = this.size[top]; left > 0; left--, node = next[node]) {
      if (node < depots) found[count++] = node;
    }
    return count;
  }
}
