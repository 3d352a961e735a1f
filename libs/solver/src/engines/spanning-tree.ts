import { sequence } from '../model/arrays';

/**
 * A rooted tree whose nodes are threaded in depth-first order, so that a subtree is a run of the thread.
 * What belongs to the arc above a node is stored with the node.
 */
export class SpanningTree {
  readonly parent: Int32Array;
  readonly size: Int32Array;
  readonly arc: Int32Array;
  /** How much more can be sent up that arc, toward the root, and how much down. */
  readonly roomUp: Float64Array;
  readonly roomDown: Float64Array;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  /** The last node of each node's subtree. */
  readonly last: Int32Array;

  /** Starts as a star around the last node, with arc k above node k. */
  constructor(readonly root: number) {
    const nodes = root + 1;
    this.parent = new Int32Array(nodes).fill(root);
    this.size = new Int32Array(nodes).fill(1);
    this.arc = sequence(nodes);
    this.roomUp = new Float64Array(nodes);
    this.roomDown = new Float64Array(nodes);
    this.next = this.arc.map((node) => (node + 1) % nodes);
    this.previous = this.arc.map((node) => (node + root) % nodes);
    this.last = sequence(nodes);
    this.parent[root] = -1;
    this.size[root] = nodes;
    this.last[root] = this.previous[root];
  }

  commonAncestor(a: number, b: number): number {
    const { parent, size } = this;
    while (a !== b) {
      if (size[a] < size[b]) a = parent[a];
      else b = parent[b];
    }
    return a;
  }

  /** Sends `amount` through the tree, up from one node to `apex` and down to the other. */
  send(from: number, to: number, apex: number, amount: number): void {
    const { parent, roomUp, roomDown } = this;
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
  setFlow(node: number, pointsUp: boolean, flow: number, limit: number): void {
    this.roomUp[node] = pointsUp ? limit - flow : flow;
    this.roomDown[node] = pointsUp ? flow : limit - flow;
  }

  flow(node: number, pointsUp: boolean): number {
    return pointsUp ? this.roomDown[node] : this.roomUp[node];
  }

  /**
   * Cuts the arc above `top` and hangs that subtree from `anchor` by its node `hook`. `apex` is the common
   * ancestor of the old and new places. The caller describes the new arc above `hook`.
   */
  rehang(top: number, hook: number, anchor: number, apex: number): void {
    const { parent, size } = this;
    const moved = size[top];
    for (let node = parent[top]; node !== apex; node = parent[node]) size[node] -= moved;
    for (let node = anchor; node !== apex; node = parent[node]) size[node] += moved;
    this.unthread(top);
    const end = this.rethreadFrom(hook, top);
    this.reverseStem(hook, top, anchor, end);
    this.threadAfter(anchor, hook, end);
  }

  private unthread(top: number): void {
    const { parent, last } = this;
    const end = last[top];
    const before = this.previous[top];
    this.link(before, this.next[end]);
    for (let node = parent[top]; node >= 0 && last[node] === end; node = parent[node]) last[node] = before;
  }

  /** Threads the subtree as seen from `hook`: each node of the stem, then what it keeps. Returns the end. */
  private rethreadFrom(hook: number, top: number): number {
    const { parent, last, next, previous } = this;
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

  private reverseStem(hook: number, top: number, anchor: number, end: number): void {
    const { parent, size, arc, roomUp, roomDown, last } = this;
    const moved = size[top];
    let above = anchor;
    let sizeAbove = 0;
    let carriedArc = 0;
    let carriedUp = 0;
    let carriedDown = 0;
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

  private threadAfter(anchor: number, first: number, end: number): void {
    const { parent, last } = this;
    this.link(end, this.next[anchor]);
    this.link(anchor, first);
    for (let node = anchor; node >= 0 && last[node] === anchor; node = parent[node]) last[node] = end;
  }

  private link(from: number, to: number): void {
    this.next[from] = to;
    this.previous[to] = from;
  }
}
