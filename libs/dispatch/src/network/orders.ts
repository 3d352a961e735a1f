import { randomBytes } from 'node:crypto';
import type {
  DeliveredOrder,
  OrderFields,
  OrderList,
  Reading,
  CustomerItem,
  StoredOrders,
} from '@haulplan/contracts';
import { aboutAny, idsOf, mergeLines, type Order, type Path } from '@haulplan/planning';
import { secondsOf } from '@haulplan/routing';
import { allItems, everyItem, Store } from '@haulplan/store';
import { coordinatesOf, greatCircleKm } from '@haulplan/travel';
import { Injectable } from '@nestjs/common';
import { found } from '../refusals';
import { requireKnown } from './known-ids';

/** Coordinates that are this near are taken to be of the same place. */
const SAME_PLACE_KM = 0.1;

/** Random, so that it never comes to mean an order that was deleted, or one of the user's own. */
const newId = () => `o-${randomBytes(6).toString('hex')}`;

/** A date's orders, which have ids and may bring their own customers. */
@Injectable()
export class Orders {
  constructor(private readonly store: Store) {}

  static async checked(
    { items, customers = [] }: OrderList,
    store: Store,
    pathOf = (position: number): Path => ['items', position],
  ): Promise<Order[]> {
    const orders = mergeLines(items);
    const brought = new Set(idsOf(customers));
    await requireKnown(
      store,
      'customer',
      items.map(({ customer }) => ({ customer: brought.has(customer) ? undefined : customer })),
      pathOf,
    );
    await requireKnown(store, 'depot', items, pathOf);
    await requireKnown(store, 'truck', items, pathOf);
    return orders.map((order) => ({ ...order, id: order.id ?? newId() }));
  }

  async storeAll(
    how: 'add' | 'replace',
    date: string,
    list: OrderList,
    reading?: Reading,
  ): Promise<StoredOrders> {
    const { customers = [] } = list;
    const orders = await Orders.checked(list, this.store);
    const unknown = await this.store.customers.unknownAmong(idsOf(customers));
    const added = customers.filter(({ id }) => unknown.has(id));
    const warnings = await this.movedAmong(customers.filter(({ id }) => !unknown.has(id)));
    await this.store.days.orders.store(how, date, orders, added, reading);
    return {
      count: orders.length,
      ids: idsOf(orders),
      ...(added.length > 0 && { newCustomers: idsOf(added) }),
      ...(warnings.length > 0 && { warnings }),
    };
  }

  async read(date: string, id: string): Promise<DeliveredOrder> {
    const order = found(await this.store.days.orders.find(date, id), `order on ${date} with the id`, id);
    const stops = await allItems((page) =>
      this.store.history.stops({ ...page, order: id, from: date, to: date, current: true }),
    );
    const deliveries = stops.map(({ planId: plan, truck, trip, quantity, arrival }) => ({
      plan,
      truck,
      trip,
      quantity,
      arrival,
    }));
    return { ...order, deliveries: deliveries.sort((a, b) => secondsOf(a.arrival) - secondsOf(b.arrival)) };
  }

  async put(date: string, id: string, fields: OrderFields): Promise<Order> {
    const [order] = await Orders.checked({ items: [{ ...fields, id }] }, this.store, () => []);
    await this.store.days.orders.add(date, [order]);
    return order;
  }

  private async movedAmong(known: CustomerItem[]): Promise<string[]> {
    if (known.length === 0) return [];
    const given = new Map(known.map((customer) => [customer.id, coordinatesOf(customer)]));
    const moved: string[] = [];
    for await (const stored of everyItem((page) => this.store.customers.list(page))) {
      const here = given.get(stored.id);
      const there = coordinatesOf(stored);
      if (here && (!there || greatCircleKm(here, there) > SAME_PLACE_KM)) moved.push(stored.id);
    }
    return aboutAny(
      moved,
      'customer',
      (who) =>
        `The orders give other coordinates for ${who} than are stored. The stored ones were kept: change them at /v1/customers.`,
    );
  }
}
