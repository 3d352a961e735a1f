import { NONE } from '../../model/arrays';
import type { Grid } from '../../model/grid';
import type { Seating } from './seating';

/** Indexed by owner × depots + taker. */
export interface LeastGaps {
  readonly gap: Float64Array;
  readonly holder: Int32Array;
}

/** The block minima of a seating, in one pass over the grid. */
export function leastGaps(grid: Grid, seating: Seating): LeastGaps {
  const { depots } = grid;
  const least = {
    gap: new Float64Array(depots * depots).fill(Infinity),
    holder: new Int32Array(depots * depots),
  };
  let taker = 0;
  for (; grid.isDense && taker + 4 <= depots; taker += 4) scanFourRows(grid, taker, seating, least);
  for (; taker < depots; taker++) scanRow(grid, taker, seating, least);
  return least;
}

function scanRow(grid: Grid, taker: number, { owner, ownerCost }: Seating, least: LeastGaps): void {
  const { ends, costs } = grid.row(taker);
  for (let k = 0; k < costs.length; k++) {
    const customer = ends[k];
    if (owner[customer] !== NONE)
      lower(least, owner[customer] * grid.depots + taker, costs[k] - ownerCost[customer], customer);
  }
}

/** Faster than one row at a time, because the rows share the work of finding the owner. */
function scanFourRows(grid: Grid, first: number, { owner, ownerCost }: Seating, least: LeastGaps): void {
  const { depots, customers } = grid;
  const { gap } = least;
  const a = grid.row(first).costs;
  const b = grid.row(first + 1).costs;
  const c = grid.row(first + 2).costs;
  const d = grid.row(first + 3).costs;
  for (let customer = 0; customer < customers; customer++) {
    if (owner[customer] === NONE) continue;
    const pair = owner[customer] * depots + first;
    const own = ownerCost[customer];
    if (a[customer] - own < gap[pair]) lower(least, pair, a[customer] - own, customer);
    if (b[customer] - own < gap[pair + 1]) lower(least, pair + 1, b[customer] - own, customer);
    if (c[customer] - own < gap[pair + 2]) lower(least, pair + 2, c[customer] - own, customer);
    if (d[customer] - own < gap[pair + 3]) lower(least, pair + 3, d[customer] - own, customer);
  }
}

function lower({ gap, holder }: LeastGaps, pair: number, value: number, customer: number): void {
  if (value >= gap[pair]) return;
  gap[pair] = value;
  holder[pair] = customer;
}
