// Goods for a stop that a departed trip did not reach are still on its truck: neither delivered, nor at the depot.
import { named } from '@haulplan/routing';
import { partsOf } from '../costs/locked-costs';
import { difference, sumOf } from '../model/amounts';
import { groupBy } from '../model/groups';
import type { Faults } from '../model/input-error';
import {
  type DepartedTrip,
  type Fleet,
  laneKey,
  type LockedLane,
  type Transportation,
} from '../model/problem';
import type { Changes, Parent } from './changes';
import { tripKey } from './revise-fleet';

interface Stranded {
  trip: string;
  depot: string;
  customer: string;
  quantity: number;
}

const totalOf = (things: { quantity: number }[] = []) => sumOf(things.map(({ quantity }) => quantity));

/** The lock without this much, taken first from what left on these trips. */
function released(lock: LockedLane, quantity: number, trips: string[]): LockedLane {
  const parts = partsOf(lock).map((part) => ({ ...part }));
  const isTheirs = (part: (typeof parts)[0]) => Number(trips.some((trip) => part.trips?.includes(trip)));
  let left = quantity;
  for (const part of parts.toReversed().sort((a, b) => isTheirs(b) - isTheirs(a))) {
    const taken = Math.min(left, part.quantity);
    part.quantity = difference(part.quantity, taken);
    left = difference(left, taken);
  }
  return { ...lock, quantity: totalOf(parts), parts: parts.filter((part) => part.quantity > 0) };
}

function shortenedTrips(
  known: Map<string, DepartedTrip>,
  { departed = [] }: Changes,
  faults: Faults,
): { trips: Map<string, DepartedTrip>; stranded: Stranded[] } {
  const trips = new Map<string, DepartedTrip>();
  const stranded: Stranded[] = [];
  departed.forEach(({ notReached: missed, ...which }, at) => {
    const key = tripKey(which);
    const trip = trips.get(key) ?? known.get(key);
    if (!trip || !missed) return;
    const { stops, notReached = [], depot } = trip;
    const customers = new Set([...stops, ...notReached].map(({ customer }) => customer));
    missed.forEach((customer, position) => {
      if (customers.has(customer)) return;
      const detail = `Trip ${trip.trip} of truck "${trip.truck}" has no stop at customer "${customer}".`;
      faults.add(['departed', at, 'notReached', position], detail);
    });
    const isMissed = new Set(missed);
    const reached = stops.filter(({ customer }) => !isMissed.has(customer));
    const dropped = stops.filter(({ customer }) => isMissed.has(customer));
    trips.set(key, {
      ...trip,
      stops: reached,
      load: totalOf(reached),
      notReached: [...notReached, ...dropped],
    });
    for (const { customer, quantity } of dropped) stranded.push({ trip: key, depot, customer, quantity });
  });
  return { trips, stranded };
}

/** The parent as if its trips had never had the stops that the changes say they did not reach. */
export function withoutUnreached(
  parent: Parent,
  changes: Changes,
  faults: Faults,
): { parent: Parent; warnings: string[] } {
  const { problem } = parent;
  if (problem.kind !== 'transportation' || !problem.fleet) return { parent, warnings: [] };
  const gone = new Map(problem.fleet.departed?.map((trip) => [tripKey(trip), trip]));
  const known = new Map([...parent.trips.map((trip) => [tripKey(trip), trip] as const), ...gone]);
  const { trips, stranded } = shortenedTrips(known, changes, faults);
  if (trips.size === 0) return { parent, warnings: [] };

  const onLane = groupBy(stranded, laneKey);
  const atDepot = groupBy(stranded, ({ depot }) => depot);
  const shipments = parent.shipments.map((shipment) => ({
    ...shipment,
    quantity: difference(shipment.quantity, totalOf(onLane.get(laneKey(shipment)))),
  }));
  const stillSent = new Map(shipments.map((shipment) => [laneKey(shipment), shipment.quantity]));
  const locks = problem.revision?.locks?.map((lock) => {
    const lane = laneKey({
      depot: problem.depots[lock.depot].id,
      customer: problem.customers[lock.customer].id,
    });
    const locked = onLane.get(lane)?.filter(({ trip }) => gone.has(trip)) ?? [];
    const quantity = Math.max(totalOf(locked), difference(lock.quantity, stillSent.get(lane) ?? 0));
    return released(
      lock,
      quantity,
      locked.map(({ trip }) => trip),
    );
  });
  const shortened: Transportation = {
    ...problem,
    depots: problem.depots.map((depot) =>
      atDepot.has(depot.id)
        ? { ...depot, supply: difference(depot.supply, totalOf(atDepot.get(depot.id))) }
        : depot,
    ),
    fleet: { ...problem.fleet, departed: [...new Map([...gone, ...trips]).values()] },
    revision: problem.revision && {
      ...problem.revision,
      locks: locks?.filter(({ quantity }) => quantity > 0),
    },
  };
  const restocked = new Set(changes.depots?.filter(({ supply }) => supply !== undefined).map(({ id }) => id));
  const warnings = [...atDepot]
    .filter(([depot]) => !restocked.has(depot))
    .map(
      ([depot, goods]) =>
        `The supply of depot "${depot}" was lowered by ${totalOf(goods)}, which left and was not delivered. If those goods are back, give its supply in a replan.`,
    );
  return { parent: { ...parent, problem: shortened, shipments }, warnings };
}

/** A truck came back from each of its trips but the last, so only that one is in doubt. */
export function breakdownWarnings({ trucks, departed = [] }: Fleet): string[] {
  const inService = new Set(trucks.map(({ id }) => id));
  return [...groupBy(departed, ({ truck }) => truck)].flatMap(([truck, trips]) => {
    const last = trips.reduce((latest, trip) => (trip.trip > latest.trip ? trip : latest));
    if (inService.has(truck) || last.notReached) return [];
    const customers = named(
      'customer',
      last.stops.map(({ customer }) => customer),
    );
    return [
      `Truck "${truck}" is out of service, and its departed trip ${last.trip} counts as delivered to ${customers}. ` +
        'List the stops that it did not reach in "notReached" of that trip in "departed".',
    ];
  });
}
