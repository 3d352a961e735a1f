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

  constructor(capacity: number) {
    this.reserve(capacity);
  }

  add(tail: number, head: number, cost: number, limit: number): number {
    if (this.size === this.tail.length) this.reserve(2 * this.size + 16);
    const arc = this.size++;
    this.tail[arc] = tail;
    this.head[arc] = head;
    this.cost[arc] = cost;
    this.limit[arc] = limit;
    this.state[arc] = EMPTY;
    return arc;
  }

  private reserve(capacity: number): void {
    this.tail = filledFrom(this.tail, new Int32Array(capacity));
    this.head = filledFrom(this.head, new Int32Array(capacity));
    this.cost = filledFrom(this.cost, new Float64Array(capacity));
    this.limit = filledFrom(this.limit, new Float64Array(capacity));
    this.state = filledFrom(this.state, new Int8Array(capacity));
  }
}

function filledFrom<T extends Int8Array | Int32Array | Float64Array>(old: T, larger: T): T {
  larger.set(old);
  return larger;
}
