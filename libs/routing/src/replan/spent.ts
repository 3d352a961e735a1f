import { secondsOf } from '../clock';
import type { Window } from '../model/model';
import type { Spent } from '../model/truck-terms';
import { inSeconds, windowOf } from '../model/windows';
import type { Trip } from '../plan';
import type { Truck } from '../problem';
import { metresOf } from './revision';

export const pausedBetween = (pauses: Window[], from: number, to: number): number =>
  pauses.reduce(
    (sum, { opens, closes }) => sum + Math.max(0, Math.min(to, closes) - Math.max(from, opens)),
    0,
  );

/** When the truck left for each place, and how long it drove. A delay counts as driving. */
function drivesOf(trip: Trip, pauses: Window[]): { leaves: number; takes: number }[] {
  const departures = [trip, ...trip.stops].map(({ departure }) => secondsOf(departure));
  return [...trip.stops.map(({ arrival }) => arrival), trip.end].map((arrival, at) => ({
    leaves: departures[at],
    takes: secondsOf(arrival) - departures[at] - pausedBetween(pauses, departures[at], secondsOf(arrival)),
  }));
}

/** What these trips, which are a truck's first, use up. */
export function spentBy({ drivingBreak }: Truck, trips: Trip[]): Spent | undefined {
  if (trips.length === 0) return undefined;
  const until = secondsOf(trips[trips.length - 1].end);
  const pauses = trips.flatMap(({ breaks }) => breaks.map(windowOf));
  const rested =
    pauses.findLast(({ opens, closes }) => closes - opens >= inSeconds(drivingBreak?.minutes))?.closes ?? 0;
  const drivenSinceRest = trips
    .flatMap((trip) => drivesOf(trip, pauses))
    .reduce((sum, { leaves, takes }) => {
      const before = Math.max(0, rested - leaves - pausedBetween(pauses, leaves, rested));
      return sum + Math.max(0, takes - before);
    }, 0);
  return {
    until,
    seconds: until - secondsOf(trips[0].start),
    metres: trips.reduce((sum, trip) => sum + metresOf(trip), 0),
    stops: trips.reduce((sum, { stops }) => sum + stops.length, 0),
    trips: trips.length,
    pauses,
    drivenSinceRest,
  };
}
