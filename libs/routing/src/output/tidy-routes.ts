// Choices that cost nothing, made as a dispatcher would make them.
import { loadingVisit, type Route, tripsOf } from '../model/route';
import { activitiesOf } from '../timing/route-activities';
import type { Workbench } from '../workbench';

function urgentTripsFirst({ model, legs, engine }: Workbench, route: Route): Route {
  const truck = model.trucks[route.truck];
  const trips = tripsOf(route.visits).map((stops) => stops.flat());
  if (model.tiers === 1 || trips.length === 1) return route;
  // The last trip of a truck that does not return is unlike the others.
  const last = truck.endPlace === truck.depot ? [] : trips.splice(-1);
  const tierOf = (trip: Route['visits']) =>
    trip.reduce((least, { order }) => Math.min(least, model.orders[order].tier), Infinity);
  const sorted = [...trips.sort((a, b) => tierOf(a) - tierOf(b)), ...last];
  const other = { truck: route.truck, visits: sorted.flatMap((trip) => [loadingVisit(), ...trip]) };
  const secondsOf = (each: Route) =>
    engine.shortestDay(route.truck, activitiesOf(model, legs, each))?.seconds ?? Infinity;
  return secondsOf(other) <= secondsOf(route) ? other : route;
}

/** Of trucks that are alike, the first listed are the ones used. The result is in the order of the trucks. */
export function tidyRoutes(bench: Workbench, routes: Route[]): Route[] {
  const { model } = bench;
  const ofKind = Array.from({ length: model.kinds }, (): number[] => []);
  for (let truck = model.trucks.length - 1; truck >= 0; truck--) ofKind[model.trucks[truck].kind].push(truck);
  return routes
    .filter(({ visits }) => visits.length > 0)
    .sort((a, b) => a.truck - b.truck)
    .map((route) =>
      urgentTripsFirst(bench, {
        ...route,
        truck: ofKind[model.trucks[route.truck].kind].pop() ?? route.truck,
      }),
    )
    .sort((a, b) => a.truck - b.truck);
}
