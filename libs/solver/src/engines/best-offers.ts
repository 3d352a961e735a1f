/** A depot's offer to a customer is their lane's cost less the depot's price. */
import type { Grid } from '../model/grid';

/** The best offer to each of these customers, or 0 if it has none. */
export function bestOffers(grid: Grid, prices: Float64Array, customers: Int32Array): Float64Array {
  const best = new Float64Array(customers.length).fill(Infinity);
  if (grid.isDense) {
    for (let depot = 0; depot < grid.depots; depot++)
      bid(grid.row(depot).costs, prices[depot], customers, best);
  } else for (let k = 0; k < best.length; k++) best[k] = offerTo(grid, prices, customers[k]);
  for (let k = 0; k < best.length; k++) if (best[k] === Infinity) best[k] = 0;
  return best;
}

function bid(row: Float64Array, price: number, customers: Int32Array, best: Float64Array): void {
  for (let k = 0; k < best.length; k++) {
    const offer = row[customers[k]] - price;
    if (offer < best[k]) best[k] = offer;
  }
}

function offerTo(grid: Grid, prices: Float64Array, customer: number): number {
  const { ends, costs } = grid.column(customer);
  let best = Infinity;
  for (let k = 0; k < ends.length; k++) best = Math.min(best, costs[k] - prices[ends[k]]);
  return best;
}
