export interface FullLane {
  readonly depot: number;
  readonly customer: number;
  readonly cost: number;
  readonly limit: number;
}

/** The lanes that are held at their limit, outside the tree. */
export class FullLanes {
  readonly list: FullLane[] = [];
  private readonly position = new Map<number, number>();
  /** For each customer, what its full lanes bring. */
  readonly brought: Float64Array;

  constructor(customers: number) {
    this.brought = new Float64Array(customers);
  }

  has(depot: number, customer: number): boolean {
    return this.brought[customer] > 0 && this.position.has(this.key(depot, customer));
  }

  add(lane: FullLane): void {
    this.position.set(this.key(lane.depot, lane.customer), this.list.push(lane) - 1);
    this.brought[lane.customer] += lane.limit;
  }

  /** Returns what the lane carried, which is 0 if it was not full. */
  remove(depot: number, customer: number): number {
    const { list, position } = this;
    const at = this.brought[customer] > 0 ? position.get(this.key(depot, customer)) : undefined;
    if (at === undefined) return 0;
    const { limit } = list[at];
    const moved = (list[at] = list[list.length - 1]);
    position.set(this.key(moved.depot, moved.customer), at);
    position.delete(this.key(depot, customer));
    list.pop();
    this.brought[customer] -= limit;
    return limit;
  }

  private key(depot: number, customer: number): number {
    return depot * this.brought.length + customer;
  }
}
