import { type Order, secondsOf } from '@haulplan/routing';
import { sumOf } from '../model/amounts';
import { groupBy } from '../model/groups';
import type { Routing } from '../model/problem';
import type { TripRow } from '../model/solved-plan';

export interface OrderVisit {
  truck: string;
  trip: number;
  quantity: number;
  arrival: string;
}

export interface PlanOrder extends Omit<Order, 'cancelled'> {
  status: 'planned' | 'delivered' | 'cancelled' | 'short';
  deliveries: OrderVisit[];
  customerName?: string;
  address?: string;
  phone?: string;
  customerNotes?: string;
}

export interface Visited {
  customer: string;
  /** The earliest first. */
  visits: OrderVisit[];
  /** When the last of them begins, in seconds. */
  lastStart: number;
}

/** By the order's id. */
export function visitsByOrder(trips: TripRow[]): Map<string, Visited> {
  const parts = trips.flatMap(({ truck, trip, stops }) =>
    stops.flatMap(({ customer, orders = [], arrival = '', start = '' }) =>
      orders.map(({ id, quantity }) => ({
        id,
        customer,
        start: secondsOf(start),
        visit: { truck, trip, quantity, arrival },
      })),
    ),
  );
  const byOrder = groupBy(
    parts.sort((a, b) => a.start - b.start),
    ({ id }) => id,
  );
  return new Map(
    [...byOrder].map(([id, own]) => [
      id,
      {
        customer: own[0].customer,
        visits: own.map(({ visit }) => visit),
        lastStart: own[own.length - 1].start,
      },
    ]),
  );
}

/** Every order of a routing plan, with what became of it. */
export function planOrders({ orders, customers, revision }: Routing, trips: TripRow[]): PlanOrder[] {
  const visited = visitsByOrder(trips);
  const customerById = new Map(customers.map((customer) => [customer.id, customer]));
  const at = secondsOf(revision?.at ?? '00:00');
  return orders.map(({ cancelled, ...order }) => {
    const { visits: deliveries = [], lastStart = Infinity } = visited.get(order.id) ?? {};
    const { name, address, phone, notes } = customerById.get(order.customer) ?? {};
    const isShort = sumOf(deliveries.map(({ quantity }) => quantity)) < sumOf([order.quantity]);
    const status = cancelled ? 'cancelled' : isShort ? 'short' : lastStart < at ? 'delivered' : 'planned';
    return { ...order, status, deliveries, customerName: name, address, phone, customerNotes: notes };
  });
}
