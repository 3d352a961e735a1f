import { extended, NONE } from '../../model/arrays';

export const EMPTY = 1;
export const IN_TREE = 0;
export const FULL = -1;

/** The arcs that the simplex works on, as parallel arrays that grow. */
export class ArcPool {
  size = 0;
  tail = new Int32Array(0);
  head = new Int32Array(0);
  cost = new Float64Array(0);
  limit = new Float64Array(0);
  /** `EMPTY`, `IN_TREE` or `FULL`: also the direction in which the arc's flow can change. */
  state = new Int8Array(0);

  /** Each node's incoming arcs, as a linked list. */
  private readonly firstInto: Int32Array;
  private nextInto = new Int32Array(0);

  constructor(nodes: number, capacity: number) {
    this.firstInto = new Int32Array(nodes).fill(NONE);
    this.reserve(capacity);
  }

  has(tail: number, head: number): boolean {
    let arc = this.firstInto[head];
    while (arc !== NONE && this.tail[arc] !== tail) arc = this.nextInto[arc];
    return arc !== NONE;
  }

  add(tail: number, head: number, cost: number, limit: number): number {
    if (this.size === this.tail.length) this.reserve(2 * this.size + 16);
    const arc = this.size++;
    this.tail[arc] = tail;
    this.head[arc] = head;
    this.cost[arc] = cost;
    this.limit[arc] = limit;
    this.state[arc] = EMPTY;
    this.nextInto[arc] = this.firstInto[head];
    this.firstInto[head] = arc;
    return arc;
  }

  private reserve(capacity: number): void {
    this.tail = extended(this.tail, capacity);
    this.head = extended(this.head, capacity);
    this.cost = extended(this.cost, capacity);
    this.limit = extended(this.limit, capacity);
    this.nextInto = extended(this.nextInto, capacity);
    this.state = extended(this.state, capacity);
  }
}
