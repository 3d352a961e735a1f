import { drawnBy, type Model } from './model';

/** The `order` of a visit that starts a trip. */
export const LOADING = -1;

/** A loading, or all or part of an order. */
export interface Visit {
  order: number;
  quantity: number;
  /** Which of the order's or the depot's windows it is served in. */
  window: number;
  /** It is served at the same stop as the visit before it. */
  joins: boolean;
}

/** One truck's day, without its times. */
export interface Route {
  truck: number;
  visits: Visit[];
}

export const loadingVisit = (window = 0): Visit => ({ order: LOADING, quantity: 0, window, joins: false });

/** Each trip, as a list of stops, which are lists of visits. */
export function tripsOf(visits: Visit[]): Visit[][][] {
  const trips: Visit[][][] = [];
  for (const visit of visits) {
    const stops = trips[trips.length - 1];
    if (visit.order === LOADING) trips.push([]);
    else if (visit.joins) stops[stops.length - 1].push(visit);
    else stops.push([visit]);
  }
  return trips;
}

/** What these routes leave unserved. */
export function waitingAfter({ orders }: Model, routes: Route[]): { order: number; quantity: number }[] {
  const left = orders.map(({ size }) => size[0]);
  for (const { visits } of routes)
    for (const { order, quantity } of visits) if (order !== LOADING) left[order] -= quantity;
  return [...left.keys()]
    .filter((order) => left[order] > 0)
    .map((order) => ({ order, quantity: left[order] }));
}

/** The stock less what these routes take from it, or with a sign of -1, plus that. */
export function stockAfter(
  { orders, trucks }: Model,
  routes: Route[],
  stock: Float64Array,
  sign = 1,
): Float64Array {
  const left = stock.slice();
  for (const { truck, visits } of routes) {
    for (const { order, quantity } of visits) {
      for (const { row, units } of order === LOADING ? [] : drawnBy(orders[order], quantity))
        left[row + trucks[truck].depot] -= sign * units;
    }
  }
  return left;
}

/** By tier of priority. */
export function unmetAfter(model: Model, routes: Route[]): Float64Array {
  const unmet = new Float64Array(model.tiers);
  for (const { order, quantity } of waitingAfter(model, routes)) unmet[model.orders[order].tier] += quantity;
  return unmet;
}

/** Negative if `a` leaves less unmet at the highest priority where they differ. */
export function compareUnmet(a: ArrayLike<number>, b: ArrayLike<number>): number {
  for (let tier = 0; tier < a.length; tier++) if (a[tier] !== b[tier]) return a[tier] - b[tier];
  return 0;
}
