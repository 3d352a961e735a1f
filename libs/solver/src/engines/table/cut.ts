import { NONE } from '../../model/arrays';
import type { BlockMinima } from './block-minima';
import type { DepotTree } from './depot-tree';

/**
 * The paper's signed sets: the depots on the deficit side of one equation, and those on the other.
 * Finds the cheapest customer to hand from the first to the second, again and again.
 *
 * One side is usually a handful of depots. Each of those remembers its best partner across the cut, so that
 * a hand-over means looking again at just one depot's gaps.
 */
export class Cut {
  readonly inDeficit: Uint8Array;
  /** What `findCheapest` found: a customer, the two depots between which it shifts load, and the slack. */
  customer = NONE;
  from = NONE;
  taker = NONE;
  slack = Infinity;

  /** The side away from the root. */
  private readonly below: Int32Array;
  private belowCount = 0;
  private deficitBelow = true;
  /** The smaller side, and for each of its depots the best partner and the slack with it. */
  private readonly few: Int32Array;
  private readonly partner: Int32Array;
  private readonly partnerSlack: Float64Array;
  /** By depot. It is often the best again, and a search that starts from it seldom changes its mind. */
  private readonly lastPartner: Int32Array;
  private fewCount = 0;
  private fewInDeficit = true;
  /** What each depot's price adds to a gap across the cut; `Infinity` on the smaller side. */
  private readonly surcharge: Float64Array;

  constructor(
    private readonly minima: BlockMinima,
    private readonly prices: Float64Array,
  ) {
    this.inDeficit = new Uint8Array(prices.length);
    this.below = new Int32Array(prices.length);
    this.few = new Int32Array(prices.length);
    this.partner = new Int32Array(prices.length);
    this.lastPartner = new Int32Array(prices.length);
    this.partnerSlack = new Float64Array(prices.length);
    this.surcharge = new Float64Array(prices.length);
  }

  /** Cuts the arc above `top`. */
  placeAbove(tree: DepotTree, top: number, deficitBelow: boolean): void {
    const { inDeficit, few, surcharge, prices, below } = this;
    this.deficitBelow = deficitBelow;
    this.belowCount = tree.depotsUnder(top, below);
    inDeficit.fill(deficitBelow ? 0 : 1);
    for (let k = 0; k < this.belowCount; k++) inDeficit[below[k]] ^= 1;
    this.fewInDeficit = 2 * this.belowCount <= prices.length === deficitBelow;
    const mark = this.fewInDeficit ? 1 : 0;
    const sign = this.fewInDeficit ? -1 : 1;
    let count = 0;
    for (let depot = 0; depot < prices.length; depot++) {
      surcharge[depot] = sign * prices[depot];
      if (inDeficit[depot] !== mark) continue;
      surcharge[depot] = Infinity;
      few[count++] = depot;
    }
    this.fewCount = count;
    for (let k = 0; k < count; k++) this.findPartner(k);
  }

  findCheapest(): void {
    const { partnerSlack, fewCount, fewInDeficit, minima } = this;
    for (;;) {
      let best = 0;
      let slack = Infinity;
      for (let k = 0; k < fewCount; k++) {
        if (partnerSlack[k] >= slack) continue;
        slack = partnerSlack[k];
        best = k;
      }
      this.slack = slack;
      if (slack === Infinity) return;
      this.from = fewInDeficit ? this.few[best] : this.partner[best];
      this.taker = fewInDeficit ? this.partner[best] : this.few[best];
      this.customer = minima.confirmedHolder(this.from, this.taker);
      if (this.customer !== NONE) return;
      this.findPartner(best);
    }
  }

  /**
   * Makes the deficit side dearer. Only differences matter, and moving the side away from the root keeps the
   * prices anchored, and so exact.
   */
  movePrices(distance: number): void {
    const { prices, below } = this;
    const shift = this.deficitBelow ? -distance : distance;
    for (let k = 0; k < this.belowCount; k++) prices[below[k]] += shift;
  }

  private findPartner(k: number): void {
    const { surcharge, prices, minima } = this;
    const depot = this.few[k];
    const gaps = this.fewInDeficit ? minima.byOwner : minima.byTaker;
    const first = depot * prices.length;
    const partner = leastSum(gaps, first, surcharge, this.lastPartner[depot]);
    this.lastPartner[depot] = partner;
    const own = this.fewInDeficit ? prices[depot] : -prices[depot];
    this.partner[k] = partner;
    this.partnerSlack[k] = gaps[first + partner] + surcharge[partner] + own;
  }
}

/** The first k at which `a[first + k] + b[k]` is least. Unrolled, like the other hot loops. */
function leastSum(a: Float64Array, first: number, b: Float64Array, guess: number): number {
  let best = guess;
  // Just above the guess, so that ties still go to the first, which is faster where many costs are equal.
  let least = a[first + guess] + b[guess] + 1;
  let k = 0;
  for (const end = b.length - 3; k < end; k += 4) {
    const at = first + k;
    if (a[at] + b[k] < least) least = a[at] + b[(best = k)];
    if (a[at + 1] + b[k + 1] < least) least = a[at + 1] + b[(best = k + 1)];
    if (a[at + 2] + b[k + 2] < least) least = a[at + 2] + b[(best = k + 2)];
    if (a[at + 3] + b[k + 3] < least) least = a[at + 3] + b[(best = k + 3)];
  }
  for (; k < b.length; k++) if (a[first + k] + b[k] < least) least = a[first + k] + b[(best = k)];
  return best;
}
