import { type Account, count, type Depot, type Place, type RoutingPlan } from '@haulplan/routing';
import { formatDecimal, roundDecimal } from '@haulplan/solver';
import { difference, sumOf } from '../model/amounts';
import { groupBy } from '../model/groups';
import { laneKey, type Routing } from '../model/problem';
import {
  type CustomerRow,
  type DepotRow,
  placeRow,
  type ShipmentRow,
  type SolvedPlan,
} from '../model/solved-plan';
import type { Share } from './shares';

function totalOf(shares: Share[] = []): { quantity: number; cost: string } {
  const cents = shares.reduce((sum, share) => sum + share.cents, 0n);
  return { quantity: sumOf(shares.map(({ quantity }) => quantity)), cost: formatDecimal(cents, 2) };
}

export function shipmentRows(shares: Share[]): ShipmentRow[] {
  const byLane = groupBy(shares, ({ trip, stop }) => laneKey({ depot: trip.depot, customer: stop.customer }));
  return [...byLane.values()].map((same) => {
    const { quantity, cost } = totalOf(same);
    return {
      depot: same[0].trip.depot,
      customer: same[0].stop.customer,
      quantity,
      unitCost: roundDecimal(Number(cost) / quantity),
      cost,
    };
  });
}

/** A depot that has no limit is shown as having what it sent. Routes have no prices. */
export function depotRows({ depots, orders }: Routing, shares: Share[]): DepotRow[] {
  const byDepot = groupBy(shares, ({ trip }) => trip.depot);
  const pickups = new Set(orders.filter(({ type }) => type === 'pickup').map(({ id }) => id));
  const heldBy = ({ supply, stock }: Depot) => supply ?? (stock && sumOf(Object.values(stock)));
  return depots.map((depot) => {
    const own = byDepot.get(depot.id);
    const { quantity: shipped, cost } = totalOf(own);
    const sent = totalOf(own?.filter(({ order }) => !pickups.has(order))).quantity;
    const supply = Math.max(sent, roundDecimal(heldBy(depot) ?? 0));
    return {
      ...placeRow(depot),
      supply,
      shipped,
      unused: difference(supply, sent),
      price: 0,
      cost,
      stock: supply,
      fleetCapacity: null,
    };
  });
}

/** Those that have orders. */
export function customerRows({ customers, orders }: Routing, shares: Share[]): CustomerRow[] {
  const byCustomer = groupBy(shares, ({ stop }) => stop.customer);
  const ordersOf = groupBy(orders, ({ customer }) => customer);
  return customers.flatMap((customer: Place) => {
    const own = ordersOf.get(customer.id);
    if (!own) return [];
    const { quantity: served, cost } = totalOf(byCustomer.get(customer.id));
    const demand = sumOf(own.map(({ quantity }) => quantity));
    const priority = own.reduce((most, order) => Math.max(most, order.priority ?? 0), -Infinity);
    return [
      { ...placeRow(customer), priority, demand, served, unmet: difference(demand, served), price: 0, cost },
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
      : 'Each step is a better plan than the one before it. The final timing and the rounding to cents may change the last cost a little.',
  ];
  return { totalSteps: steps.length, storedSteps: steps.length, sampleSteps: 0, notes, steps };
}
