const FIRST_PLACES = 4;

/** The customers who are next in line for one pair of depots: the few with the least gaps, in order. */
export class CandidateList {
  /** Greatest first, so that the next in line is at the end. */
  private readonly gaps: number[] = [];
  private readonly customers: number[] = [];
  private places = 0;
  /** Nobody who is not held has a gap below this. */
  bar = Infinity;

  get isEmpty(): boolean {
    return this.gaps.length === 0;
  }

  get nextGap(): number {
    return this.gaps[this.gaps.length - 1];
  }

  get next(): number {
    return this.customers[this.customers.length - 1];
  }

  /** Lets everyone into an empty list again. A list that ran out once is likely to again, so it grows. */
  reset(candidates: number): void {
    this.places = Math.min(
      3 * this.places || FIRST_PLACES,
      FIRST_PLACES + 2 * Math.ceil(Math.sqrt(candidates)),
    );
    this.bar = Infinity;
  }

  /** The gap must be below the bar. */
  add(gap: number, customer: number): void {
    const { gaps, customers } = this;
    let at = 0;
    if (gaps.length < this.places) {
      for (at = gaps.length; at > 0 && gaps[at - 1] < gap; at--)
        this.put(at, gaps[at - 1], customers[at - 1]);
    } else {
      for (; at + 1 < gaps.length && gaps[at + 1] > gap; at++) this.put(at, gaps[at + 1], customers[at + 1]);
    }
    this.put(at, gap, customer);
    if (gaps.length === this.places) this.bar = gaps[0];
  }

  dropNext(): void {
    this.gaps.pop();
    this.customers.pop();
  }

  private put(at: number, gap: number, customer: number): void {
    this.gaps[at] = gap;
    this.customers[at] = customer;
  }
}
