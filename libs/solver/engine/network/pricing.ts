import { NONE } from '../arrays';
import { ArcPool } from './arc-pool';

/** A block of arcs to price is this many times the square root of their number. */
const BLOCK_FACTOR = 0.25;
/** After this many blocks with nothing in them, the search looks near the last arc that entered. */
const LOOK_BACK = 4;

/** Chooses the entering arc: the best in the next block that has any worth taking. */
export class Pricing {
  /** No arc before this one may enter. */
  first: i32 = 0;
  private cursor: i32 = 0;
  private entered: i32 = 0;

  constructor(private readonly arcs: ArcPool) {}

  /** `NONE` if no arc would lower the cost. */
  findEntering(): i32 {
    const arcs = this.arcs;
    const first = this.first;
    const blockSize = max(16, i32(BLOCK_FACTOR * sqrt(f64(arcs.size))) & ~3);
    for (let seen = first, blocks = 0; seen < arcs.size; blocks++) {
      const from = max(this.cursor, first);
      const to = min(from + blockSize, arcs.size);
      this.cursor = to === arcs.size ? 0 : to;
      seen += to - from;
      let best = this.bestBetween(from, to);
      // Along a chain, each pivot makes just one neighbour worth taking, and the sweep may have passed it.
      if (best === NONE && blocks === LOOK_BACK)
        best = this.bestBetween(
          max(this.entered - blockSize, first),
          min(this.entered + blockSize, arcs.size),
        );
      if (best !== NONE) return (this.entered = best);
    }
    return NONE;
  }

  /** The arc in this stretch whose move saves most, or `NONE`. An arc in the tree saves nothing. */
  private bestBetween(first: i32, end: i32): i32 {
    const moves = this.arcs.move(0);
    let best = NONE;
    let least: i64 = 0;
    let arc = first;
    for (let move = moves.after(first); arc + 4 <= end; arc += 4, move = move.after(4)) {
      // All four differences are positive, as a rule, and then so is their union.
      const a = move.reducedCost - least;
      const b = move.after(1).reducedCost - least;
      const c = move.after(2).reducedCost - least;
      const d = move.after(3).reducedCost - least;
      if ((a | b | c | d) >= 0) continue;
      const lowest = min(min(4 * a, 4 * b + 1), min(4 * c + 2, 4 * d + 3));
      best = arc + i32(lowest & 3);
      least += lowest >> 2;
    }
    for (; arc < end; arc++) {
      if (moves.after(arc).reducedCost >= least) continue;
      least = moves.after(arc).reducedCost;
      best = arc;
    }
    return best;
  }
}
