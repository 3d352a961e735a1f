import { NONE } from '../../model/arrays';
import type { BlockMinima } from './block-minima';

/**
 * The paper's signed sets: the depots on the needy side of one equation, and the givers on the other.
 * Finds the cheapest customer to hand from the first to the second, again and again.
 */
export class Cut {
  readonly isNeedy: Uint8Array;
  /** What `findCheapest` found: the customer, the depot that would take it, and that lane's reduced cost. */
  customer = NONE;
  taker = NONE;
  slack = Infinity;

  private readonly needy: Int32Array;
  private readonly givers: Int32Array;
  private needyCount = 0;
  private giverCount = 0;
  /** For each needy depot, in the order of `needy`, its cheapest hand-over. */
  private readonly bestSlack: Float64Array;
  private readonly bestTaker: Int32Array;

  constructor(
    private readonly minima: BlockMinima,
    private readonly prices: Float64Array,
  ) {
    this.isNeedy = new Uint8Array(prices.length);
    this.needy = new Int32Array(prices.length);
    this.givers = new Int32Array(prices.length);
    this.bestSlack = new Float64Array(prices.length);
    this.bestTaker = new Int32Array(prices.length);
  }

  /** Call once `isNeedy` is set. */
  open(): void {
    const { isNeedy, needy, givers } = this;
    let needyCount = 0;
    let giverCount = 0;
    for (let depot = 0; depot < isNeedy.length; depot++) {
      needy[needyCount] = givers[giverCount] = depot;
      needyCount += isNeedy[depot];
      giverCount += 1 - isNeedy[depot];
    }
    this.needyCount = needyCount;
    this.giverCount = giverCount;
    for (let k = 0; k < needyCount; k++) this.rank(k);
  }

  findCheapest(): void {
    const { bestSlack, needyCount, minima, prices } = this;
    for (;;) {
      let best = 0;
      let slack = Infinity;
      for (let k = 0; k < needyCount; k++) {
        if (bestSlack[k] >= slack) continue;
        slack = bestSlack[k];
        best = k;
      }
      this.slack = slack;
      if (slack === Infinity) return;
      const depot = this.needy[best];
      const taker = this.bestTaker[best];
      if (minima.confirm(depot, taker)) {
        this.taker = taker;
        this.customer = minima.holder[depot * prices.length + taker];
        return;
      }
      this.rank(best);
    }
  }

  private rank(k: number): void {
    const { givers, giverCount, prices } = this;
    const { gap } = this.minima;
    const depot = this.needy[k];
    const row = depot * prices.length;
    let least = Infinity;
    let taker = NONE;
    for (let g = 0; g < giverCount; g++) {
      const slack = gap[row + givers[g]] - prices[givers[g]];
      if (slack >= least) continue;
      least = slack;
      taker = givers[g];
    }
    this.bestSlack[k] = least + prices[depot];
    this.bestTaker[k] = taker;
  }
}
