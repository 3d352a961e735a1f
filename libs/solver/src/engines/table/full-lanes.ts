export interface FullLane {
  readonly depot: number;
  readonly customer: number;
  readonly cost: number;
  readonly limit: number;
}

/** The lanes that are held at their limit, outside the tree. */
export class FullLanes {
  /** For each customer, what its full lanes bring. */
  readonly brought: Float64Array;
  /** By depot, then customer. */
  private readonly lanes: Map<number, FullLane>[];

  constructor(depots: number, customers: number) {
    this.brought = new Float64Array(customers);
    this.lanes = Array.from({ length: depots }, () => new Map<number, FullLane>());
  }

  all(): FullLane[] {
    return this.lanes.flatMap((lanes) => [...lanes.values()]);
  }

  from(depot: number): Iterable<FullLane> {
    return this.lanes[depot].values();
  }

  has(depot: number, customer: number): boolean {
    return this.brought[customer] > 0 && this.lanes[depot].has(customer);
  }

  add(lane: FullLane): void {
    this.lanes[lane.depot].set(lane.customer, lane);
    this.brought[lane.customer] += lane.limit;
  }

  /** Returns what the lane carried, which is 0 if it was not full. */
  remove(depot: number, customer: number): number {
    const carried = this.lanes[depot].get(customer)?.limit ?? 0;
    this.lanes[depot].delete(customer);
    this.brought[customer] -= carried;
    return carried;
  }
}
