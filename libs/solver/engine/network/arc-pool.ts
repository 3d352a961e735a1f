import { filled, NONE, Slice, unset } from '../arrays';

/**
 * An arc as pricing sees it: pointing the way in which its flow can change, with the addresses of the potentials at its
 * ends. So a full arc is turned round, and has its cost negated.
 */
@unmanaged
export class Move {
  from: usize = 0;
  to: usize = 0;
  cost: i64 = 0;

  @inline get reducedCost(): i64 {
    return this.cost + load<i64>(this.from) - load<i64>(this.to);
  }

  @inline after(count: i32): Move {
    return changetype<Move>(changetype<usize>(this) + usize(count) * offsetof<Move>());
  }
}

/** The arcs that the simplex works on, as parallel arrays that grow. */
export class ArcPool {
  size: i32 = 0;
  tail: Slice<i32> = unset<i32>(0);
  limit: Slice<f64> = unset<f64>(0);
  /** Each node's incoming arcs, as a linked list. */
  readonly firstInto: Slice<i32>;
  nextInto: Slice<i32> = unset<i32>(0);
  private moves: Slice<v128> = unset<v128>(0);
  private room: i32 = 0;

  constructor(
    nodes: i32,
    private readonly potential: Slice<i64>,
  ) {
    this.firstInto = filled<i32>(nodes, NONE);
    this.reserve(12 * nodes);
  }

  @inline move(arc: i32): Move {
    return changetype<Move>(this.moves.from(arc));
  }

  @inline from(arc: i32): i32 {
    return i32((this.move(arc).from - this.potential.address) >> alignof<i64>());
  }

  @inline to(arc: i32): i32 {
    return i32((this.move(arc).to - this.potential.address) >> alignof<i64>());
  }

  /** Whether it is outside the tree, and at its limit. */
  @inline isFull(arc: i32): bool {
    return this.from(arc) !== this.tail[arc];
  }

  @inline head(arc: i32): i32 {
    return this.from(arc) + this.to(arc) - this.tail[arc];
  }

  @inline cost(arc: i32): i64 {
    return this.isFull(arc) ? -this.move(arc).cost : this.move(arc).cost;
  }

  /** From empty to full, or back. */
  turn(arc: i32): void {
    const move = this.move(arc);
    const from = move.from;
    move.from = move.to;
    move.to = from;
    move.cost = -move.cost;
  }

  has(tail: i32, head: i32): bool {
    let arc = this.firstInto[head];
    while (arc !== NONE && this.tail[arc] !== tail) arc = this.nextInto[arc];
    return arc !== NONE;
  }

  add(tail: i32, head: i32, cost: i64, limit: f64): i32 {
    if (this.size === this.room) this.reserve(2 * this.room);
    const arc = this.size++;
    const move = this.move(arc);
    move.from = this.potential.from(tail).address;
    move.to = this.potential.from(head).address;
    move.cost = cost;
    this.tail[arc] = tail;
    this.limit[arc] = limit;
    this.nextInto[arc] = this.firstInto[head];
    this.firstInto[head] = arc;
    return arc;
  }

  private reserve(room: i32): void {
    this.room = room;
    this.moves = unset<v128>(room).copy(this.moves, this.size);
    this.tail = unset<i32>(room).copy(this.tail, this.size);
    this.limit = unset<f64>(room).copy(this.limit, this.size);
    this.nextInto = unset<i32>(room).copy(this.nextInto, this.size);
  }
}
