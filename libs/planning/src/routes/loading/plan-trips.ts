import { named } from '@haulplan/routing';
import { fromMicros, roundDecimal, toMicros } from '@haulplan/solver';
import { coordinatesOf, greatCircleKm, offsetKm } from '@haulplan/travel';
import { trucksAtHand } from '../../model/fleet';
import { groupBy } from '../../model/groups';
import { type Fleet, idsOf, type LockedLane, type Truck } from '../../model/problem';
import {
  type CustomerRow,
  type DepotRow,
  limitOf,
  type ShipmentRow,
  type SolvedPlan,
  type TripRow,
} from '../../model/solved-plan';
import { assignTrucks } from './assign-trucks';
import { numberedAround, stillToLoad } from './departed';
import { type Parcel, totalOf } from './parcel';
import { loadAfresh, reload, type Reloading } from './reload';
import { inDrivingOrder, shorten, stepsPerStop } from './shorten';

function parcelsOf(depot: DepotRow, shipments: ShipmentRow[], customers: Map<string, CustomerRow>): Parcel[] {
  const places = shipments.map(({ customer }) => coordinatesOf(customers.get(customer) ?? {}));
  const origin = coordinatesOf(depot) ?? places.find((place) => place !== null);
  return shipments.map(({ customer, quantity }, at) => {
    const place = places[at];
    return {
      customer,
      quantity: toMicros(quantity),
      priority: customers.get(customer)?.priority ?? 0,
      at: origin && place ? offsetKm(origin, place) : null,
    };
  });
}

function rowOf({ id, depot, capacity }: Truck, trip: number, parcels: Parcel[]): TripRow {
  return {
    truck: id,
    depot,
    trip,
    load: fromMicros(totalOf(parcels)),
    capacity: roundDecimal(capacity),
    stops: inDrivingOrder(parcels).map(({ customer, quantity }) => ({
      customer,
      quantity: fromMicros(quantity),
    })),
  };
}

function tripsOf(
  { kept, fresh }: Reloading,
  trucks: Truck[],
  departed: TripRow[],
  effort: number,
): TripRow[] {
  const standing = kept
    .filter(({ parcels }) => parcels.length > 0)
    .map((load) => {
      const isAsBefore =
        load.parcels.length === load.formerStops.size &&
        load.parcels.every(({ customer }) => load.formerStops.has(customer));
      return rowOf(load.truck, load.trip, isAsBefore ? load.parcels : shorten([load], effort)[0].parcels);
    });
  const added = assignTrucks(shorten(fresh, effort), trucksAtHand({ trucks, departed: standing }));
  return numberedAround(
    added.map(({ truck, trip, parcels }) => rowOf(truck, trip, parcels)),
    [...departed, ...standing],
  );
}

/** In straight lines, from the depot and back. It has none if a place lacks coordinates. */
function withKm({ km, ...trip }: TripRow, depot: DepotRow, customers: Map<string, CustomerRow>): TripRow {
  const places = [depot, ...trip.stops.map(({ customer }) => customers.get(customer) ?? {}), depot].map(
    coordinatesOf,
  );
  if (!places.every((place) => place !== null)) return trip;
  const length = places.slice(1).reduce((sum, place, at) => sum + greatCircleKm(places[at], place), 0);
  return { ...trip, km: Math.round(1000 * length) / 1000 };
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
  const departedFrom = byDepot(fleet.departed?.map(({ notReached, ...trip }) => trip));
  const earlierFrom = byDepot(fleet.earlier);
  const locksAt = groupBy(locks, ({ depot }) => depot);
  const customers = new Map(plan.customers.map((customer) => [customer.id, customer]));
  const effort = stepsPerStop(plan.shipments.length);
  return plan.depots.flatMap((depot, at) => {
    const trucks = trucksAt.get(depot.id);
    const earlier = earlierFrom.get(depot.id);
    const departed = departedFrom.get(depot.id) ?? [];
    const parcels = parcelsOf(depot, stillToLoad(shipmentsFrom.get(depot.id) ?? [], departed), customers);
    const locked = new Set(locksAt.get(at)?.map(({ customer }) => plan.customers[customer].id));
    const load = (own: Truck[]) =>
      earlier ? reload(parcels, own, earlier, locked) : loadAfresh(parcels, own);
    const trips =
      trucks && parcels.length > 0
        ? tripsOf(load(trucks), trucks, departed, effort)
        : numberedAround([], departed);
    return trips.filter(({ stops }) => stops.length > 0).map((trip) => withKm(trip, depot, customers));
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
