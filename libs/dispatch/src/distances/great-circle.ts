import { setImmediate as breathe } from 'node:timers/promises';
import { type Distances, greatCircleKm } from '@haulplan/planning';

/** In tiles small enough that requests are answered in between. */
export const greatCircles: Distances = {
  mostCells: 100_000,
  mostPlaces: Infinity,
  concurrency: 1,
  async measure({ depots, customers }) {
    await breathe();
    return depots.map((depot) => customers.map((customer) => greatCircleKm(depot, customer)));
  },
};
