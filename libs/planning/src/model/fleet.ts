import { fromMicros, toMicros } from '@haulplan/solver';
import { groupBy } from './groups';
import { Faults, InputError } from './input-error';
import type { Depot, Fleet, Transportation, Truck } from './problem';

const MOST_TRIPS = 1_000_000;

export type SubmittedTruck = Omit<Truck, 'tripsPerDay'> & Partial<Truck>;

export function fleetOfTrucks(trucks: SubmittedTruck[], depots: string[]): Fleet {
  const known = new Set(depots);
  const faults = new Faults();
  trucks.forEach(({ depot }, at) => {
    if (!known.has(depot)) faults.add(['trucks', at, 'depot'], `There is no depot "${depot}".`);
  });
  faults.throwIfAny();
  return {
    trucks: trucks.map(({ tripsPerDay = 1, ...truck }) => ({ ...truck, tripsPerDay })),
    depots: [...new Set(trucks.map(({ depot }) => depot))],
  };
}

export const possibleTrips = ({ trucks }: Fleet): number =>
  trucks.reduce((sum, { tripsPerDay }) => sum + tripsPerDay, 0);

export function requireTripsWithinLimit(fleet: Fleet): void {
  const trips = possibleTrips(fleet);
  if (trips > MOST_TRIPS)
    throw InputError.at(
      ['trucks'],
      `The trucks can make ${trips} trips, past the limit of ${MOST_TRIPS} in a plan.`,
    );
}

/** The trucks that can still leave, each with the trips that it has left. */
export function trucksAtHand({ trucks, departed = [] }: Pick<Fleet, 'trucks' | 'departed'>): Truck[] {
  const made = groupBy(departed, ({ truck }) => truck);
  return trucks
    .map((truck) => ({ ...truck, tripsPerDay: truck.tripsPerDay - (made.get(truck.id)?.length ?? 0) }))
    .filter(({ tripsPerDay }) => tripsPerDay > 0);
}

/** What each depot that owns trucks can carry on the day. */
export function fleetCapacities(fleet: Fleet | undefined): Map<string, number> {
  if (!fleet) return new Map();
  const micros = new Map(fleet.depots.map((depot) => [depot, 0n]));
  const add = (depot: string, amount: bigint) => micros.set(depot, (micros.get(depot) ?? 0n) + amount);
  for (const { depot, load } of fleet.departed ?? []) add(depot, toMicros(load));
  for (const { depot, capacity, tripsPerDay } of trucksAtHand(fleet))
    add(depot, toMicros(capacity) * BigInt(tripsPerDay));
  return new Map([...micros].map(([depot, capacity]) => [depot, fromMicros(capacity)]));
}

/** The depots, each with no more supply than its trucks can carry. */
export function withFleetLimits({ depots, fleet }: Transportation): Depot[] {
  const capacities = fleetCapacities(fleet);
  return depots.map((depot) => ({
    ...depot,
    supply: Math.min(depot.supply, capacities.get(depot.id) ?? Infinity),
  }));
}
