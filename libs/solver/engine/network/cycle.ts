import { NONE, Slice, unset, zeros } from '../arrays';
import { SpanningTree } from '../spanning-tree';

/** The nodes from one end of the entering arc up to the apex, which is left out. */
export class Path {
  readonly nodes: Slice<i32>;
  length: i32 = 0;

  constructor(room: i32) {
    this.nodes = unset<i32>(room);
  }

  /** The node just under the apex, or `NONE`. */
  get highest(): i32 {
    return this.length > 0 ? this.nodes[this.length - 1] : NONE;
  }

  least(values: Slice<f64>): f64 {
    const nodes = this.nodes;
    let least = f64x2.splat(Infinity);
    for (let k = 0, length = this.length; k < length; k++)
      least = f64x2.pmin(least, v128.load64_splat(values.from(nodes[k]).address));
    return f64x2.extract_lane(least, 0);
  }

  /** The first position, from `start` on in steps of `step`, whose node has this value. It must be there. */
  find(value: f64, values: Slice<f64>, start: i32, step: i32): i32 {
    while (values[this.nodes[start]] !== value) start += step;
    return start;
  }

  send(amount: f64, room: Slice<f64>, roomBack: Slice<f64>): void {
    for (let k = 0, nodes = this.nodes, length = this.length; k < length; k++) {
      room[nodes[k]] -= amount;
      roomBack[nodes[k]] += amount;
    }
  }

  resize(size: Slice<i32>, first: i32, change: i32): void {
    for (let k = first, nodes = this.nodes, length = this.length; k < length; k++) size[nodes[k]] += change;
  }
}

/**
 * The cycle that an arc closes: down from the apex, over the arc, and up again. It is written out once, because a list
 * is much faster to read than a chain of parents.
 */
export class Cycle {
  readonly down: Path;
  readonly up: Path;
  apex: i32 = 0;
  /** How much can go round. */
  amount: f64 = 0;
  /** The path that the leaving arc is on, and its position there. Absent if the entering arc blocks first. */
  blocked: Path | null = null;
  blockedAt: i32 = 0;
  private readonly seenIn: Slice<i32>;
  private walks: i32 = 0;

  constructor(private readonly tree: SpanningTree) {
    this.down = new Path(tree.root + 1);
    this.up = new Path(tree.root + 1);
    this.seenIn = zeros<i32>(tree.root + 1);
  }

  /** Of the arcs that block, the last one round the cycle leaves, which keeps the tree strongly feasible. */
  close(from: i32, to: i32, limit: f64): void {
    const tree = this.tree;
    this.findApex(from, to);
    const leastDown = this.down.least(tree.roomDown);
    const leastUp = this.up.least(tree.roomUp);
    this.amount = min(min(leastDown, leastUp), limit);
    if (leastUp === this.amount) {
      this.blocked = this.up;
      this.blockedAt = this.up.find(leastUp, tree.roomUp, this.up.length - 1, -1);
    } else if (leastDown < limit) {
      this.blocked = this.down;
      this.blockedAt = this.down.find(leastDown, tree.roomDown, 0, 1);
    } else this.blocked = null;
  }

  send(): void {
    this.down.send(this.amount, this.tree.roomDown, this.tree.roomUp);
    this.up.send(this.amount, this.tree.roomUp, this.tree.roomDown);
  }

  /** Both ends climb at once, so that neither waits for the other, until one comes to where the other has been. */
  private findApex(from: i32, to: i32): void {
    const parent = this.tree.parent;
    const root = this.tree.root;
    const seenIn = this.seenIn;
    const downs = this.down.nodes;
    const ups = this.up.nodes;
    const walk = ++this.walks;
    let steps = 0;
    for (; from !== root && to !== root && from !== to; steps++, from = parent[from], to = parent[to]) {
      downs[steps] = from;
      ups[steps] = to;
      if (seenIn[from] === walk) return this.meet(from, this.down, steps, this.up, steps);
      if (seenIn[to] === walk) return this.meet(to, this.up, steps, this.down, steps);
      seenIn[from] = walk;
      seenIn[to] = walk;
    }
    // One end can go no further.
    const climbing = from === root ? this.up : this.down;
    const waiting = from === root ? this.down : this.up;
    const end = from === root ? from : to;
    waiting.nodes[steps] = end;
    seenIn[end] = walk;
    let length = steps;
    let node = from === root ? to : from;
    for (; seenIn[node] !== walk; node = parent[node]) climbing.nodes[length++] = node;
    this.meet(node, climbing, length, waiting, steps);
  }

  /** The other path has gone `beyond` steps, and so has reached the apex or passed it. */
  private meet(apex: i32, path: Path, length: i32, other: Path, beyond: i32): void {
    while (other.nodes[beyond] !== apex) beyond--;
    this.apex = apex;
    path.length = length;
    other.length = beyond;
  }
}
