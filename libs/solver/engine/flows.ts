import { List } from './arrays';

/** Quantities on lanes, with their unit costs, as parallel lists. */
export class Flows {
  readonly depot: List<i32> = new List<i32>();
  readonly customer: List<i32> = new List<i32>();
  readonly quantity: List<f64> = new List<f64>();
  readonly cost: List<f64> = new List<f64>();

  add(depot: i32, customer: i32, quantity: f64, cost: f64): void {
    if (quantity === 0) return;
    this.depot.push(depot);
    this.customer.push(customer);
    this.quantity.push(quantity);
    this.cost.push(cost);
  }
}
