/**
 * Ties leave a range of optimal prices, and each engine ends somewhere else in it. This moves to the one
 * point that they share: every depot as high as it can be without passing zero. There, a depot's price is
 * what one more unit of its supply would save.
 */
import { bestOffers } from '../engines/best-offers';
import type { Optimum } from '../engines/engine';
import { highestPrices, type Prices } from '../engines/optimal-prices';
import type { Grid } from '../model/grid';
import type { Model } from '../model/model';
import type { BalancedNetwork } from '../shortage/balance';

export function canonicalPrices(model: Model, network: BalancedNetwork, optimum: Optimum): Prices {
  const { flows } = optimum;
  const { depots, customers } = highestPrices(network, optimum, model.grid.depots);
  const rivalPrices = network.rivals.map((rivals) => highestAmong(rivals, customers));
  if (customers.includes(-Infinity)) priceUnserved(model.grid, depots, customers);
  if (rivalPrices.length === 0) return { depots, customers };
  // Whoever goes without must be at least as dear as every rival who is served.
  for (let k = 0; k < flows.length; k++) {
    if (flows.depot[k] < depots.length) continue;
    const customer = flows.customer[k];
    customers[customer] = Math.max(customers[customer], rivalPrices[flows.depot[k] - depots.length]);
  }
  return { depots, customers };
}

function highestAmong(customers: Int32Array, prices: Float64Array): number {
  let highest = -Infinity;
  for (let k = 0; k < customers.length; k++)
    if (prices[customers[k]] > highest) highest = prices[customers[k]];
  return highest;
}

/** What a first unit would cost by the cheapest lane, or 0 if there is no lane. */
function priceUnserved(grid: Grid, depots: Float64Array, customers: Float64Array): void {
  const unserved: number[] = [];
  for (let customer = 0; customer < customers.length; customer++)
    if (customers[customer] === -Infinity) unserved.push(customer);
  const offers = bestOffers(grid, depots, Int32Array.from(unserved));
  unserved.forEach((customer, k) => (customers[customer] = offers[k]));
}
