import { isDeepStrictEqual } from 'node:util';
import type { Trip } from '../plan';
import { type Case, sum } from './case';

const keyOf = ({ truck, trip }: Trip) => `${trip} ${truck}`;

/** How much of each order was loaded. */
function cargoOf(the: Case, { stops, missed = [] }: Trip): Map<string, number> {
  const parts = [...stops.flatMap(({ orders }) => orders), ...missed].filter(
    ({ id }) => the.orders.get(id)?.type !== 'pickup',
  );
  const totalOf = (id: string) =>
    sum(parts.filter((part) => part.id === id).map(({ quantity }) => quantity)).toFixed(6);
  return new Map(parts.map(({ id }) => [id, Number(totalOf(id))]));
}

function hasSamePast(the: Case, before: Trip, after: Trip): boolean {
  const pastOf = (trip: Trip) => ({
    loading: [trip.start, trip.departure],
    stops: trip.stops.filter(({ start }) => the.isPast(start)),
    cargo: cargoOf(the, trip),
  });
  const isOver = before.brokeDown ?? the.hasEnded(before);
  return isDeepStrictEqual(pastOf(before), pastOf(after)) && (!isOver || isDeepStrictEqual(before, after));
}

/** A replan changes nothing that has happened, and starts nothing in the past. */
export function checkPast(the: Case, parent: Trip[], trips: Trip[]): void {
  const begun = (all: Trip[]) =>
    new Map(all.filter(({ start }) => the.isPast(start)).map((trip) => [keyOf(trip), trip]));
  const earlier = begun(parent);
  const later = begun(trips);
  for (const [key, { truck, trip, departure }] of new Map([...earlier, ...later])) {
    const before = earlier.get(key);
    const after = later.get(key);
    const isUnloaded = !after && the.trucks.get(truck)?.outOfService && !the.isPast(departure);
    if (!isUnloaded && !(before && after && hasSamePast(the, before, after)))
      the.report('figures', { truck, trip }, `The past of trip ${trip} of truck "${truck}" has changed.`);
  }
}
