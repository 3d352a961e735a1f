import { buildModel } from './model/build-model';
import { LOADING, loadingVisit, type Route } from './model/route';
import type { RoutingProblem } from './problem';
import { searchFrom } from './search/search-from';
import { workbenchFor } from './workbench';

/** One truck's only trip, with positions for the truck and the orders. */
export interface PlannedTrip {
  truck: number;
  parts: { order: number; quantity: number }[];
}

/**
 * For a caller that checks its own problems and trips, and whose trucks make one trip each. It adds the orders
 * that the trips leave out, as far as they fit, and returns trips that are no worse.
 */
export function improveRoutes(
  problem: RoutingProblem,
  trips: PlannedTrip[],
  stopCost: number,
): PlannedTrip[] {
  const model = buildModel(problem, { stopCost });
  const { quantityScale } = model;
  const visitOf = ({ order, quantity }: PlannedTrip['parts'][0]) => ({
    order,
    quantity: Math.round(quantity * quantityScale),
    window: 0,
    joins: false,
  });
  const start = trips.map(({ truck, parts }): Route => ({
    truck,
    visits: [loadingVisit(), ...parts.map(visitOf)],
  }));
  return searchFrom(problem, workbenchFor(model), start, Date.now(), { threads: 1 })
    .routes.filter(({ visits }) => visits.length > 0)
    .map(({ truck, visits }) => ({
      truck,
      parts: visits
        .filter(({ order }) => order !== LOADING)
        .map(({ order, quantity }) => ({ order, quantity: quantity / quantityScale })),
    }));
}
