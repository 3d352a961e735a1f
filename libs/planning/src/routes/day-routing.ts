import { type Customer, type Order, type TimeWindow, type Truck } from '@haulplan/routing';
import {
  aboutAny,
  type Day,
  NOTHING_TO_DELIVER,
  stockedDepots,
  type StoredCustomer,
  type StoredTruck,
  type Weekday,
  WEEKDAYS,
  type WeeklyWindow,
} from '../model/day';
import { InputError } from '../model/input-error';
import { idsOf } from '../model/problem';
import type { RoutingSubmission } from './routing-input';

export interface RoutedDay {
  problem: RoutingSubmission;
  demandSource: 'orders' | 'standing';
  warnings: string[];
}

const weekdayOf = (date: string): Weekday => WEEKDAYS[(new Date(date).getUTCDay() + 6) % 7];

function windowsOn(date: string | undefined, windows: WeeklyWindow[]): TimeWindow[] {
  if (date === undefined && windows.some(({ days }) => days))
    throw InputError.at(['date'], 'Some hours or shifts differ by weekday, so the plan needs a date.');
  const weekday = weekdayOf(date ?? '');
  return windows.filter(({ days }) => days?.includes(weekday) ?? true).map(({ from, to }) => ({ from, to }));
}

function hoursOn(date: string | undefined, hours: WeeklyWindow[] = []): Pick<Customer, 'hours' | 'closed'> {
  const open = windowsOn(date, hours);
  return open.length > 0 ? { hours: open } : hours.length > 0 ? { closed: true } : {};
}

export function customerOn(
  date: string | undefined,
  { demand, priority, hours, ...customer }: StoredCustomer,
): Customer {
  return { ...customer, ...hoursOn(date, hours) };
}

export function truckOn(date: string | undefined, { shifts = [], ...truck }: StoredTruck): Truck {
  const shift = windowsOn(date, shifts).at(0) ?? truck.shift;
  return shift || shifts.length === 0 ? { ...truck, shift } : { ...truck, outOfService: true };
}

const standingOrders = ({ customers }: Day): Order[] =>
  customers.flatMap(({ id, demand = 0 }) => (demand > 0 ? [{ id, customer: id, quantity: demand }] : []));

/** An order that cannot be planned at all must not pass for one that is served. */
function requireStored(day: Day, orders: Order[], trucks: Truck[]): void {
  const stored = { customer: day.customers, depot: day.depots, truck: trucks };
  for (const noun of ['customer', 'depot', 'truck'] as const) {
    const known = new Set<string | undefined>([undefined, ...idsOf(stored[noun])]);
    const strays = orders.filter((order) => !known.has(order[noun]));
    for (const which of aboutAny(idsOf(strays), 'order', (subject) => subject))
      throw InputError.at(
        [],
        `The ${noun} of ${which} is not stored, such as "${strays[0][noun] ?? ''}". Store it, or change the order.`,
      );
  }
}

/** The date's routing problem: its orders if it has any, and otherwise standing demand. */
export function routingOfDay(
  day: Day,
  date: string | undefined,
  travel: RoutingSubmission['travel'],
): RoutedDay {
  const hasOrders = day.orders.length > 0;
  const priorities = new Map(day.customers.map(({ id, priority }) => [id, priority]));
  const orders = (hasOrders ? day.orders : standingOrders(day)).map((order) => ({
    ...order,
    priority: order.priority ?? (priorities.get(order.customer) || undefined),
  }));
  const depots = stockedDepots(day).map(({ hours, ...depot }) => ({ ...depot, ...hoursOn(date, hours) }));
  const isClosed = new Map(depots.map(({ id, closed = false }) => [id, closed]));
  const out = new Set(day.outages.map(({ truck }) => truck));
  const trucks = day.trucks
    .filter(({ depot }) => isClosed.has(depot))
    .map((truck) => ({
      ...truckOn(date, truck),
      ...((out.has(truck.id) || isClosed.get(truck.depot)) && { outOfService: true }),
    }));
  requireStored(day, orders, trucks);

  const visited = new Set(orders.map(({ customer }) => customer));
  const equipped = [...day.trucks, ...day.stock].map(({ depot }) => depot);
  return {
    problem: {
      depots: depots.map(({ closed, ...depot }) => depot),
      customers: day.customers
        .filter(({ id }) => visited.has(id))
        .map((customer) => customerOn(date, customer)),
      trucks,
      orders,
      travel,
    },
    demandSource: hasOrders ? 'orders' : 'standing',
    warnings: [
      ...(orders.some(({ quantity }) => quantity > 0) ? [] : [NOTHING_TO_DELIVER]),
      ...aboutAny(
        idsOf(depots.filter(({ closed }) => closed)),
        'depot',
        (who) => `No truck leaves the closed ${who} on this weekday.`,
      ),
      ...aboutAny(
        equipped.filter((depot) => !isClosed.has(depot)),
        'depot',
        (who) => `Trucks or stock at the deleted ${who} were left out.`,
      ),
    ],
  };
}
