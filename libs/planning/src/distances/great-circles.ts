import { greatCircleKm } from '../geography';
import type { Distances } from './survey';

export const greatCircles: Distances = {
  mostCells: 100_000,
  mostPlaces: Infinity,
  concurrency: 1,
  measure: ({ depots, customers }) =>
    Promise.resolve(depots.map((depot) => customers.map((customer) => greatCircleKm(depot, customer)))),
};
