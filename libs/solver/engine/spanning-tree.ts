import { filled, sequence, Slice, unset, zeros } from './arrays';

/**
 * A rooted tree whose nodes are threaded in depth-first order, so that a subtree is a run of the thread.
 * What belongs to the arc above a node is stored with the node.
 */
export class SpanningTree {
  readonly parent: Slice<i32>;
  readonly size: Slice<i32>;
  readonly arc: Slice<i32>;
  /** How much more can be sent up that arc, toward the root, and how much down. */
  readonly roomUp: Slice<f64>;
  readonly roomDown: Slice<f64>;
  readonly next: Slice<i32>;
  readonly previous: Slice<i32>;
  /** The last node of each node's subtree. */
  readonly last: Slice<i32>;

  /** Starts as a star around the last node, with arc k above node k. */
  constructor(readonly root: i32) {
    const nodes = root + 1;
    this.parent = filled<i32>(nodes, root);
    this.size = filled<i32>(nodes, 1);
    this.arc = sequence(nodes);
    // One more, so that they can be read two at a time.
    this.roomUp = zeros<f64>(nodes + 1);
    this.roomDown = zeros<f64>(nodes + 1);
    this.next = unset<i32>(nodes);
    this.previous = unset<i32>(nodes);
    this.last = sequence(nodes);
    for (let node = 0; node < nodes; node++) this.link(node, node < root ? node + 1 : 0);
    this.parent[root] = -1;
    this.size[root] = nodes;
    this.last[root] = this.previous[root];
  }

  commonAncestor(a: i32, b: i32): i32 {
    const parent = this.parent;
    const size = this.size;
    while (a !== b) {
      if (size[a] < size[b]) a = parent[a];
      else b = parent[b];
    }
    return a;
  }

  /** Sends `amount` through the tree, up from one node to `apex` and down to the other. */
  send(from: i32, to: i32, apex: i32, amount: f64): void {
    const parent = this.parent;
    const roomUp = this.roomUp;
    const roomDown = this.roomDown;
    for (let node = from; node !== apex; node = parent[node]) {
      roomUp[node] -= amount;
      roomDown[node] += amount;
    }
    for (let node = to; node !== apex; node = parent[node]) {
      roomUp[node] += amount;
      roomDown[node] -= amount;
    }
  }

  /** Describes the arc above a node. */
  @inline setFlow(node: i32, pointsUp: bool, flow: f64, limit: f64): void {
    this.roomUp[node] = pointsUp ? limit - flow : flow;
    this.roomDown[node] = pointsUp ? flow : limit - flow;
  }

  @inline flow(node: i32, pointsUp: bool): f64 {
    return pointsUp ? this.roomDown[node] : this.roomUp[node];
  }

  /**
   * Cuts the arc above `top` and hangs that subtree from `anchor` by its node `hook`. `apex` is the common
   * ancestor of the old and new places. The caller describes the new arc above `hook`.
   */
  rehang(top: i32, hook: i32, anchor: i32, apex: i32): void {
    const parent = this.parent;
    const size = this.size;
    const moved = size[top];
    for (let node = parent[top]; node !== apex; node = parent[node]) size[node] -= moved;
    for (let node = anchor; node !== apex; node = parent[node]) size[node] += moved;
    this.moveSubtree(top, hook, anchor);
  }

  /** The part of `rehang` that is left once the nodes outside the subtree have their new sizes. */
  moveSubtree(top: i32, hook: i32, anchor: i32): void {
    this.unthread(top);
    const end = this.rethreadFrom(hook, top);
    this.reverseStem(hook, top, anchor, end);
    this.threadAfter(anchor, hook, end);
  }

  private unthread(top: i32): void {
    const parent = this.parent;
    const last = this.last;
    const end = last[top];
    const before = this.previous[top];
    this.link(before, this.next[end]);
    for (let node = parent[top]; node >= 0 && last[node] === end; node = parent[node]) last[node] = before;
  }

  /** Threads the subtree as seen from `hook`: each node of the stem, then what it keeps. Returns the end. */
  private rethreadFrom(hook: i32, top: i32): i32 {
    const parent = this.parent;
    const last = this.last;
    const next = this.next;
    const previous = this.previous;
    let end = last[hook];
    let before = previous[hook];
    let after = next[end];
    for (let child = hook; child !== top; child = parent[child]) {
      const node = parent[child];
      const beforeNode = previous[node];
      this.link(end, node);
      end = before;
      if (last[node] !== last[child]) {
        end = last[node];
        const afterNode = next[end];
        this.link(before, after);
        after = afterNode;
      }
      before = beforeNode;
    }
    return end;
  }

  private reverseStem(hook: i32, top: i32, anchor: i32, end: i32): void {
    const parent = this.parent;
    const size = this.size;
    const arc = this.arc;
    const roomUp = this.roomUp;
    const roomDown = this.roomDown;
    const last = this.last;
    const moved = size[top];
    let above = anchor;
    let sizeAbove = 0;
    let carriedArc = 0;
    let carriedUp: f64 = 0;
    let carriedDown: f64 = 0;
    for (let node = hook; above !== top;) {
      const oldParent = parent[node];
      const oldSize = size[node];
      const oldArc = arc[node];
      const oldUp = roomUp[node];
      const oldDown = roomDown[node];
      parent[node] = above;
      size[node] = moved - sizeAbove;
      last[node] = end;
      arc[node] = carriedArc;
      roomUp[node] = carriedDown;
      roomDown[node] = carriedUp;
      sizeAbove = oldSize;
      carriedArc = oldArc;
      carriedUp = oldUp;
      carriedDown = oldDown;
      above = node;
      node = oldParent;
    }
  }

  private threadAfter(anchor: i32, first: i32, end: i32): void {
    const parent = this.parent;
    const last = this.last;
    this.link(end, this.next[anchor]);
    this.link(anchor, first);
    for (let node = anchor; node >= 0 && last[node] === anchor; node = parent[node]) last[node] = end;
  }

  @inline private link(from: i32, to: i32): void {
    this.next[from] = to;
    this.previous[to] = from;
  }
}
