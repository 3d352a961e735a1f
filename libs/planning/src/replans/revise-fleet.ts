import type { Faults } from '../input-error';
import type { Fleet } from '../problem';
import type { TripRow } from '../solved-plan';
import { type Changes, given } from './changes';

export const tripKey = ({ truck, trip }: { truck: string; trip: number }): string => `${trip} ${truck}`;

export function reviseFleet(
  fleet: Fleet | undefined,
  trips: TripRow[],
  changes: Changes,
  faults: Faults,
): Fleet | undefined {
  const trucks = new Map(fleet?.trucks.map((truck) => [truck.id, truck]));
  changes.trucks?.forEach(({ outOfService, ...change }, at) => {
    const truck = trucks.get(change.id);
    if (!truck) faults.add(['trucks', at, 'id'], `The plan has no truck "${change.id}" in service.`);
    else if (outOfService) trucks.delete(change.id);
    else trucks.set(change.id, { ...truck, ...given(change) });
  });

  const planned = new Map(trips.map((trip) => [tripKey(trip), trip]));
  const departed = new Map(fleet?.departed?.map((trip) => [tripKey(trip), trip]));
  changes.departed?.forEach((named, at) => {
    const trip = planned.get(tripKey(named));
    if (trip) departed.set(tripKey(trip), trip);
    else faults.add(['departed', at], `The plan has no trip ${named.trip} of truck "${named.truck}".`);
  });
  return fleet && { ...fleet, trucks: [...trucks.values()], departed: [...departed.values()] };
}
