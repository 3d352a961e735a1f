import { scatter } from './scatter';

/** Many lists, each of which keeps the few entrants with the least whole-number scores, in order. */
export class Leaderboards {
  /** For each list, what a score must be below to have a chance. */
  readonly bars: Float64Array;
  private readonly ranks: Float64Array;
  private readonly entrants: Int32Array;

  constructor(
    lists: number,
    readonly places: number,
  ) {
    this.bars = new Float64Array(lists).fill(Infinity);
    this.ranks = new Float64Array(lists * places).fill(Infinity);
    this.entrants = new Int32Array(lists * places);
  }

  /** Place 0 is the best. `Infinity` if the place is empty. */
  score(list: number, place: number): number {
    return Math.floor(this.ranks[list * this.places + place]);
  }

  entrant(list: number, place: number): number {
    return this.entrants[list * this.places + place];
  }

  enter(list: number, entrant: number, score: number): void {
    const { ranks, entrants, bars } = this;
    // A fraction orders the ties. It differs from list to list, or the same entrants would win them all.
    const rank = score + scatter(entrant, list) / 2;
    if (rank >= bars[list]) return;
    const first = list * this.places;
    const last = first + this.places - 1;
    let at = last;
    for (; at > first && ranks[at - 1] > rank; at--) {
      ranks[at] = ranks[at - 1];
      entrants[at] = entrants[at - 1];
    }
    ranks[at] = rank;
    entrants[at] = entrant;
    if (ranks[last] < bars[list]) bars[list] = ranks[last];
  }
}
