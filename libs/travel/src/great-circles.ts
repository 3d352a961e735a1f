import { setImmediate as letOthersRun } from 'node:timers/promises';
import { greatCircleKm } from './coordinates';
import type { Distances } from './distances';

export const greatCircles: Distances = {
  mostCells: 100_000,
  mostPlaces: Infinity,
  concurrency: 1,
  async measure({ sources, destinations }) {
    await letOthersRun();
    return sources.map((source) => destinations.map((destination) => greatCircleKm(source, destination)));
  },
};
