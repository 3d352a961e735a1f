import { Slice, unset } from '../arrays';
import { Cost, FAR } from '../cost';

const FIRST_PLACES = 4;

/** The customers who are next in line for one pair of depots: the few with the least gaps, in order. */
export class CandidateList {
  /** Nobody who is not held has a gap below this. */
  bar: Cost = FAR;
  /** Greatest first, so that the next in line is at the end. */
  private gaps: Slice<Cost> = changetype<Slice<Cost>>(0);
  private customers: Slice<i32> = changetype<Slice<i32>>(0);
  private length: i32 = 0;
  private places: i32 = 0;

  get isEmpty(): bool {
    return this.length === 0;
  }

  get nextGap(): Cost {
    return this.gaps[this.length - 1];
  }

  get next(): i32 {
    return this.customers[this.length - 1];
  }

  /** Lets everyone into an empty list again. A list that ran out once is likely to again, so it grows. */
  reset(candidates: i32): void {
    const most = FIRST_PLACES + 2 * i32(ceil(sqrt(f64(candidates))));
    const places = min(max(3 * this.places, FIRST_PLACES), most);
    this.bar = FAR;
    if (places <= this.places) return;
    this.places = places;
    this.gaps = unset<Cost>(places);
    this.customers = unset<i32>(places);
  }

  /** The gap must be below the bar. */
  add(gap: Cost, customer: i32): void {
    const gaps = this.gaps;
    const customers = this.customers;
    const length = this.length;
    let at = 0;
    if (length < this.places) {
      for (at = this.length++; at > 0 && gaps[at - 1] < gap; at--) {
        gaps[at] = gaps[at - 1];
        customers[at] = customers[at - 1];
      }
    } else {
      for (; at + 1 < length && gaps[at + 1] > gap; at++) {
        gaps[at] = gaps[at + 1];
        customers[at] = customers[at + 1];
      }
    }
    gaps[at] = gap;
    customers[at] = customer;
    if (this.length === this.places) this.bar = gaps[0];
  }

  dropNext(): void {
    this.length--;
  }
}
