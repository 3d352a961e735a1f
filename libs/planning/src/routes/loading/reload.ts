// A replan keeps its parent's trips as far as it can: a truck that is loaded is not unloaded for nothing.
import { toMicros } from '@haulplan/solver';
import type { Truck } from '../../model/problem';
import type { TripRow } from '../../model/solved-plan';
import { insertLeftovers, loadTrucks, loadWhole } from './load-trucks';
import { descending, emptyLoad, type Load, mergedByCustomer, type Parcel, put } from './parcel';
import { pour, pourCoarsely } from './split';

export interface KeptLoad extends Load {
  truck: Truck;
  trip: number;
  /** The customers that it had in the parent plan. */
  formerStops: Set<string>;
}

export interface Reloading {
  kept: KeptLoad[];
  /** For the trips that are not kept. */
  fresh: Load[];
}

const capacitiesOf = ({ capacity }: Truck, trips: number) => Array<bigint>(trips).fill(toMicros(capacity));

export function loadAfresh(parcels: Parcel[], trucks: Truck[]): Reloading {
  const capacities = trucks.flatMap((truck) => capacitiesOf(truck, truck.tripsPerDay));
  return { kept: [], fresh: loadTrucks(parcels, capacities.sort(descending)) };
}

/** The earlier trips with what is still shipped on them, and the parcels that are then on no trip. */
function carryOver(parcels: Parcel[], trucks: Truck[], earlier: TripRow[], locked: Set<string>) {
  const waiting = new Map(parcels.map((parcel) => [parcel.customer, { ...parcel }]));
  const free = new Map(trucks.map((truck) => [truck.id, { truck, trips: truck.tripsPerDay }]));
  const kept: KeptLoad[] = [];
  for (const { truck, trip, stops } of earlier) {
    const own = free.get(truck);
    if (!own?.trips) continue;
    const load = {
      ...emptyLoad(toMicros(own.truck.capacity)),
      truck: own.truck,
      trip,
      formerStops: new Set(stops.map(({ customer }) => customer)),
    };
    for (const stop of stops) {
      const parcel = waiting.get(stop.customer);
      if (!parcel) continue;
      const before = toMicros(stop.quantity);
      const quantity = parcel.quantity < before ? parcel.quantity : before;
      if (quantity === 0n || quantity > load.room) continue;
      put(load, { ...parcel, quantity });
      parcel.quantity -= quantity;
    }
    if (load.parcels.length === 0) continue;
    own.trips--;
    kept.push(load);
  }

  // An order that has grown stays on its trip if there is room, and otherwise moves whole.
  for (const load of kept.toSorted((a, b) => descending(b.room, a.room))) {
    load.parcels = load.parcels.filter((aboard) => {
      const more = waiting.get(aboard.customer);
      if (!more || more.quantity === 0n) return true;
      if (more.quantity <= load.room) {
        aboard.quantity += more.quantity;
        load.room -= more.quantity;
        more.quantity = 0n;
        return true;
      }
      if (locked.has(aboard.customer) || aboard.quantity === load.capacity) return true;
      more.quantity += aboard.quantity;
      load.room += aboard.quantity;
      return false;
    });
  }
  const capacities = [...free.values()].flatMap(({ truck, trips }) => capacitiesOf(truck, trips));
  return { kept, capacities, pool: [...waiting.values()].filter(({ quantity }) => quantity > 0n) };
}

/** Unloads ever more of the emptiest trips, until all fits. Trips with goods for `locked` customers stay. */
export function reload(
  parcels: Parcel[],
  trucks: Truck[],
  earlier: TripRow[],
  locked: Set<string>,
): Reloading {
  const { kept, capacities, pool } = carryOver(parcels, trucks, earlier, locked);
  const movable = kept
    .filter((load) => !load.parcels.some(({ customer }) => locked.has(customer)))
    .sort((a, b) => descending(a.room, b.room));
  const attempt = (unloaded: number) => {
    const emptied = new Set(movable.slice(0, unloaded));
    const staying = kept
      .filter((load) => !emptied.has(load))
      .map((load) => ({ ...load, parcels: [...load.parcels] }));
    const orders = mergedByCustomer([...pool, ...[...emptied].flatMap((load) => load.parcels)]);
    const free = [...capacities, ...[...emptied].map(({ capacity }) => capacity)].sort(descending);
    const { loads: fresh, left } = loadWhole(orders, free);
    return { kept: staying, fresh, left: insertLeftovers({ loads: staying, left }).left };
  };

  const gentle = attempt(0);
  if (gentle.left.length === 0) return gentle;
  for (let unloaded = 1; unloaded < 2 * movable.length; unloaded *= 2) {
    const tried = attempt(unloaded);
    if (tried.left.length === 0) return tried;
  }

  // Some order must be split in any case.
  const loads = [...gentle.kept, ...gentle.fresh];
  const left = pourCoarsely(gentle.left, loads);
  if (left.length === 0 || movable.length < kept.length) {
    pour(left, loads);
    return gentle;
  }
  return loadAfresh(parcels, trucks);
}
