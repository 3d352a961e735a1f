import type { Ledger } from './ledger';
import { isFlat } from './statement';

/**
 * The customers whose cells in the depot's row are open and may have a negative reduced cost. Rounding cannot carry a
 * cost below a whole number of units, so the others need no exact look. `room` is the ledger's `cells`.
 */
export function findDoubtfulCells(
  { calls }: Ledger,
  depot: number,
  row: ArrayLike<number | null>,
  room: Float64Array,
): number[] {
  const doubtful: number[] = [];
  for (let first = 0; first < row.length; first += room.length) {
    const count = Math.min(room.length, row.length - first);
    copyCells(row, first, count, room);
    for (let k = 0; (k = calls.nextDoubtful(depot, first, count, k)) < count; k++) doubtful.push(first + k);
  }
  return doubtful;
}

function copyCells(row: ArrayLike<number | null>, first: number, count: number, copy: Float64Array): void {
  if (isFlat(row)) copy.set(row.subarray(first, first + count));
  else for (let k = 0; k < count; k++) copy[k] = row[first + k] ?? Infinity;
}
