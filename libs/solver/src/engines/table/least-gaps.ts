import { NONE } from '../../model/arrays';
import type { Grid } from '../../model/grid';
import type { Ownership } from './ownership';

/** Indexed by owner × depots + taker. */
export interface LeastGaps {
  readonly gap: Float64Array;
  readonly holder: Int32Array;
}

/** The block minima for these owners, in one pass over the grid. */
export function leastGaps(grid: Grid, ownership: Ownership): LeastGaps {
  const { depots } = grid;
  const least = noGaps(depots * depots);
  // Four takers' gaps by owner, side by side. The first four are for customers with no owner, and are dropped.
  const strip = noGaps(4 * (depots + 1));
  let taker = 0;
  for (; grid.isDense && taker + 4 <= depots; taker += 4) {
    strip.gap.fill(Infinity);
    scanFourRows(grid, taker, ownership, strip);
    copyStrip(strip, taker, depots, least);
  }
  for (; taker < depots; taker++) scanRow(grid, taker, ownership, least);
  return least;
}

function scanRow(grid: Grid, taker: number, { owner, ownerCost }: Ownership, least: LeastGaps): void {
  const { ends, costs } = grid.row(taker);
  for (let k = 0; k < costs.length; k++) {
    const customer = ends[k];
    if (owner[customer] !== NONE)
      lower(least, owner[customer] * grid.depots + taker, costs[k] - ownerCost[customer], customer);
  }
}

/** Faster than one row at a time, because the rows share the work of finding the owner. */
function scanFourRows(grid: Grid, first: number, { owner, ownerCost }: Ownership, strip: LeastGaps): void {
  const { gap, holder } = strip;
  const a = grid.row(first).costs;
  const b = grid.row(first + 1).costs;
  const c = grid.row(first + 2).costs;
  const d = grid.row(first + 3).costs;
  for (let k = 0; k < a.length; k++) {
    const at = (owner[k] + 1) << 2;
    const own = ownerCost[k];
    const gapA = a[k] - own;
    const gapB = b[k] - own;
    const gapC = c[k] - own;
    const gapD = d[k] - own;
    if (gapA < gap[at]) {
      gap[at] = gapA;
      holder[at] = k;
    }
    if (gapB < gap[at + 1]) {
      gap[at + 1] = gapB;
      holder[at + 1] = k;
    }
    if (gapC < gap[at + 2]) {
      gap[at + 2] = gapC;
      holder[at + 2] = k;
    }
    if (gapD < gap[at + 3]) {
      gap[at + 3] = gapD;
      holder[at + 3] = k;
    }
  }
}

function copyStrip(strip: LeastGaps, first: number, depots: number, least: LeastGaps): void {
  for (let owner = 0; owner < depots; owner++) {
    for (let k = 0; k < 4; k++) {
      least.gap[owner * depots + first + k] = strip.gap[4 * (owner + 1) + k];
      least.holder[owner * depots + first + k] = strip.holder[4 * (owner + 1) + k];
    }
  }
}

function noGaps(pairs: number): LeastGaps {
  return { gap: new Float64Array(pairs).fill(Infinity), holder: new Int32Array(pairs) };
}

function lower({ gap, holder }: LeastGaps, pair: number, value: number, customer: number): void {
  if (value >= gap[pair]) return;
  gap[pair] = value;
  holder[pair] = customer;
}
