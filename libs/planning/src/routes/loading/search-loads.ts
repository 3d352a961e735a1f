// Hands one depot's loads to the route search, as a problem in which each trip is a truck of its own.
import { improveRoutes, InvalidProblemError, type RoutingProblem } from '@haulplan/routing';
import { fromMicros, toMicros } from '@haulplan/solver';
import { groupBy } from '../../model/groups';
import { emptyLoad, type Load, mergedByCustomer, type Packing, type Parcel, pointOf, put } from './parcel';

const KM_PER_DEGREE = 111.195;
/** In kilometres: so little that they only decide between equally long trips. */
const TRIP_COST = 0.001;
const STOP_COST = 0.001;

/** The depot's flat map, laid on the equator. */
const placeOf = (parcel: Parcel) => ({
  id: parcel.customer,
  lat: pointOf(parcel).y / KM_PER_DEGREE,
  lon: pointOf(parcel).x / KM_PER_DEGREE,
});

/** Those in use, and of each size as many empty ones as could be wanted. */
function worthOffering(loads: Load[], wanted: number): Load[] {
  const empty = groupBy(
    loads.filter(({ parcels }) => parcels.length === 0),
    ({ capacity }) => capacity,
  );
  return [
    ...loads.filter(({ parcels }) => parcels.length > 0),
    ...[...empty.values()].flatMap((same) => same.slice(0, wanted)),
  ];
}

interface Effort {
  iterations: number;
  /** A customer's parcels may be divided in another way. */
  redivides?: boolean;
}

/** The same loads in the same order, with the parcels moved between them, and with those that are left added where they fit. */
export function searchLoads({ loads, left }: Packing, { iterations, redivides = false }: Effort): Packing {
  const all = [...loads.flatMap(({ parcels }) => parcels), ...left];
  const orders = redivides ? mergedByCustomer(all) : all;
  const positions = new Map<Parcel | string, number>(
    orders.map((parcel, at) => [redivides ? parcel.customer : parcel, at]),
  );
  const offered = worthOffering(loads, all.length);
  const problem: RoutingProblem = {
    depots: [{ id: '', lat: 0, lon: 0 }],
    customers: mergedByCustomer(all).map(placeOf),
    trucks: offered.map(({ capacity }, at) => ({
      id: String(at),
      depot: '',
      capacity: fromMicros(capacity),
      fixedCost: TRIP_COST,
    })),
    orders: orders.map(({ customer, quantity }, at) => ({
      id: String(at),
      customer,
      quantity: fromMicros(quantity),
      splittable: redivides,
    })),
    travel: { detourFactor: 1 },
    iterations,
  };
  const partOf = (parcel: Parcel) => ({
    order: positions.get(redivides ? parcel.customer : parcel) ?? -1,
    quantity: fromMicros(parcel.quantity),
  });
  const start = offered.flatMap(({ parcels }, truck) =>
    parcels.length > 0 ? [{ truck, parts: parcels.map(partOf) }] : [],
  );

  const found = new Map(loads.map((load) => [load, emptyLoad(load.capacity)]));
  const waiting = orders.map((parcel) => ({ ...parcel }));
  try {
    for (const { truck, parts } of improveRoutes(problem, start, STOP_COST)) {
      for (const { order, quantity } of parts) {
        put(found.get(offered[truck]) as Load, { ...orders[order], quantity: toMicros(quantity) });
        waiting[order].quantity -= toMicros(quantity);
      }
    }
  } catch (error) {
    // An allocation may have larger amounts than the search can count.
    if (error instanceof InvalidProblemError) return { loads, left };
    throw error;
  }
  return { loads: [...found.values()], left: waiting.filter(({ quantity }) => quantity > 0n) };
}
