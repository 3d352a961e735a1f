import {
  forEachLeg,
  type LegTable,
  legTableOf,
  type MeasuredProblem,
  NO_ROAD,
  sharedInts,
} from '../leg-table';
import type { Place } from '../problem';
import { emptyLegHash, type LegHash, slotOf } from './leg-hash';
import { Legs } from './legs';
import { CLOSED, HORIZON, type LegData } from './model';

/** Past this, a look-up in a table misses the cache, and is no quicker than working the leg out. */
const MOST_TABLED_ESTIMATES = 1200;
const RADIANS = Math.PI / 180;

type Measure = (from: number, to: number) => number;
type Put = (from: number, to: number, metres: number, seconds: number) => void;

/** On the unit sphere. */
export function pointsOf(places: Pick<Place, 'lat' | 'lon'>[]): Float64Array {
  const points = new Float64Array(3 * places.length);
  places.forEach(({ lat = 0, lon = 0 }, at) => {
    const radius = Math.cos(lat * RADIANS);
    points.set(
      [radius * Math.cos(lon * RADIANS), radius * Math.sin(lon * RADIANS), Math.sin(lat * RADIANS)],
      3 * at,
    );
  });
  return points;
}

/** Halves the places again and again between two far ones, so that near places get near numbers. */
export function byLocality(places: number[], apart: Measure): number[] {
  if (places.length <= 4) return places;
  const farthestFrom = (origin: number) =>
    places.reduce((a, b) => (apart(origin, b) > apart(origin, a) ? b : a));
  const last = farthestFrom(places[0]);
  const first = farthestFrom(last);
  const sorted = places
    .map((place) => ({ place, side: apart(first, place) - apart(last, place) }))
    .sort((a, b) => a.side - b.side)
    .map(({ place }) => place);
  const half = sorted.length >> 1;
  return byLocality(sorted.slice(0, half), apart).concat(byLocality(sorted.slice(half), apart));
}

/** The same table, if it is symmetric. */
function transposed(table: Int32Array, size: number): Int32Array {
  const other = sharedInts(table.length);
  for (let from = 0; from < size; from++)
    for (let to = 0; to < size; to++) other[to * size + from] = table[from * size + to];
  return Buffer.from(other.buffer).equals(Buffer.from(table.buffer)) ? table : other;
}

function tablesOf(size: number, fill: (put: Put) => void): LegData['tables'] {
  const metres = sharedInts(size * size);
  const seconds = sharedInts(size * size);
  fill((from, to, length, time) => {
    metres[from * size + to] = length;
    seconds[from * size + to] = time;
  });
  return { metres, metresIn: transposed(metres, size), seconds, secondsIn: transposed(seconds, size) };
}

function hashOf(size: number, fill: (put: Put) => void): LegHash {
  const counts = Array<number>(size).fill(0);
  fill((from) => counts[from]++);
  const hash = emptyLegHash(counts);
  fill((from, to, length, time) => {
    const at = slotOf(hash, from, to);
    hash.slots[at] = to + 1;
    hash.slots[at + 1] = length;
    hash.slots[at + 2] = time;
  });
  return hash;
}

/** `listed` has the row of the table for each place. */
function putMeasured(table: LegTable, listed: number[], put: Put): void {
  const placeOf = new Int32Array(table.size).fill(-1);
  listed.forEach((row, place) => (placeOf[row] = place));
  listed.forEach((row, from) =>
    forEachLeg(table, row, (column, at) => {
      if (placeOf[column] < 0 || column === row) return;
      put(
        from,
        placeOf[column],
        table.metres[at] === NO_ROAD ? CLOSED : table.metres[at],
        Math.min(HORIZON + 1, table.seconds[at]),
      );
    }),
  );
}

function putEstimates(legs: Legs, put: Put): void {
  for (let from = 0; from < legs.nowhere; from++) {
    for (let to = 0; to < legs.nowhere; to++) put(from, to, legs.metres(from, to), legs.seconds(from, to));
  }
}

/** The legs between the depots and these customers, and the place that each of those customers has in them. */
export function buildLegs(
  problem: MeasuredProblem,
  visited: number[],
  withoutTables: boolean,
): { legs: LegData; placeOf: Map<number, number> } {
  const { depots, customers, travel: { detourFactor = 1.3, speedKmh = 50 } = {} } = problem;
  const table = withoutTables ? undefined : (problem.legs ?? legTableOf(problem.travel));
  const whole = table && !table.sparse ? table : undefined;
  const all: Place[] = [...depots, ...customers];
  const estimated = (places: Place[]): LegData => ({
    size: places.length + 1,
    tables: null,
    hash: null,
    points: pointsOf(whole ? [] : places),
    detourFactor,
    speedKmh,
  });
  const estimates = new Legs(estimated(all));
  // Read without its sign, NO_ROAD is farther than any leg.
  const apart: Measure = (from, to) =>
    whole ? whole.metres[from * whole.size + to] >>> 0 : estimates.metres(from, to);
  const listed = [
    ...depots.keys(),
    ...byLocality(
      visited.map((customer) => depots.length + customer),
      apart,
    ),
  ];
  const legs = estimated(listed.map((at) => all[at]));
  if (whole) legs.tables = tablesOf(legs.size, (put) => putMeasured(whole, listed, put));
  else if (table) legs.hash = hashOf(legs.size, (put) => putMeasured(table, listed, put));
  else if (!withoutTables && listed.length <= MOST_TABLED_ESTIMATES)
    legs.tables = tablesOf(legs.size, (put) => putEstimates(new Legs(legs), put));
  return { legs, placeOf: new Map(listed.map((at, place) => [at - depots.length, place])) };
}
