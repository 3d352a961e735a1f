// The minimum cut behind each shortage. From a customer who is short, follow every lane with room back to its
// depot, and every shipment that could be cut back on to its customer. In an optimal plan all the depots so
// reached are empty and no customer so reached has a lower priority: together they are the reason.
// Cuts that touch are merged, and their totals are kept as they grow, so the whole search is linear.
import { type Shipment, toMicros } from '@haulplan/solver';
import { groupBy } from '../groups';
import type { OpenLanes } from '../open-lanes';
import type { CustomerRow, DepotRow } from '../solved-plan';
import { MOST_LISTED } from './shortfall';

/** Ids, of which only the first few are kept. */
export class Members {
  count = 0;
  ids: string[] = [];

  add(ids: string[], count = ids.length): void {
    this.count += count;
    if (this.ids.length < MOST_LISTED && count > 0) this.ids = [...this.ids, ...ids].slice(0, MOST_LISTED);
  }
}

const AMOUNTS = ['needed', 'supply', 'stock', 'reserved', 'imported', 'served', 'servedToPeers'] as const;

/** Amounts are in millionths. */
export class Cut {
  readonly customers = new Members();
  readonly depots = new Members();
  readonly fleetBound = new Members();
  needed = 0n;
  supply = 0n;
  stock = 0n;
  /** What minimums take from these depots to other customers. */
  reserved = 0n;
  /** What reaches these customers from other depots, on lanes at their maximum. */
  imported = 0n;
  /** Beyond the minimums. */
  served = 0n;
  /** The part of `served` that goes to the priority being explained. */
  servedToPeers = 0n;
  /** Some of its pairs were closed to keep crews from being double-booked. */
  isRestricted = false;
  private mergedInto: Cut | undefined;

  get whole(): Cut {
    let whole = this.mergedInto;
    if (!whole) return this;
    while (whole.mergedInto) whole = whole.mergedInto;
    return (this.mergedInto = whole);
  }

  absorb(other: Cut): void {
    if (other === this) return;
    other.mergedInto = this;
    for (const amount of AMOUNTS) this[amount] += other[amount];
    for (const side of ['customers', 'depots', 'fleetBound'] as const) {
      this[side].add(other[side].ids, other[side].count);
    }
    this.isRestricted ||= other.isRestricted;
  }
}

export interface Outcome {
  depots: DepotRow[];
  customers: CustomerRow[];
  shipments: Shipment[];
  /** The lanes that the solver had. */
  lanes: OpenLanes;
  /** Tasks with a pair that was closed against double-booking. */
  restricted: Set<number>;
}

export class Cuts {
  private readonly ofDepot = new Map<number, Cut>();
  private readonly ofCustomer = new Map<number, Cut>();
  private readonly from: Map<number, Shipment[]>;
  private readonly to: Map<number, Shipment[]>;

  constructor(private readonly plan: Outcome) {
    this.from = groupBy(plan.shipments, ({ depot }) => depot);
    this.to = groupBy(plan.shipments, ({ customer }) => customer);
  }

  deliveriesTo(customer: number): Map<number, number> {
    return new Map(this.to.get(customer)?.map(({ depot, quantity }) => [depot, quantity]));
  }

  /** Each customer's cut, valid until the next is asked for. Take the priorities from the highest down. */
  *around(peers: number[]): Generator<[customer: number, cut: Cut]> {
    for (const customer of peers) this.grow(customer);
    const cuts = peers.map((customer) => (this.ofCustomer.get(customer) ?? new Cut()).whole);
    for (const [at, customer] of peers.entries()) yield [customer, cuts[at]];
    for (const cut of cuts) cut.servedToPeers = 0n;
  }

  private grow(first: number): void {
    const cut = new Cut();
    const { priority } = this.plan.customers[first];
    const waiting = [first];
    for (const customer of waiting) {
      if (this.meet(cut, this.ofCustomer.get(customer))) continue;
      this.addCustomer(cut.whole, customer, priority);
      const delivered = this.deliveriesTo(customer);
      for (const { depot, max } of this.plan.lanes.to(customer)) {
        const hasRoom = max === Infinity || toMicros(delivered.get(depot) ?? 0) < toMicros(max);
        if (!hasRoom || this.meet(cut, this.ofDepot.get(depot))) continue;
        this.addDepot(cut.whole, depot);
        for (const shipment of this.from.get(depot) ?? []) {
          if (this.beyondMinimum(shipment) > 0n) waiting.push(shipment.customer);
        }
      }
    }
  }

  /** Merges with the cut that a place is in already; false if it is in none. */
  private meet(cut: Cut, other: Cut | undefined): boolean {
    other?.whole.absorb(cut.whole);
    return other !== undefined;
  }

  private beyondMinimum({ depot, customer, quantity }: Shipment): bigint {
    return toMicros(quantity) - toMicros(this.plan.lanes.between(depot, customer)?.min ?? 0);
  }

  private addCustomer(cut: Cut, customer: number, explained: number): void {
    const { id, demand, priority } = this.plan.customers[customer];
    this.ofCustomer.set(customer, cut);
    cut.customers.add([id]);
    cut.needed += toMicros(demand);
    cut.isRestricted ||= this.plan.restricted.has(customer);
    for (const shipment of this.to.get(customer) ?? []) {
      const isInside = this.meet(cut, this.ofDepot.get(shipment.depot));
      const { whole } = cut;
      if (isInside) whole.reserved -= toMicros(shipment.quantity);
      else whole.imported += toMicros(shipment.quantity);
      whole.served += this.beyondMinimum(shipment);
      if (priority === explained) whole.servedToPeers += this.beyondMinimum(shipment);
    }
  }

  private addDepot(cut: Cut, depot: number): void {
    const { id, supply, stock } = this.plan.depots[depot];
    this.ofDepot.set(depot, cut);
    cut.depots.add([id]);
    if (supply < stock) cut.fleetBound.add([id]);
    cut.supply += toMicros(supply);
    cut.stock += toMicros(stock);
    for (const { customer, quantity } of this.from.get(depot) ?? []) {
      if (this.meet(cut, this.ofCustomer.get(customer))) cut.whole.imported -= toMicros(quantity);
      else cut.whole.reserved += toMicros(quantity);
    }
  }
}
