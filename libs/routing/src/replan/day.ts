import { roundDecimal } from '@haulplan/solver';
import { secondsOf } from '../clock';
import type { MeasuredProblem } from '../leg-table';
import type { Part } from '../output/write-trips';
import type { Stop, Trip } from '../plan';
import type { Customer, Depot, Order, Place, Truck } from '../problem';
import type { Revision } from './revision';
import { Roads } from './roads';

const byId = <Thing extends { id: string }>(things: Thing[]) =>
  new Map(things.map((thing) => [thing.id, thing]));

export const isPickup = ({ order }: Part): boolean => order.type === 'pickup';

/** So much of an order, as an order of its own. Its measures are rounded up. */
export function portionOf({ order, quantity }: Part): Order {
  const whole = roundDecimal(order.quantity);
  if (quantity === whole) return order;
  const shares = Object.entries(order.measures ?? {}).map(
    ([name, amount]) =>
      [name, Math.ceil((roundDecimal(amount) * quantity * 1e6) / whole - 1e-6) / 1e6] as const,
  );
  const { lines, product = lines?.[0].product, ...terms } = order;
  return { ...terms, product, quantity, measures: Object.fromEntries(shares) };
}

/** The problem of a replan, with its things by id. */
export class ReplannedDay {
  readonly at: number;
  readonly roads: Roads;
  readonly orders: Map<string, Order>;
  private readonly depots: Map<string, Depot>;
  private readonly customers: Map<string, Customer>;
  private readonly changedOrders: Set<string>;
  private readonly changedTrucks: Set<string>;
  private readonly sequenced: Set<string>;

  constructor(
    readonly problem: MeasuredProblem,
    readonly revision: Revision,
  ) {
    this.at = secondsOf(revision.at);
    this.roads = new Roads(problem);
    this.orders = byId(problem.orders);
    this.depots = byId(problem.depots);
    this.customers = byId(problem.customers);
    this.changedOrders = new Set(revision.changedOrders);
    this.changedTrucks = new Set(revision.changedTrucks);
    this.sequenced = new Set(revision.sequences.flatMap(({ orders }) => orders));
  }

  depotOf({ depot }: Pick<Truck, 'depot'>): Depot {
    return this.depots.get(depot) as Depot;
  }

  customerOf({ customer }: { customer: string }): Customer {
    return this.customers.get(customer) as Customer;
  }

  /** Where a trip has been, up to and including these stops. */
  placesOf(trip: Trip, stops: Stop[]): Place[] {
    return [this.depotOf(trip), ...stops.map((stop) => this.customerOf(stop))];
  }

  /** Those that the problem still has. */
  partsOf(listed: { id: string; quantity: number }[] = []): Part[] {
    return listed.flatMap(({ id, quantity }) => {
      const order = this.orders.get(id);
      return order ? [{ order, quantity }] : [];
    });
  }

  loadsFrom({ id }: Truck): number {
    return Math.max(
      this.at,
      secondsOf(this.revision.holds.find(({ truck }) => truck === id)?.until ?? '00:00'),
    );
  }

  isChanged({ id }: Order): boolean {
    return this.changedOrders.has(id);
  }

  isSequenced({ id }: Order): boolean {
    return this.sequenced.has(id);
  }

  /** Nothing has changed about the truck, or about the orders of these stops. */
  leavesAlone({ id }: Truck, stops: Stop[]): boolean {
    return (
      !this.changedTrucks.has(id) &&
      !stops.some(({ orders }) => orders.some((order) => this.changedOrders.has(order.id)))
    );
  }
}
