import { difference, sumOf } from '../model/amounts';
import type { Faults } from '../model/input-error';
import { type Fleet, laneKey } from '../model/problem';
import type { TripRow } from '../model/solved-plan';
import { withChange } from '../model/with-change';
import type { Changes, Parent } from './changes';

export const tripKey = ({ truck, trip }: { truck: string; trip: number }): string => `${trip} ${truck}`;

export function tripsStillToMake(trips: TripRow[], departed: TripRow[] = []): TripRow[] {
  const gone = new Set(departed.map(tripKey));
  return trips.filter((trip) => !gone.has(tripKey(trip)));
}

export function reviseFleet(
  fleet: Fleet | undefined,
  { trips, absent }: Parent,
  changes: Changes,
  faults: Faults,
): Fleet | undefined {
  const trucks = new Map(fleet?.trucks.map((truck) => [truck.id, truck]));
  const spare = new Map(
    absent?.trucks.filter(({ depot }) => fleet?.depots.includes(depot)).map((truck) => [truck.id, truck]),
  );
  changes.trucks?.forEach(({ outOfService, ...change }, at) => {
    const truck = trucks.get(change.id) ?? (outOfService === undefined ? undefined : spare.get(change.id));
    if (!truck) faults.add(['trucks', at, 'id'], `The plan has no truck "${change.id}" in service.`);
    else if (outOfService) trucks.delete(change.id);
    else trucks.set(change.id, withChange(truck, change));
  });

  const planned = new Map(trips.map((trip) => [tripKey(trip), trip]));
  const gone = new Map(fleet?.departed?.map((trip) => [tripKey(trip), trip]));
  changes.departed?.forEach((named, at) => {
    const trip = gone.get(tripKey(named)) ?? planned.get(tripKey(named));
    if (trip) gone.set(tripKey(trip), trip);
    else faults.add(['departed', at], `The plan has no trip ${named.trip} of truck "${named.truck}".`);
  });
  const departed = [...gone.values()];
  return (
    fleet && { ...fleet, trucks: [...trucks.values()], departed, earlier: tripsStillToMake(trips, departed) }
  );
}

/** Locked goods that were on a truck which is now out of service left before it broke down. */
export function withLockedGoodsGone(fleet: Fleet, locked: Map<string, number>): Fleet {
  const { departed = [], earlier = [] } = fleet;
  const unplaced = new Map(locked);
  const lockedStopsOf = ({ depot, stops }: TripRow) =>
    stops.flatMap(({ customer, quantity: aboard }) => {
      const lane = laneKey({ depot, customer });
      const quantity = Math.min(aboard, unplaced.get(lane) ?? 0);
      unplaced.set(lane, difference(unplaced.get(lane) ?? 0, quantity));
      return quantity > 0 ? [{ customer, quantity }] : [];
    });
  departed.forEach(lockedStopsOf);
  const inService = new Set(fleet.trucks.map(({ id }) => id));
  const gone = earlier.flatMap((trip) => {
    const stops = lockedStopsOf(trip);
    const load = sumOf(stops.map(({ quantity }) => quantity));
    return load > 0 && !inService.has(trip.truck) ? [{ ...trip, stops, load }] : [];
  });
  return { ...fleet, departed: [...departed, ...gone] };
}
