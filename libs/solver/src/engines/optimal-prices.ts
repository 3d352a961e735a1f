import type { Grid } from '../model/grid';
import type { Flows } from '../model/model';
import type { Optimum, TightLaneSearch } from './engine';

/** The customers' prices that go with these depots' prices. -Infinity for one who gets nothing from them. */
export function customerPricesOf(
  { depot, customer, cost, length }: Flows,
  depots: Float64Array,
  count: number,
): Float64Array {
  const prices = new Float64Array(count).fill(-Infinity);
  for (let k = 0; k < length; k++) {
    if (depot[k] >= depots.length) continue;
    const price = cost[k] - depots[depot[k]];
    if (price > prices[customer[k]]) prices[customer[k]] = price;
  }
  return prices;
}

export function tightLaneSearchOf(
  grid: Grid,
  { findTight, prices }: Optimum,
  customerPrices: Float64Array,
): TightLaneSearch {
  return (
    findTight ??
    ((depot, slack, found) => grid.undercuts(depot, prices[depot] + slack, customerPrices, found))
  );
}
