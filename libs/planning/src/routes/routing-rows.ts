import {
  type Account,
  count,
  type Depot,
  type Place,
  type RoutingPlan,
  type Shortfall,
} from '@haulplan/routing';
import { roundDecimal } from '@haulplan/solver';
import { difference, sumOf } from '../model/amounts';
import { groupBy } from '../model/groups';
import { laneKey, type Routing } from '../model/problem';
import {
  type CustomerRow,
  type DepotRow,
  placeRow,
  type ShipmentRow,
  type SolvedPlan,
  type StopRow,
} from '../model/solved-plan';
import { totalOfStops } from './shares';

/** A lane with no quantity bears the cost of a trip that missed its customer. */
export function shipmentRows(shares: StopRow[]): ShipmentRow[] {
  return [...groupBy(shares, laneKey).values()].flatMap((same) => {
    const [{ depot, customer }] = same;
    const total = totalOfStops(same);
    const unitCost = total.quantity > 0 ? roundDecimal(Number(total.cost) / total.quantity) : 0;
    return total.quantity + Number(total.cost) + total.hours > 0
      ? [{ depot, customer, ...total, unitCost }]
      : [];
  });
}

/** A depot that has no limit is shown as having what it sent. Routes have no prices. */
export function depotRows({ depots, orders }: Routing, shares: StopRow[]): DepotRow[] {
  const byDepot = groupBy(shares, ({ depot }) => depot);
  const pickups = new Set(orders.filter(({ type }) => type === 'pickup').map(({ id }) => id));
  const heldBy = ({ supply, stock }: Depot) => supply ?? (stock && sumOf(Object.values(stock)));
  return depots.map((depot) => {
    const own = byDepot.get(depot.id);
    const { quantity: shipped, ...shared } = totalOfStops(own);
    const sent = totalOfStops(own?.filter(({ order }) => !pickups.has(order))).quantity;
    const supply = Math.max(sent, roundDecimal(heldBy(depot) ?? 0));
    return {
      ...placeRow(depot),
      supply,
      shipped,
      unused: difference(supply, sent),
      price: 0,
      ...shared,
      stock: supply,
      fleetCapacity: null,
    };
  });
}

/** Those that have orders. What was cancelled is no demand. */
export function customerRows(
  { customers, orders }: Routing,
  shares: StopRow[],
  shortfalls: Shortfall[],
): CustomerRow[] {
  const byCustomer = groupBy(shares, ({ customer }) => customer);
  const unmetOf = groupBy(shortfalls, ({ customer }) => customer);
  const ordersOf = groupBy(orders, ({ customer }) => customer);
  return customers.flatMap((customer: Place) => {
    const own = ordersOf.get(customer.id);
    if (!own && !byCustomer.has(customer.id)) return [];
    const { quantity: served, ...shared } = totalOfStops(byCustomer.get(customer.id));
    const unmet = sumOf(unmetOf.get(customer.id)?.map((row) => row.unmet) ?? []);
    const priority = own?.reduce((most, order) => Math.max(most, order.priority ?? 0), -Infinity) ?? 0;
    return [
      { ...placeRow(customer), priority, demand: sumOf([served, unmet]), served, unmet, price: 0, ...shared },
    ];
  });
}

export function traceOf(
  { method, improvements, stockSteps }: Account,
  { result }: RoutingPlan,
): SolvedPlan['trace'] {
  const points =
    improvements.length > 0
      ? improvements
      : [{ iterations: 0, elapsedMs: result.solveMs, cost: Number(result.totalCost), unmet: result.unmet }];
  const steps = points.map((point, at) => {
    const before = points[Math.max(0, at - 1)];
    return {
      step: at + 1,
      amount: difference(before.unmet, point.unmet),
      depot: null,
      customer: null,
      delta: difference(point.cost, before.cost),
      ...point,
    };
  });
  const notes = [
    ...(stockSteps === undefined
      ? []
      : [`The table method first shared out the stock, in ${count(stockSteps, 'step')}.`]),
    method === 'enumeration'
      ? 'The day is so small that every plan was tried.'
      : 'Each step is a better plan than the one before it. Its cost counts any switch penalty, and comes before the final timing and the rounding to cents.',
  ];
  return { totalSteps: steps.length, storedSteps: steps.length, sampleSteps: 0, notes, steps };
}
