import { hashFraction } from './hash-fraction';

/** Many lists, each of which keeps the few items with the least whole-number scores, in order. */
export class KBestLists {
  /** For each list, what a score must be below to have a chance. */
  readonly bars: Float64Array;
  private readonly ranks: Float64Array;
  private readonly items: Int32Array;

  constructor(
    lists: number,
    readonly places: number,
  ) {
    this.bars = new Float64Array(lists).fill(Infinity);
    this.ranks = new Float64Array(lists * places).fill(Infinity);
    this.items = new Int32Array(lists * places);
  }

  /** Place 0 is the best. `Infinity` if the place is empty. */
  score(list: number, place: number): number {
    return Math.floor(this.ranks[list * this.places + place]);
  }

  item(list: number, place: number): number {
    return this.items[list * this.places + place];
  }

  enter(list: number, item: number, score: number): void {
    const { ranks, items, bars } = this;
    // A fraction orders the ties. It differs from list to list, or the same items would win them all.
    const rank = score + hashFraction(item, list) / 2;
    if (rank >= bars[list]) return;
    const first = list * this.places;
    const last = first + this.places - 1;
    let at = last;
    for (; at > first && ranks[at - 1] > rank; at--) {
      ranks[at] = ranks[at - 1];
      items[at] = items[at - 1];
    }
    ranks[at] = rank;
    items[at] = item;
    if (ranks[last] < bars[list]) bars[list] = ranks[last];
  }
}
