import { named } from '@haulplan/routing';
import type { CostTable } from '../costs/cost-table';
import { sumOf } from '../model/amounts';
import { groupBy } from '../model/groups';
import {
  type Customer,
  type Depot,
  type Fleet,
  idsOf,
  type Transportation,
  type Truck,
} from '../model/problem';
import { minimumsOfDay } from './day-minimums';

export interface Order {
  customer: string;
  quantity: number;
  priority?: number;
}

export interface Stock {
  depot: string;
  quantity: number;
}

export interface TruckOutage {
  truck: string;
  reason?: string;
}

/** What is stored about the network and one date, read at one instant. */
export interface Day {
  depots: Depot[];
  customers: Customer[];
  trucks: Truck[];
  orders: Order[];
  stock: Stock[];
  outages: TruckOutage[];
}

export interface DayProblem {
  problem: Transportation;
  demandSource: 'orders' | 'standing';
  warnings: string[];
}

function orderingCustomers({ customers, orders }: Day): Customer[] {
  const stored = new Map(customers.map((customer) => [customer.id, customer]));
  return [...groupBy(orders, ({ customer }) => customer)].map(([id, placed]) => {
    const customer = stored.get(id);
    const priorities = placed.map(({ priority }) => priority ?? customer?.priority ?? 0);
    return {
      ...customer,
      id,
      // A lone order is passed on as it is, so that the plan can say if it had to be rounded.
      demand: placed.length === 1 ? placed[0].quantity : sumOf(placed.map(({ quantity }) => quantity)),
      priority: priorities.reduce((highest, priority) => Math.max(highest, priority)),
    };
  });
}

function stockedDepots({ depots, stock }: Day): Depot[] {
  const counted = new Map(stock.map(({ depot, quantity }) => [depot, quantity]));
  return depots.map((depot) => ({ ...depot, supply: counted.get(depot.id) ?? depot.supply }));
}

function fleetOf({ depots, trucks, outages }: Day): Fleet | undefined {
  const stored = new Set(idsOf(depots));
  const based = trucks.filter(({ depot }) => stored.has(depot));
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
  const rank = ({ id }: T) => position.get(id) ?? ids.length;
  return places.toSorted((a, b) => rank(a) - rank(b));
}

function warningsOf(day: Day, { depots, customers }: Transportation, table: CostTable): string[] {
  const notAmong = (known: string[], ids: string[]) => {
    const set = new Set(known);
    return [...new Set(ids)].filter((id) => !set.has(id));
  };
  const warn = (ids: string[], noun: string, sentence: (subject: string) => string) =>
    ids.length > 0 ? [sentence(named(noun, ids))] : [];
  const wanting = idsOf(customers.filter(({ demand }) => demand > 0));
  const holding = idsOf(depots.filter(({ supply }) => supply > 0));
  const equipped = [...day.trucks, ...day.stock].map(({ depot }) => depot);
  return [
    ...warn(
      notAmong(table.customers, wanting),
      'customer',
      (who) => `The cost matrix does not cover ${who}, so that demand is unmet.`,
    ),
    ...warn(
      notAmong(table.depots, holding),
      'depot',
      (who) => `The cost matrix does not cover ${who}, so that supply is unused.`,
    ),
    ...warn(
      notAmong(idsOf(day.customers), wanting),
      'customer',
      (who) => `Orders were planned for the deleted ${who}.`,
    ),
    ...warn(
      notAmong(idsOf(depots), equipped),
      'depot',
      (who) => `Trucks or stock at the deleted ${who} were left out.`,
    ),
  ];
}

/** The day's problem: its orders if it has any, and otherwise standing demand. */
export function problemOfDay(day: Day, table: CostTable): DayProblem {
  const hasOrders = day.orders.length > 0;
  const problem: Transportation = {
    kind: 'transportation',
    depots: inOrderOf(table.depots, stockedDepots(day)),
    customers: inOrderOf(table.customers, hasOrders ? orderingCustomers(day) : day.customers),
    fleet: fleetOf(day),
  };
  const { lanes, warnings } = minimumsOfDay(problem, table);
  return {
    problem: lanes.length > 0 ? { ...problem, revision: { lanes } } : problem,
    demandSource: hasOrders ? 'orders' : 'standing',
    warnings: [...warningsOf(day, problem, table), ...warnings],
  };
}
