import { NONE } from '../../model/arrays';
import type { BlockMinima } from './block-minima';
import type { DepotTree } from './depot-tree';

/**
 * The paper's signed sets: the depots on the needy side of one equation, and the givers on the other.
 * Finds the cheapest customer to hand from the first to the second, again and again.
 *
 * One side is usually a handful of depots. Each of those remembers its best partner across the cut, so that
 * a hand-over means looking again at just one depot's gaps.
 */
export class Cut {
  readonly isNeedy: Uint8Array;
  /** What `findCheapest` found: a customer, the two depots between which it shifts load, and the slack. */
  customer = NONE;
  from = NONE;
  taker = NONE;
  slack = Infinity;

  /** The side away from the root. */
  private readonly below: Int32Array;
  private belowCount = 0;
  private needyBelow = true;
  /** The smaller side, and for each of its depots the best partner and the slack with it. */
  private readonly few: Int32Array;
  private readonly partner: Int32Array;
  private readonly partnerSlack: Float64Array;
  private fewCount = 0;
  private fewAreNeedy = true;
  /** What each depot's price adds to a gap across the cut; `Infinity` on the smaller side. */
  private readonly surcharge: Float64Array;

  constructor(
    private readonly minima: BlockMinima,
    private readonly prices: Float64Array,
  ) {
    this.isNeedy = new Uint8Array(prices.length);
    this.below = new Int32Array(prices.length);
    this.few = new Int32Array(prices.length);
    this.partner = new Int32Array(prices.length);
    this.partnerSlack = new Float64Array(prices.length);
    this.surcharge = new Float64Array(prices.length);
  }

  /** Cuts the arc above `top`. */
  open(tree: DepotTree, top: number, needyBelow: boolean): void {
    const { isNeedy, few, surcharge, prices, below } = this;
    this.needyBelow = needyBelow;
    this.belowCount = tree.depotsUnder(top, below);
    isNeedy.fill(needyBelow ? 0 : 1);
    for (let k = 0; k < this.belowCount; k++) isNeedy[below[k]] ^= 1;
    this.fewAreNeedy = 2 * this.belowCount <= prices.length === needyBelow;
    const mark = this.fewAreNeedy ? 1 : 0;
    const sign = this.fewAreNeedy ? -1 : 1;
    let count = 0;
    for (let depot = 0; depot < prices.length; depot++) {
      surcharge[depot] = sign * prices[depot];
      if (isNeedy[depot] !== mark) continue;
      surcharge[depot] = Infinity;
      few[count++] = depot;
    }
    this.fewCount = count;
    for (let k = 0; k < count; k++) this.findPartner(k);
  }

  findCheapest(): void {
    const { partnerSlack, fewCount, fewAreNeedy, minima } = this;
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
      this.from = fewAreNeedy ? this.few[best] : this.partner[best];
      this.taker = fewAreNeedy ? this.partner[best] : this.few[best];
      this.customer = minima.confirmedHolder(this.from, this.taker);
      if (this.customer !== NONE) return;
      this.findPartner(best);
    }
  }

  /**
   * Makes the needy side dearer. Only differences matter, and moving the side away from the root keeps the
   * prices anchored, and so exact.
   */
  movePrices(distance: number): void {
    const { prices, below } = this;
    const shift = this.needyBelow ? -distance : distance;
    for (let k = 0; k < this.belowCount; k++) prices[below[k]] += shift;
  }

  private findPartner(k: number): void {
    const { surcharge, prices, minima } = this;
    const depot = this.few[k];
    const gaps = this.fewAreNeedy ? minima.byOwner : minima.byTaker;
    const first = depot * prices.length;
    const partner = leastSum(gaps, first, surcharge);
    const own = this.fewAreNeedy ? prices[depot] : -prices[depot];
    this.partner[k] = partner;
    this.partnerSlack[k] = gaps[first + partner] + surcharge[partner] + own;
  }
}

/** The k at which `a[first + k] + b[k]` is least. Unrolled, like the other hot loops. */
function leastSum(a: Float64Array, first: number, b: Float64Array): number {
  let best = 0;
  let least = Infinity;
  for (let k = 0; k < b.length; k++) {
    for (; k + 4 < b.length; k += 4) {
      const at = first + k;
      if (
        a[at] + b[k] < least ||
        a[at + 1] + b[k + 1] < least ||
        a[at + 2] + b[k + 2] < least ||
        a[at + 3] + b[k + 3] < least
      )
        break;
    }
    if (a[first + k] + b[k] >= least) continue;
    least = a[first + k] + b[k];
    best = k;
  }
  return best;
}
