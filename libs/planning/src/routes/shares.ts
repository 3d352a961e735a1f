import { centsOf, type Routed, type Trip } from '@haulplan/routing';
import { toMicros } from '@haulplan/solver';

/** One order's part of a stop, with its share of its trip. */
export interface Share {
  trip: Trip;
  stop: Trip['stops'][0];
  order: string;
  quantity: number;
  cents: bigint;
}

/** Whole parts in proportion to the weights, which add up to the total exactly. */
export function apportion(total: bigint, weights: bigint[]): bigint[] {
  const whole = weights.reduce((a, b) => a + b, 0n);
  let weightSoFar = 0n;
  let given = 0n;
  return weights.map((weight) => {
    const part = (2n * total * (weightSoFar += weight) + whole) / (2n * whole) - given;
    given += part;
    return part;
  });
}

/** A trip's cost is shared by quantity × distance from the depot. Where that leg is closed, the way that the truck drove stands in. */
export function sharesOf(trip: Trip, metresFromDepot: Routed['metresFromDepot']): Share[] {
  let driven = 0;
  const parts = trip.stops.flatMap((stop) => {
    driven += Math.round(1000 * stop.km);
    const metres = BigInt(metresFromDepot(trip.depot, stop.customer) ?? driven);
    return stop.orders.map(({ id, quantity }) => ({ stop, order: id, quantity, metres }));
  });
  const isAtDepot = parts.every(({ metres }) => metres === 0n);
  const weights = parts.map(({ quantity, metres }) => toMicros(quantity) * (isAtDepot ? 1n : metres));
  const cents = apportion(centsOf(trip.cost), weights);
  return parts.map(({ stop, order, quantity }, at) => ({ trip, stop, order, quantity, cents: cents[at] }));
}
