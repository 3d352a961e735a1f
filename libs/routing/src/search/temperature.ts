import { CLOSED } from '../model/model';
import { LOADING, type Route } from '../model/route';
import type { Workbench } from '../workbench';

const NEAR_PLACES = 5;
/** In typical costs. */
const HOTTEST = 2;
const COLDEST = 0.04;
/** The search starts at least as hot as this share of a truck's fixed cost, or it could never change its fleet. */
const FLEET_HEAT = 0.25;
const MOST_FLEET_HEAT = 10;
/** A search that has few steps for each order cannot mend what great heat breaks, and starts cooler. */
const SECONDS_PER_ORDER_FOR_FULL_HEAT = 0.004;

/** What a typical step changes the cost by: between the mean leg of these routes and a leg to a near place. */
export function typicalCost({ model, legs, neighbours }: Workbench, routes: Route[]): number {
  let driven = 0;
  let near = 0;
  let stops = 0;
  let fixed = 0;
  for (const { truck, visits } of routes) {
    const { depot, costPerMetre, costPerSecond, fixedCost } = model.trucks[truck];
    const costOf = (from: number, to: number) =>
      legs.metres(from, to) === CLOSED
        ? 0
        : costPerMetre * legs.metres(from, to) + costPerSecond * legs.seconds(from, to);
    let last = depot;
    for (const { order } of visits) {
      const place = order === LOADING ? depot : model.orders[order].place;
      driven += costOf(last, place);
      last = place;
      if (order === LOADING) continue;
      const others = neighbours.places
        .subarray(place * neighbours.width, (place + 1) * neighbours.width)
        .subarray(1, 1 + NEAR_PLACES);
      near += others.reduce((sum, other) => sum + costOf(place, other) / others.length, 0);
      stops++;
    }
    driven += costOf(last, depot);
    if (visits.length > 0) fixed += fixedCost;
  }
  // Many orders may share a place, and driving may be free.
  return (
    Math.max(Math.sqrt(driven * Math.max(near, driven / 100)), fixed / 1000) / stops || model.stopCost || 1
  );
}

export function meanFixedCost({ model }: Workbench, routes: Route[]): number {
  const used = routes.filter(({ visits }) => visits.length > 0);
  return used.reduce((sum, { truck }) => sum + model.trucks[truck].fixedCost / used.length, 0);
}

/** The temperature for each share of the budget that is spent. It falls by the same factor in equal times. */
export function coolingOf(
  typical: number,
  fixedCost: number,
  secondsPerOrder: number,
): (spent: number) => number {
  const coldest = COLDEST * typical;
  const fullHeat = Math.max(HOTTEST * typical, Math.min(MOST_FLEET_HEAT * typical, FLEET_HEAT * fixedCost));
  const hottest = Math.max(
    2 * coldest,
    fullHeat * Math.min(1, secondsPerOrder / SECONDS_PER_ORDER_FOR_FULL_HEAT),
  );
  return (spent) => hottest * (coldest / hottest) ** spent;
}
