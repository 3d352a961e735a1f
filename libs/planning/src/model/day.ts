// What is stored about the network and its dates.
import type * as routing from '@haulplan/routing';
import { named } from '@haulplan/routing';
import { groupBy } from './groups';

export const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const;
export type Weekday = (typeof WEEKDAYS)[number];

export interface WeeklyWindow extends routing.TimeWindow {
  days?: Weekday[];
}

export interface StoredDepot extends routing.Depot {
  hours?: WeeklyWindow[];
}

export interface StoredCustomer extends Omit<routing.Customer, 'closed'> {
  hours?: WeeklyWindow[];
  demand?: number;
  priority?: number;
}

export interface StoredTruck extends Omit<routing.Truck, 'outOfService'> {
  shifts?: WeeklyWindow[];
}

export type Order = Omit<routing.Order, 'cancelled' | 'partOf'>;

export interface Stock {
  depot: string;
  product?: string;
  quantity: number;
}

export interface TruckOutage {
  truck: string;
  reason?: string;
}

/** The network and one date, read at one instant. */
export interface Day {
  depots: StoredDepot[];
  customers: StoredCustomer[];
  trucks: StoredTruck[];
  orders: Order[];
  stock: Stock[];
  outages: TruckOutage[];
}

/** Null where there is no such thing. */
export interface Edit<Thing> {
  id: string;
  before: Thing | null;
  after: Thing | null;
}

/** What a plan's replans have changed since that first plan, in the form in which a date stores it. */
export interface DayEdits {
  firstPlanId: string;
  orders: Edit<Order>[];
  outages: Edit<TruckOutage>[];
  newCustomers: StoredCustomer[];
}

/** The depots, with the date's stock in place of their standing supply and stock. */
export function stockedDepots({ depots, stock }: Pick<Day, 'depots' | 'stock'>): StoredDepot[] {
  const counted = groupBy(stock, ({ depot }) => depot);
  return depots.map((depot) => {
    const own = counted.get(depot.id) ?? [];
    const products = own.flatMap(({ product, quantity }) =>
      product === undefined ? [] : [[product, quantity] as const],
    );
    return {
      ...depot,
      supply: own.find(({ product }) => product === undefined)?.quantity ?? depot.supply,
      stock: products.length > 0 ? { ...depot.stock, ...Object.fromEntries(products) } : depot.stock,
    };
  });
}

/** A warning that names these things, if there are any. */
export const aboutAny = (ids: string[], noun: string, sentence: (subject: string) => string): string[] =>
  ids.length > 0 ? [sentence(named(noun, [...new Set(ids)]))] : [];

export const NOTHING_TO_DELIVER =
  'There is nothing to deliver: the run found no order with a quantity, and no standing demand that applies.';
