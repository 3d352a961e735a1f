import { extended, maximum } from '../model/arrays';
import type { Grid } from '../model/grid';
import type { Network } from '../model/model';
import type { BalancedNetwork } from '../shortage/balance';
import { bestOffers } from './best-offers';

/** Makes guessed prices safe to start from. Only differences matter, and those are cut to where they are exact. */
export function withinSpan(prices: Float64Array, { priceSpan }: Pick<Network, 'priceSpan'>): Float64Array {
  const highest = maximum(prices);
  return prices.map((price) => Math.max(price - highest, -priceSpan));
}

/** Each customer's best offer at these depot prices, or 0 if it has none. */
export function impliedCustomerPrices(grid: Grid, depotPrices: Float64Array): Float64Array {
  const offers = bestOffers(grid, depotPrices, 1);
  const prices = new Float64Array(grid.customers);
  for (let customer = 0; customer < prices.length; customer++) {
    if (offers.score(customer, 0) < Infinity) prices[customer] = offers.score(customer, 0);
  }
  return prices;
}

/** Adds a price for each balancing depot, at which it takes the dearest of its rivals until it is empty. */
export function balancedStartPrices(
  prices: Float64Array,
  grid: Grid,
  network: BalancedNetwork,
): Float64Array {
  if (network.rivals.length === 0) return prices;
  const customerPrices = impliedCustomerPrices(grid, prices);
  const all = extended(prices, network.supply.length);
  network.rivals.forEach((rivals, contest) => {
    const depot = prices.length + contest;
    let unmet = network.supply[depot];
    for (const rival of rivals.toSorted((a, b) => customerPrices[b] - customerPrices[a])) {
      all[depot] = -customerPrices[rival];
      unmet -= network.demand[rival];
      if (unmet <= 0) break;
    }
  });
  return withinSpan(all, network);
}
