import { Slice, unset } from './arrays';
import { sortByKeys } from './sort';

/** Quantities on lanes, with their unit costs, as parallel arrays that grow. */
export class Flows {
  length: i32 = 0;
  depot: Slice<i32> = unset<i32>(0);
  customer: Slice<i32> = unset<i32>(0);
  quantity: Slice<f64> = unset<f64>(0);
  cost: Slice<f64> = unset<f64>(0);
  private room: i32 = 0;

  constructor(expected: i32) {
    this.reserve(expected);
  }

  add(depot: i32, customer: i32, quantity: f64, cost: f64): void {
    if (quantity === 0) return;
    if (this.length === this.room) this.reserve(2 * this.room + 16);
    const k = this.length++;
    this.depot[k] = depot;
    this.customer[k] = customer;
    this.quantity[k] = quantity;
    this.cost[k] = cost;
  }

  /** `NaN` if a double might not hold it exactly. */
  totalCost(): f64 {
    let total: f64 = 0;
    let size: f64 = 0;
    for (let k = 0; k < this.length; k++) {
      total += this.quantity[k] * this.cost[k];
      size += abs(this.quantity[k] * this.cost[k]);
    }
    return size <= f64.MAX_SAFE_INTEGER ? total : NaN;
  }

  /** Ordered by depot and then customer, with those on the same lane added up. */
  merged(keyCount: i32): Flows {
    const order = sortByKeys(this.depot, this.customer, this.length, keyCount);
    const merged = new Flows(this.length);
    for (let k = 0; k < this.length; k++) {
      const flow = order[k];
      const last = merged.length - 1;
      if (
        last >= 0 &&
        merged.customer[last] === this.customer[flow] &&
        merged.depot[last] === this.depot[flow]
      )
        merged.quantity[last] += this.quantity[flow];
      else merged.add(this.depot[flow], this.customer[flow], this.quantity[flow], this.cost[flow]);
    }
    return merged;
  }

  private reserve(room: i32): void {
    this.room = room;
    this.depot = unset<i32>(room).copy(this.depot, this.length);
    this.customer = unset<i32>(room).copy(this.customer, this.length);
    this.quantity = unset<f64>(room).copy(this.quantity, this.length);
    this.cost = unset<f64>(room).copy(this.cost, this.length);
  }
}
