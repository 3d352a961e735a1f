import { filled, NONE, Slice } from './arrays';
import { hashFraction } from './hash-fraction';

/** Many lists, each of which keeps the few items with the least whole-number scores, in order. */
export class KBestLists {
  private readonly ranks: Slice<f64>;
  private readonly items: Slice<i32>;

  constructor(
    lists: i32,
    readonly places: i32,
  ) {
    this.ranks = filled<f64>(lists * places, Infinity);
    this.items = filled<i32>(lists * places, NONE);
  }

  /** Place 0 is the best. `NONE` if the place is empty. */
  @inline item(list: i32, place: i32): i32 {
    return this.items[list * this.places + place];
  }

  @inline score(list: i32, place: i32): f64 {
    return floor(this.ranks[list * this.places + place]);
  }

  /** What a score must be below to have a chance. */
  @inline bar(list: i32): f64 {
    return this.score(list, this.places - 1) + 1;
  }

  enter(list: i32, item: i32, score: f64): void {
    const ranks = this.ranks.from(list * this.places);
    const items = this.items.from(list * this.places);
    // A fraction orders the ties. It differs from list to list, or the same items would win them all.
    const rank = score + hashFraction(item, list) / 2;
    let at = this.places - 1;
    if (rank >= ranks[at]) return;
    for (; at > 0 && ranks[at - 1] > rank; at--) {
      ranks[at] = ranks[at - 1];
      items[at] = items[at - 1];
    }
    ranks[at] = rank;
    items[at] = item;
  }
}
