import type { RoutingProblem, Travel } from './problem';

export const NO_ROAD = -1;

/** Measured legs over the depots and then the customers, in the compact form in which they are stored. */
export interface LegTable {
  size: number;
  /**
   * Null if every place has a whole row. Otherwise only some legs are known, and the others count as closed:
   * a place's row runs from its start to the next, and `places` has where each leg ends, in rising order.
   */
  sparse: { starts: Int32Array; places: Int32Array } | null;
  /** NO_ROAD closes a leg. */
  metres: Int32Array;
  seconds: Int32Array;
}

/** A problem whose legs, if it has them, take the place of its `travel`. */
export interface MeasuredProblem extends RoutingProblem {
  legs?: LegTable;
}

export const sharedInts = (length: number): Int32Array => new Int32Array(new SharedArrayBuffer(4 * length));

/** Undefined if the travel has no tables. They must have passed `readProblem`. */
export function legTableOf({ metres: lengths, seconds: times }: Travel = {}): LegTable | undefined {
  if (!lengths || !times) return undefined;
  const size = lengths.length;
  const metres = sharedInts(size * size);
  const seconds = sharedInts(size * size);
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < size; to++) {
      const length = lengths[from][to] ?? Infinity;
      const time = times[from][to] ?? Infinity;
      const isOpen = length + time < Infinity;
      metres[from * size + to] = isOpen ? length : NO_ROAD;
      seconds[from * size + to] = isOpen ? time : 0;
    }
  }
  return { size, sparse: null, metres, seconds };
}

/** Calls back with the end of each known leg from this place, and the leg's position in the table. */
export function forEachLeg(
  { size, sparse }: LegTable,
  from: number,
  visit: (to: number, at: number) => void,
): void {
  if (!sparse) for (let to = 0; to < size; to++) visit(to, from * size + to);
  else for (let at = sparse.starts[from]; at < sparse.starts[from + 1]; at++) visit(sparse.places[at], at);
}
