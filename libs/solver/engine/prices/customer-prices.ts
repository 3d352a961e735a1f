import { filled, Slice } from '../arrays';
import { Flows } from '../flows';

/** The customers' prices that go with those of the first `depots` depots. -Infinity for one who gets nothing from them. */
export function customerPricesOf(
  flows: Flows,
  depotPrices: Slice<f64>,
  depots: i32,
  customers: i32,
): Slice<f64> {
  const prices = filled<f64>(customers, -Infinity);
  for (let k = 0; k < flows.length; k++) {
    if (flows.depot[k] >= depots) continue;
    const price = flows.cost[k] - depotPrices[flows.depot[k]];
    if (price > prices[flows.customer[k]]) prices[flows.customer[k]] = price;
  }
  return prices;
}
