import { NONE, sequence, Slice, unset, zeros } from './arrays';
import { CLOSED, Cost, padded } from './cost';

/**
 * The costs, customer by customer, so that all that one customer is offered lies side by side. A dense column holds
 * every depot, and is padded with closed lanes to whole vectors. A sparse one holds its open lanes, in order.
 */
export class Grid {
  stride: i32;
  /** Where each column starts in `costs`, and in a sparse grid where the last one ends. */
  readonly starts: Slice<i32>;
  readonly costs: Slice<Cost>;
  /** The depot of each lane. Dense columns all share one list. */
  readonly ends: Slice<i32>;

  /** `room` is the number of lanes of a sparse grid. For that, or for one that borrows its costs, the caller fills in `starts`. */
  constructor(
    public depots: i32,
    public customers: i32,
    readonly isDense: bool,
    room: i32 = 0,
    borrowed: Slice<Cost> | null = null,
  ) {
    const stride = padded(depots);
    const starts = zeros<i32>(customers + 1);
    if (isDense)
      for (let customer = 0; customer <= customers; customer++) starts[customer] = customer * stride;
    this.stride = stride;
    this.starts = starts;
    this.costs = borrowed ? borrowed : unset<Cost>(isDense ? i64(stride) * customers : room);
    this.ends = isDense ? sequence(stride) : unset<i32>(room);
  }

  @inline get size(): i32 {
    return this.isDense ? this.customers * this.stride : this.starts[this.customers];
  }

  @inline costsOf(customer: i32): Slice<Cost> {
    return this.costs.from(this.starts[customer]);
  }

  @inline depotsOf(customer: i32): Slice<i32> {
    return this.isDense ? this.ends : this.ends.from(this.starts[customer]);
  }

  @inline lanesOf(customer: i32): i32 {
    return this.isDense ? this.depots : this.starts[customer + 1] - this.starts[customer];
  }

  /** The lane's position in `costs`, or `NONE`. */
  @inline lane(depot: i32, customer: i32): i32 {
    return this.isDense ? this.starts[customer] + depot : this.search(depot, customer);
  }

  @inline cost(depot: i32, customer: i32): Cost {
    const lane = this.lane(depot, customer);
    return lane === NONE ? CLOSED : this.costs[lane];
  }

  /** Only these customers, numbered afresh from 0. A dense part shares the columns of the whole. */
  select(customers: Slice<i32>, count: i32): Grid {
    if (this.isDense) {
      const view = new Grid(this.depots, count, true, 0, this.costs);
      for (let k = 0; k < count; k++) view.starts[k] = this.starts[customers[k]];
      return view;
    }
    let room = 0;
    for (let k = 0; k < count; k++) room += this.lanesOf(customers[k]);
    const part = new Grid(this.depots, count, false, room);
    for (let k = 0; k < count; k++) {
      const length = this.lanesOf(customers[k]);
      part.starts[k + 1] = part.starts[k] + length;
      part.costsOf(k).copy(this.costsOf(customers[k]), length);
      part.depotsOf(k).copy(this.depotsOf(customers[k]), length);
    }
    return part;
  }

  /** Keeps the first depots and customers of a sparse grid, who must have no lanes to the others. */
  shrink(depots: i32, customers: i32): void {
    this.depots = depots;
    this.customers = customers;
    this.stride = padded(depots);
  }

  /** A sparse grid in which depots and customers have changed places. */
  transposed(): Grid {
    const ends = this.ends;
    const mirror = new Grid(this.customers, this.depots, false, this.size);
    const starts = mirror.starts;
    for (let lane = 0, size = this.size; lane < size; lane++) starts[ends[lane] + 1] += 1;
    for (let depot = 0; depot < this.depots; depot++) starts[depot + 1] += starts[depot];
    const next = unset<i32>(this.depots).copy(starts, this.depots);
    for (let customer = 0; customer < this.customers; customer++) this.copyColumn(customer, mirror, next);
    return mirror;
  }

  /** Only these depots of a dense grid. */
  selectDepots(depots: Slice<i32>, count: i32): Grid {
    const part = new Grid(count, this.customers, true);
    for (let customer = 0; customer < this.customers; customer++) {
      gather(this.costsOf(customer), depots, count, part.costsOf(customer));
    }
    return part;
  }

  private copyColumn(customer: i32, mirror: Grid, next: Slice<i32>): void {
    for (let lane = this.starts[customer], end = this.starts[customer + 1]; lane < end; lane++) {
      const place = next[this.ends[lane]];
      next[this.ends[lane]] = place + 1;
      mirror.ends[place] = customer;
      mirror.costs[place] = this.costs[lane];
    }
  }

  /** A binary search with no branch to mispredict. */
  private search(depot: i32, customer: i32): i32 {
    const ends = this.ends;
    let lane = this.starts[customer];
    let left = this.starts[customer + 1] - lane;
    for (; left > 1; left -= left >> 1) lane += (left >> 1) & -i32(ends[lane + (left >> 1)] <= depot);
    return left === 1 && ends[lane] === depot ? lane : NONE;
  }
}

function gather(column: Slice<Cost>, depots: Slice<i32>, count: i32, part: Slice<Cost>): void {
  for (let k = 0; k < count; k++) part[k] = column[depots[k]];
  for (let k = count; k < padded(count); k++) part[k] = CLOSED;
}
