import { fromMicros, toMicros } from '@haulplan/solver';
import { trucksAtHand } from '../fleet';
import { coordinatesOf, offsetKm } from '../geography';
import { groupBy } from '../groups';
import { type Fleet, idsOf, type Truck } from '../problem';
import {
  type CustomerRow,
  type DepotRow,
  limitOf,
  type ShipmentRow,
  type SolvedPlan,
  type TripRow,
} from '../solved-plan';
import { named } from '../wording';
import { alongWithDeparted, stillToLoad } from './departed';
import { loadTrucks } from './load-trucks';
import { descending, type Load, type Parcel, totalOf } from './parcel';
import { inDrivingOrder } from './stop-order';

function parcelsOf(depot: DepotRow, shipments: ShipmentRow[], customers: Map<string, CustomerRow>): Parcel[] {
  const places = shipments.map(({ customer }) => coordinatesOf(customers.get(customer) ?? {}));
  const origin = coordinatesOf(depot) ?? places.find((place) => place !== null);
  return shipments.map(({ customer, quantity }, at) => {
    const place = places[at];
    return { customer, quantity: toMicros(quantity), at: origin && place ? offsetKm(origin, place) : null };
  });
}

/** Each load goes to the smallest truck that holds it, but every truck leaves once before any leaves twice. */
function assignTrucks(loads: Load[], trucks: Truck[]): Map<Truck, Parcel[][]> {
  const fleet = trucks.map((truck) => ({
    truck,
    capacity: toMicros(truck.capacity),
    trips: [] as Parcel[][],
  }));
  const heaviestFirst = loads
    .map(({ parcels }) => ({ parcels, quantity: totalOf(parcels) }))
    .filter(({ quantity }) => quantity > 0n)
    .sort((a, b) => descending(a.quantity, b.quantity));
  // Heaviest first, any truck that holds a load holds all later ones too, so no choice blocks another.
  for (const { parcels, quantity } of heaviestFirst) {
    const able = fleet.filter(
      ({ truck, capacity, trips }) => capacity >= quantity && trips.length < truck.tripsPerDay,
    );
    const chosen = able.reduce((best, other) =>
      (other.trips.length - best.trips.length || descending(best.capacity, other.capacity)) < 0
        ? other
        : best,
    );
    chosen.trips.push(parcels);
  }
  return new Map(fleet.map(({ truck, trips }) => [truck, trips]));
}

function tripsOfDepot(parcels: Parcel[], trucks: Truck[]): TripRow[] {
  const capacities = trucks
    .flatMap(({ capacity, tripsPerDay }) => Array<bigint>(tripsPerDay).fill(toMicros(capacity)))
    .sort(descending);
  return [...assignTrucks(loadTrucks(parcels, capacities), trucks)].flatMap(([truck, trips]) =>
    trips.map((stops, at) => ({
      truck: truck.id,
      depot: truck.depot,
      trip: at + 1,
      load: fromMicros(totalOf(stops)),
      capacity: truck.capacity,
      stops: inDrivingOrder(stops).map(({ customer, quantity }) => ({
        customer,
        quantity: fromMicros(quantity),
      })),
    })),
  );
}

/** Run sheets for every depot that has trucks. A heuristic: the loads are valid, but not proven best. */
export function planTrips(
  fleet: Fleet,
  plan: Pick<SolvedPlan, 'shipments' | 'depots' | 'customers'>,
): TripRow[] {
  const trucksAt = groupBy(trucksAtHand(fleet), ({ depot }) => depot);
  const departedFrom = groupBy(fleet.departed ?? [], ({ depot }) => depot);
  const shipmentsFrom = groupBy(plan.shipments, ({ depot }) => depot);
  const customers = new Map(plan.customers.map((customer) => [customer.id, customer]));
  return plan.depots.flatMap((depot) => {
    const [trucks, departed] = [trucksAt.get(depot.id), departedFrom.get(depot.id) ?? []];
    const parcels = parcelsOf(depot, stillToLoad(shipmentsFrom.get(depot.id) ?? [], departed), customers);
    return alongWithDeparted(trucks && parcels.length > 0 ? tripsOfDepot(parcels, trucks) : [], departed);
  });
}

export function fleetWarnings(depots: DepotRow[]): string[] {
  const limited = idsOf(depots.filter((depot) => limitOf(depot) === 'fleet'));
  const truckless = idsOf(
    depots.filter(({ shipped, fleetCapacity }) => shipped > 0 && fleetCapacity === null),
  );
  const warnings: string[] = [];
  if (limited.length > 0) {
    warnings.push(`The fleet, not the stock, was the limit at ${named('depot', limited)}.`);
  }
  if (truckless.length > 0) {
    warnings.push(`Shipments from ${named('depot', truckless)} are on no trip: no trucks are based there.`);
  }
  return warnings;
}
