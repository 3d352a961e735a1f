/** A depot's offer to a customer is their lane's cost less the depot's price. */
import type { Grid } from '../model/grid';

/** Reading a column costs about this many times a customer's share of a pass over the grid. */
const COLUMN_COST = 8;

/** The best offer to each of these customers, or 0 if it has none. */
export function bestOffers(grid: Grid, prices: Float64Array, customers: Int32Array): Float64Array {
  const all = customers.length * COLUMN_COST > grid.customers ? offersToAll(grid, prices) : undefined;
  const offers = new Float64Array(customers.length);
  for (let k = 0; k < offers.length; k++) {
    const best = all ? all[customers[k]] : offerTo(grid, prices, customers[k]);
    if (best < Infinity) offers[k] = best;
  }
  return offers;
}

function offerTo(grid: Grid, prices: Float64Array, customer: number): number {
  const { ends, costs } = grid.column(customer);
  let best = Infinity;
  for (let k = 0; k < ends.length; k++)
    if (costs[k] - prices[ends[k]] < best) best = costs[k] - prices[ends[k]];
  return best;
}

function offersToAll(grid: Grid, prices: Float64Array): Float64Array {
  const best = new Float64Array(grid.customers).fill(Infinity);
  for (let depot = 0; depot < grid.depots; depot++) {
    const { ends, costs } = grid.row(depot);
    const price = prices[depot];
    for (let k = 0; k < costs.length; k++)
      if (costs[k] - price < best[ends[k]]) best[ends[k]] = costs[k] - price;
  }
  return best;
}
