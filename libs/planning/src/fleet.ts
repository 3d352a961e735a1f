import { fromMicros, toMicros } from '@haulplan/solver';
import type { Depot, Fleet, Transportation } from './problem';

/** What each depot that owns trucks can carry on the day. */
export function fleetCapacities(fleet: Fleet | undefined): Map<string, number> {
  const micros = new Map(fleet?.depots.map((depot) => [depot, 0n]));
  for (const { depot, capacity, tripsPerDay } of fleet?.trucks ?? []) {
    micros.set(depot, (micros.get(depot) ?? 0n) + toMicros(capacity) * BigInt(tripsPerDay));
  }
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
