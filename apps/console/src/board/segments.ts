import { secondsOf } from '../ui/clock';
import type { TimedTrip, TruckDay } from './board';

export const ACTIVITIES = {
  loading: 'Loading',
  driving: 'Driving',
  waiting: 'Waiting',
  service: 'Service',
  break: 'Break',
};

/** Seconds on the plan's day. */
export interface Period {
  from: number;
  to: number;
}

export interface Segment extends Period {
  activity: keyof typeof ACTIVITIES;
}

export const periodOf = (from: string, to: string): Period => ({ from: secondsOf(from), to: secondsOf(to) });

/** All but the service, in the order in which they are drawn: each lies on top of those before it. */
export function segmentsOf({ start, departure, end, stops, breaks }: TimedTrip): Segment[] {
  const segments: Segment[] = [
    { activity: 'driving', ...periodOf(departure, end) },
    { activity: 'loading', ...periodOf(start, departure) },
    ...stops.map((stop): Segment => ({ activity: 'waiting', ...periodOf(stop.arrival, stop.start) })),
    ...breaks.map(({ from, to }): Segment => ({ activity: 'break', ...periodOf(from, to) })),
  ];
  return segments.filter(({ from, to }) => to > from);
}

/** The whole hours within which all trucks work. */
export function workingHours(trucks: TruckDay[]): Period {
  const trips = trucks.flatMap((truck) => truck.trips);
  if (trips.length === 0) return periodOf('06:00', '18:00');
  const first = trips.reduce((least, { start }) => Math.min(least, secondsOf(start)), Infinity);
  const last = trips.reduce((most, { end }) => Math.max(most, secondsOf(end)), 0);
  return { from: 3600 * Math.floor(first / 3600), to: 3600 * Math.floor(last / 3600 + 1) };
}
