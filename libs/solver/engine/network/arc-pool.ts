import { filled, NONE, Slice, unset } from '../arrays';

export const EMPTY: i8 = 1;
export const IN_TREE: i8 = 0;
export const FULL: i8 = -1;

/** The arcs that the simplex works on, as parallel arrays that grow. */
export class ArcPool {
  size: i32 = 0;
  tail: Slice<i32> = unset<i32>(0);
  head: Slice<i32> = unset<i32>(0);
  cost: Slice<i64> = unset<i64>(0);
  limit: Slice<f64> = unset<f64>(0);
  /** `EMPTY`, `IN_TREE` or `FULL`: also the direction in which the arc's flow can change. */
  state: Slice<i8> = unset<i8>(0);

  /** Each node's incoming arcs, as a linked list. */
  readonly firstInto: Slice<i32>;
  nextInto: Slice<i32> = unset<i32>(0);
  private room: i32 = 0;

  constructor(nodes: i32) {
    this.firstInto = filled<i32>(nodes, NONE);
    this.reserve(10 * nodes);
  }

  has(tail: i32, head: i32): bool {
    let arc = this.firstInto[head];
    while (arc !== NONE && this.tail[arc] !== tail) arc = this.nextInto[arc];
    return arc !== NONE;
  }

  add(tail: i32, head: i32, cost: i64, limit: f64): i32 {
    if (this.size === this.room) this.reserve(2 * this.room);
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

  private reserve(room: i32): void {
    this.room = room;
    this.tail = unset<i32>(room).copy(this.tail, this.size);
    this.head = unset<i32>(room).copy(this.head, this.size);
    this.cost = unset<i64>(room).copy(this.cost, this.size);
    this.limit = unset<f64>(room).copy(this.limit, this.size);
    this.state = unset<i8>(room).copy(this.state, this.size);
    this.nextInto = unset<i32>(room).copy(this.nextInto, this.size);
  }
}
