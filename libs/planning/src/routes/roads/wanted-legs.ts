// Which legs a day needs from the roads. A large day makes do with some of them, and the others count as closed.
import { type LegTable, nearestPoints, pointsOf, sharedInts } from '@haulplan/routing';
import type { Coordinates } from '@haulplan/travel';
import { InputError } from '../../model/input-error';

/** A leg that is wanted, and not yet known. */
export const UNKNOWN = -2;

const MOST_PLACES_WITH_ALL_LEGS = 1500;
const MOST_DEPOT_LEGS = 20_000_000;
/** A place is linked to its nearest places, and to the nearest of ever thinner samples, which bridge the gaps between towns. */
const SCALES = [
  { oneIn: 1, nearest: 80 },
  { oneIn: 16, nearest: 12 },
  { oneIn: 128, nearest: 6 },
];

/** It depends on the place alone, so that the same legs are wanted day after day. */
const lotOf = ({ lat, lon }: Coordinates) =>
  Math.imul(Math.round(lat * 1e5) ^ (Math.round(lon * 1e5) << 9), 0x9e3779b1) >>> 20;

function nearLinks(places: Coordinates[], first: number): number[][] {
  const links = places.map((): number[] => []);
  const points = pointsOf(places);
  const customers = [...places.keys()].slice(first);
  for (const { oneIn, nearest } of SCALES) {
    const sample = customers.filter((place) => lotOf(places[place]) % oneIn === 0);
    const { width, places: found } = nearestPoints(points, places.length, sample, nearest);
    for (const place of customers) {
      for (const near of found.subarray(place * width, (place + 1) * width)) {
        links[place].push(near);
        links[near].push(place);
      }
    }
  }
  return links;
}

/**
 * A table in which every leg is UNKNOWN. `rows` has the row of each of these places, in rising order, and the first so
 * many are depots.
 */
export function wantedLegs(size: number, rows: number[], places: Coordinates[], depots: number): LegTable {
  const unknown = (count: number) => ({
    size,
    metres: sharedInts(count).fill(UNKNOWN),
    seconds: sharedInts(count),
  });
  if (rows.length === size && size <= MOST_PLACES_WITH_ALL_LEGS)
    return { ...unknown(size * size), sparse: null };
  if (2 * depots * places.length > MOST_DEPOT_LEGS)
    throw InputError.at(
      ['travel'],
      `${depots} depots and ${places.length - depots} customers need too many legs from OSRM. Plan the depots in smaller groups.`,
    );
  const all = Int32Array.from(places.keys());
  const links = places.length > MOST_PLACES_WITH_ALL_LEGS ? nearLinks(places, depots) : undefined;
  const ends = places.map((_, place) =>
    links && place >= depots
      ? Int32Array.from(new Set([...all.subarray(0, depots), ...links[place]])).sort()
      : all,
  );
  const starts = sharedInts(size + 1);
  rows.forEach((row, place) => (starts[row + 1] = ends[place].length));
  for (let row = 0; row < size; row++) starts[row + 1] += starts[row];
  const sparse = { starts, places: sharedInts(starts[size]) };
  rows.forEach((row, place) =>
    sparse.places.set(
      ends[place].map((end) => rows[end]),
      starts[row],
    ),
  );
  return { ...unknown(starts[size]), sparse };
}
