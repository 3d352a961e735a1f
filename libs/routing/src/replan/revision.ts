import { secondsOf } from '../clock';
import type { Trip } from '../plan';
import type { Time } from '../problem';

/** A trip that the dispatcher has laid down. */
export interface Sequence {
  truck: string;
  trip: number;
  orders: string[];
}

/** What a replan knows beside its problem, in which the changes have been made already. */
export interface Revision {
  /** The day is taken to have run as its parent planned it, until this time. */
  at: Time;
  parent: Trip[];
  /** What differs from the parent's problem, so that a trip which has it must be looked at again. */
  changedOrders: string[];
  changedTrucks: string[];
  /** Trucks on a trip that will reach their next place so much later. */
  delays: { truck: string; minutes: number }[];
  /** Trucks that start no trip before this time. */
  holds: { truck: string; until: Time }[];
  /** For each truck, they follow its finished trips with no gap in their numbers, apart from a trip under way. */
  sequences: Sequence[];
  /** Left out, what an order costs on average. */
  switchPenalty?: number;
}

/** One truck's trips, seen from a time of day. */
export interface Stages {
  done: Trip[];
  open: Trip | undefined;
  later: Trip[];
}

export const hasBegun = ({ start }: { start: Time }, at: number): boolean => secondsOf(start) < at;

/** A trip that does not return can end in the very second in which its last stop starts. */
export const isFinished = ({ end, stops }: Trip, at: number): boolean =>
  secondsOf(end) <= at && stops.every((stop) => hasBegun(stop, at));

export const metresOf = ({ km }: { km: number }): number => Math.round(1000 * km);

export const metresBack = (trip: Trip): number =>
  trip.stops.reduce((left, stop) => left - metresOf(stop), metresOf(trip));

export function stagesOf(trips: Trip[], at: number): Stages {
  const begun = trips.filter((trip) => hasBegun(trip, at));
  const open = begun.find((trip) => !trip.brokeDown && !isFinished(trip, at));
  return { done: begun.filter((trip) => trip !== open), open, later: trips.slice(begun.length) };
}

export function byTruck<Item extends { truck: string }>(items: Item[]): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) if (!groups.get(item.truck)?.push(item)) groups.set(item.truck, [item]);
  return groups;
}
