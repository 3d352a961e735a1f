import { extended, maximum, sequence } from '../model/arrays';
import type { Grid } from '../model/grid';
import type { Network } from '../model/model';
import type { BalancedNetwork } from '../shortage/balance';
import { cheapestOffers } from './cheapest-offers';

/** Enough to place a balancing depot's price, without a pass over the whole grid. */
const POLLED_RIVALS = 500;

/** Makes guessed prices safe to start from. Only differences matter, and those are cut to where they are exact. */
export function withinSpan(prices: Float64Array, { priceSpan }: Pick<Network, 'priceSpan'>): Float64Array {
  const highest = maximum(prices);
  return prices.map((price) => Math.max(price - highest, -priceSpan));
}

/** Each customer's best offer at these depot prices, or 0 if it has none. */
export function impliedCustomerPrices(grid: Grid, depotPrices: Float64Array): Float64Array {
  const prices = cheapestOffers(grid, depotPrices).rank;
  for (let customer = 0; customer < prices.length; customer++) {
    prices[customer] = prices[customer] < Infinity ? Math.floor(prices[customer]) : 0;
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
  const all = extended(prices, network.supply.length);
  network.rivals.forEach((rivals, contest) => {
    const stride = Math.ceil(rivals.length / POLLED_RIVALS);
    const polled = sequence(Math.ceil(rivals.length / stride)).map((k) => rivals[k * stride]);
    const offers = impliedCustomerPrices(grid.select(polled), prices);
    const depot = prices.length + contest;
    let unmet = network.supply[depot] / stride;
    for (const k of sequence(polled.length).sort((a, b) => offers[b] - offers[a])) {
      all[depot] = -offers[k];
      unmet -= network.demand[polled[k]];
      if (unmet <= 0) break;
    }
  });
  return withinSpan(all, network);
}
