import { fromMicros, roundDecimal, toMicros } from '@haulplan/solver';
import { coordinatesOf, offsetKm } from '@haulplan/travel';
import { trucksAtHand } from '../model/fleet';
import { groupBy } from '../model/groups';
import { type Fleet, idsOf, type LockedLane, type Truck } from '../model/problem';
import {
  type CustomerRow,
  type DepotRow,
  limitOf,
  type ShipmentRow,
  type SolvedPlan,
  type TripRow,
} from '../model/solved-plan';
import { named } from '../model/wording';
import { numberedAround, stillToLoad } from './departed';
import { descending, type Load, mergedByCustomer, type Parcel, totalOf } from './parcel';
import { loadAfresh, reload, type Reloading } from './reload';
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

function rowOf({ id, depot, capacity }: Truck, trip: number, parcels: Parcel[]): TripRow {
  return {
    truck: id,
    depot,
    trip,
    load: fromMicros(totalOf(parcels)),
    capacity: roundDecimal(capacity),
    stops: inDrivingOrder(mergedByCustomer(parcels)).map(({ customer, quantity }) => ({
      customer,
      quantity: fromMicros(quantity),
    })),
  };
}

function tripsOf({ kept, fresh }: Reloading, trucks: Truck[], departed: TripRow[]): TripRow[] {
  const standing = kept
    .filter(({ parcels }) => parcels.length > 0)
    .map(({ truck, trip, parcels }) => rowOf(truck, trip, parcels));
  const added = [...assignTrucks(fresh, trucksAtHand({ trucks, departed: standing }))].flatMap(
    ([truck, trips]) => trips.map((parcels, at) => rowOf(truck, at + 1, parcels)),
  );
  return numberedAround(added, [...departed, ...standing]);
}

/** Run sheets for every depot that has trucks. A heuristic: the loads are valid, but not proven best. */
export function planTrips(
  fleet: Fleet,
  plan: Pick<SolvedPlan, 'shipments' | 'depots' | 'customers'>,
  locks: LockedLane[] = [],
): TripRow[] {
  const byDepot = <Thing extends { depot: string }>(things: Thing[] = []) =>
    groupBy(things, ({ depot }) => depot);
  const trucksAt = byDepot(trucksAtHand(fleet));
  const shipmentsFrom = byDepot(plan.shipments);
  const departedFrom = byDepot(fleet.departed);
  const earlierFrom = byDepot(fleet.earlier);
  const locksAt = groupBy(locks, ({ depot }) => depot);
  const customers = new Map(plan.customers.map((customer) => [customer.id, customer]));
  return plan.depots.flatMap((depot, at) => {
    const trucks = trucksAt.get(depot.id);
    const earlier = earlierFrom.get(depot.id);
    const departed = departedFrom.get(depot.id) ?? [];
    const parcels = parcelsOf(depot, stillToLoad(shipmentsFrom.get(depot.id) ?? [], departed), customers);
    if (!trucks || parcels.length === 0) return numberedAround([], departed);
    const locked = new Set(locksAt.get(at)?.map(({ customer }) => plan.customers[customer].id));
    return tripsOf(
      earlier ? reload(parcels, trucks, earlier, locked) : loadAfresh(parcels, trucks),
      trucks,
      departed,
    );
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
