import { emptyLists, List, NONE, Slice, zeros } from '../arrays';
import { Problem } from '../problem';

const FULL: u8 = 1;
/** On its depot's list, where it stays for a while after it has ceased to be full. */
const LISTED: u8 = 2;

/** The lanes that are held at their limit, outside the tree. */
export class FullLanes {
  /** For each customer, what its full lanes bring. */
  readonly brought: Slice<f64>;
  private readonly marks: Slice<u8>;
  private readonly lists: Slice<List<i32>>;

  constructor(private readonly problem: Problem) {
    const grid = problem.grid;
    this.brought = zeros<f64>(grid.customers + 1);
    this.marks = zeros<u8>(problem.limited ? grid.size : 0);
    this.lists = emptyLists(grid.depots);
  }

  /** The customers to whom the depot's lanes are full. */
  from(depot: i32): List<i32> {
    const list = this.lists[depot];
    for (let k = list.length - 1; k >= 0; k--) {
      const lane = this.problem.grid.lane(depot, list.items[k]);
      if (this.marks[lane] & FULL) continue;
      this.marks[lane] = 0;
      const last = list.pop();
      list.items[k] = last;
    }
    return list;
  }

  @inline has(depot: i32, customer: i32): bool {
    return this.problem.limited !== null && this.brought[customer] > 0 && this.isMarked(depot, customer);
  }

  /** Returns the lane's limit. */
  add(depot: i32, customer: i32): f64 {
    const lane = this.problem.grid.lane(depot, customer);
    const limit = this.problem.limit(depot, customer);
    if (this.marks[lane] === 0) this.lists[depot].push(customer);
    this.marks[lane] = FULL | LISTED;
    this.brought[customer] += limit;
    return limit;
  }

  /** Returns what the lane carried, which is 0 if it was not full. */
  remove(depot: i32, customer: i32): f64 {
    if (!this.has(depot, customer)) return 0;
    const carried = this.problem.limit(depot, customer);
    this.marks[this.problem.grid.lane(depot, customer)] = LISTED;
    this.brought[customer] -= carried;
    return carried;
  }

  private isMarked(depot: i32, customer: i32): bool {
    const lane = this.problem.grid.lane(depot, customer);
    return lane !== NONE && (this.marks[lane] & FULL) !== 0;
  }
}
