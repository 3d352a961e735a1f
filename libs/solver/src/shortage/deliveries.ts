export interface Delivery {
  readonly depot: number;
  readonly customer: number;
  quantity: number;
  /** Another to the same customer. */
  readonly next?: Delivery;
}

/** What each lane carries, for the lanes that have ever been used. */
export class Deliveries {
  readonly from: Delivery[][];
  /** Each customer's newest. Most only ever have one, which spares them the map. */
  readonly to: (Delivery | undefined)[];
  private readonly older = new Map<number, Delivery>();

  constructor(depots: number, customers: number) {
    this.from = Array.from({ length: depots }, () => []);
    this.to = new Array<Delivery | undefined>(customers).fill(undefined);
  }

  carried(depot: number, customer: number): number {
    return this.find(depot, customer)?.quantity ?? 0;
  }

  add(depot: number, customer: number, quantity: number): void {
    const known = this.find(depot, customer);
    if (known) {
      known.quantity += quantity;
      return;
    }
    const next = this.to[customer];
    if (next) this.older.set(customer * this.from.length + next.depot, next);
    const delivery = { depot, customer, quantity, next };
    this.from[depot].push(delivery);
    this.to[customer] = delivery;
  }

  private find(depot: number, customer: number): Delivery | undefined {
    const newest = this.to[customer];
    if (newest?.depot === depot) return newest;
    return newest?.next && this.older.get(customer * this.from.length + depot);
  }
}
