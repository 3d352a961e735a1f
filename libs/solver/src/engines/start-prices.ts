import { maximum } from '../model/arrays';
import type { Grid } from '../model/grid';
import type { Network } from '../model/model';
import { cheapestOffers } from './cheapest-offers';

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
