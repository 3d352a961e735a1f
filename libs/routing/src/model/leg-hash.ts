// Where only some legs are known, each place has a small hash table of them. A slot is three numbers: 1 more
// than the place at which the leg ends (0 if the slot is free), its metres, and its seconds.
import { sharedInts } from '../leg-table';

const SLOT = 3;
const SPREAD = 0x9e3779b1;

export interface LegHash {
  /** By place: its first slot. It has a power of two of them. */
  rows: Int32Array;
  slots: Int32Array;
}

export function emptyLegHash(counts: number[]): LegHash {
  const rows = sharedInts(counts.length + 1);
  counts.forEach(
    (count, place) => (rows[place + 1] = rows[place] + 2 ** Math.ceil(Math.log2(1.4 * count + 2))),
  );
  return { rows, slots: sharedInts(SLOT * rows[counts.length]) };
}

/** Where the leg's slot begins, or else a free one. */
export function slotOf({ rows, slots }: LegHash, from: number, to: number): number {
  const mask = rows[from + 1] - rows[from] - 1;
  for (let probe = Math.imul(to, SPREAD) >>> 12; ; probe++) {
    const at = SLOT * (rows[from] + (probe & mask));
    if (slots[at] === to + 1 || slots[at] === 0) return at;
  }
}
