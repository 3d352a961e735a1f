import type { CostTable } from '../costs/cost-table';
import { sumOf } from '../model/amounts';
import { aboutAny, type Day, NOTHING_TO_DELIVER, stockedDepots, type StoredCustomer } from '../model/day';
import { groupBy } from '../model/groups';
import {
  type Customer,
  type Depot,
  type Fleet,
  idsOf,
  type Place,
  type Transportation,
  type Truck,
} from '../model/problem';
import { demandOf } from '../model/tiers';
import { minimumsOfDay } from './day-minimums';

const MOST_SUPPLY = 1e15;
const ROUTING_RULES = [
  'stock',
  'hours',
  'windows',
  'readyAt',
  'requires',
  'limits',
  'shift',
  'shifts',
  'maxHours',
  'maxKm',
  'maxStops',
];

export interface DayProblem {
  problem: Transportation;
  demandSource: 'orders' | 'standing';
  warnings: string[];
}

function orderingCustomers({ customers, orders }: Day): Customer[] {
  const stored = new Map(customers.map((customer) => [customer.id, customer]));
  return [...groupBy(orders, ({ customer }) => customer)].map(([id, placed]) => {
    const customer = stored.get(id);
    const tiers = placed.map(({ quantity, priority = customer?.priority ?? 0 }) => ({
      priority,
      demand: quantity,
    }));
    return { ...placeOf(customer ?? { id }), ...demandOf(tiers) };
  });
}

const placeOf = ({ id, name, lat, lon }: Place): Place => ({ id, name, lat, lon });

const customerOf = ({ id, name, lat, lon, demand, priority }: StoredCustomer): Customer => ({
  id,
  name,
  lat,
  lon,
  demand: demand ?? 0,
  priority: priority ?? 0,
});

const truckOf = ({ id, name, depot, capacity, tripsPerDay = 1 }: Day['trucks'][number]): Truck => ({
  id,
  name,
  depot,
  capacity,
  tripsPerDay,
});

/** The stored customers and trucks, as an allocation takes them. */
export const forAllocation = ({ customers, trucks }: Day): { customers: Customer[]; trucks: Truck[] } => ({
  customers: customers.map(customerOf),
  trucks: trucks.map(truckOf),
});

/** A depot that has no limit can send all that is wanted. */
function suppliedDepots(day: Day, customers: Customer[]): Depot[] {
  const wanted = Math.min(MOST_SUPPLY, sumOf(customers.map(({ demand }) => demand)));
  return stockedDepots(day).map(({ supply, stock, ...depot }) => ({
    ...placeOf(depot),
    supply: supply ?? (stock ? sumOf(Object.values(stock)) : wanted),
  }));
}

function unheededRules(day: Day): string[] {
  const things = [...stockedDepots(day), ...day.customers, ...day.trucks, ...day.orders];
  const fields = ROUTING_RULES.filter((field) =>
    things.some((thing) => (thing as unknown as Record<string, unknown>)[field] !== undefined),
  );
  const pinned = day.orders.some(({ depot, truck }) => (depot ?? truck) !== undefined)
    ? ["an order's depot or truck"]
    : [];
  if (fields.length + pinned.length === 0) return [];
  return [
    `An allocation does not keep these stored rules: ${[...fields, ...pinned].join(', ')}. To keep them, run the day with travel in place of costMatrix.`,
  ];
}

function fleetOf(day: Day): Fleet | undefined {
  const { depots, outages } = day;
  const stored = new Set(idsOf(depots));
  const based = day.trucks.map(truckOf).filter(({ depot }) => stored.has(depot));
  const out = new Set(outages.map(({ truck }) => truck));
  if (based.length === 0) return undefined;
  return {
    trucks: based.filter(({ id }) => !out.has(id)),
    depots: [...new Set(based.map(({ depot }) => depot))],
  };
}

/** In the matrix's order, so that the usual day needs no copy of the costs. Uncovered places come last. */
function inOrderOf<T extends { id: string }>(ids: string[], places: T[]): T[] {
  const position = new Map(ids.map((id, at) => [id, at]));
  const ranked = places.map((place) => ({ place, rank: position.get(place.id) ?? ids.length }));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ place }) => place);
}

function warningsOf(day: Day, { depots, customers }: Transportation, table: CostTable): string[] {
  const notAmong = (known: string[], ids: string[]) => {
    const set = new Set(known);
    return [...new Set(ids.filter((id) => !set.has(id)))];
  };
  const wanting = idsOf(customers.filter(({ demand }) => demand > 0));
  const holding = idsOf(depots.filter(({ supply }) => supply > 0));
  const equipped = [...day.trucks, ...day.stock].map(({ depot }) => depot);
  return [
    ...aboutAny(
      notAmong(table.customers, wanting),
      'customer',
      (who) => `The cost matrix does not cover ${who}, so that demand is unmet.`,
    ),
    ...aboutAny(
      notAmong(table.depots, holding),
      'depot',
      (who) => `The cost matrix does not cover ${who}, so that supply is unused.`,
    ),
    ...aboutAny(
      day.orders.length > 0 ? notAmong(idsOf(day.customers), wanting) : [],
      'customer',
      (who) => `Orders were planned for the deleted ${who}.`,
    ),
    ...aboutAny(
      notAmong(idsOf(depots), equipped),
      'depot',
      (who) => `Trucks or stock at the deleted ${who} were left out.`,
    ),
    ...aboutAny(
      idsOf(day.orders.filter(({ type }) => type === 'pickup')),
      'order',
      (which) => `An allocation has no pickups, so it leaves out ${which}.`,
    ),
    ...unheededRules(day),
    ...(wanting.length === 0 ? [NOTHING_TO_DELIVER] : []),
  ];
}

/** The day's problem: its orders if it has any, and otherwise standing demand. */
export function problemOfDay(day: Day, table: CostTable): DayProblem {
  const hasOrders = day.orders.length > 0;
  const deliveries = day.orders.filter(({ type }) => type !== 'pickup');
  const customers = hasOrders
    ? orderingCustomers({ ...day, orders: deliveries })
    : day.customers.map(customerOf);
  const problem: Transportation = {
    kind: 'transportation',
    depots: inOrderOf(table.depots, suppliedDepots(day, customers)),
    customers: inOrderOf(table.customers, customers),
    fleet: fleetOf(day),
  };
  const { lowered, warnings } = minimumsOfDay(problem, table);
  return {
    problem: lowered.length > 0 ? { ...problem, revision: { lanes: [], lowered } } : problem,
    demandSource: hasOrders ? 'orders' : 'standing',
    warnings: [...warningsOf(day, problem, table), ...warnings],
  };
}
