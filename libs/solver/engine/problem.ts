import { maximum, sequence, Slice } from './arrays';
import { Grid } from './grid';
import { laneLimit } from './host';

/** The library's `Network`, or a sample of it. */
export class Problem {
  /** 1 for each customer that has a lane with a limit. Absent if none has. */
  limited: Slice<u8> | null = null;
  /** The numbers that the depots and customers have in the whole network. One more customer takes what is left over. */
  depotIds: Slice<i32>;
  customerIds: Slice<i32>;

  constructor(
    readonly grid: Grid,
    readonly supply: Slice<f64>,
    readonly demand: Slice<f64>,
    readonly costSpan: f64,
    readonly priceSpan: f64,
  ) {
    this.depotIds = sequence(grid.depots);
    this.customerIds = sequence(grid.customers + 1);
  }

  @inline mayLimit(customer: i32): bool {
    return this.limited !== null && customer < this.grid.customers && this.limited![customer] === 1;
  }

  @inline limit(depot: i32, customer: i32): f64 {
    return this.mayLimit(customer) ? laneLimit(this.depotIds[depot], this.customerIds[customer]) : Infinity;
  }

  /** Makes guessed prices safe to start from. Only differences matter, and those are cut to where they are exact. */
  fitPrices(prices: Slice<f64>): Slice<f64> {
    const highest = maximum(prices, this.grid.depots);
    for (let depot = 0; depot < this.grid.depots; depot++)
      prices[depot] = max(prices[depot] - highest, -this.priceSpan);
    return prices;
  }
}
