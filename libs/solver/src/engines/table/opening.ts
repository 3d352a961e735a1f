import type { Network } from '../../model/model';
import { cheapestOffers, type CheapestOffers, findOffers } from '../cheapest-offers';
import type { Seats, Start } from '../engine';
import { leastGaps, type LeastGaps } from './least-gaps';
import { seatCustomers, type Seating } from './seating';

/** Every customer with a depot that is cheapest at the starting prices, and the block minima of that. */
export interface Opening {
  readonly seating: Seating;
  readonly gaps: LeastGaps;
}

/**
 * Seats from an earlier plan win ties. They are usually all still the cheapest, and as the block minima show
 * whether they are, they are tried before the grid is searched for better ones.
 */
export function open(network: Network, { prices, seats }: Start): Opening {
  const { grid, limits } = network;
  const openWith = (offers: CheapestOffers) => {
    const seating = seatCustomers(network, prices, offers);
    return { seating, gaps: leastGaps(grid, seating) };
  };
  if (!seats) return openWith(cheapestOffers(grid, prices));

  const { offers, unseated } = offersAtSeats(network.demand, prices, seats);
  // A full lane is cheaper than its customer's owner, so with limits the minima would prove nothing.
  if (limits.count() === 0) {
    findOffers(grid, prices, unseated, offers);
    const opening = openWith(offers);
    if (!anyUndercuts(opening.gaps, prices)) return opening;
  }
  return openWith(cheapestOffers(grid, prices, offers));
}

function offersAtSeats(
  demand: Float64Array,
  prices: Float64Array,
  { depot, cost }: Seats,
): { offers: CheapestOffers; unseated: number[] } {
  const rank = new Float64Array(cost.length);
  const unseated: number[] = [];
  for (let customer = 0; customer < rank.length; customer++) {
    rank[customer] = cost[customer] - prices[depot[customer]];
    if (cost[customer] === Infinity && demand[customer] > 0) unseated.push(customer);
  }
  return { offers: { rank, depot: depot.slice() }, unseated };
}

function anyUndercuts({ gap }: LeastGaps, prices: Float64Array): boolean {
  for (let owner = 0, pair = 0; owner < prices.length; owner++) {
    for (let taker = 0; taker < prices.length; taker++)
      if (gap[pair++] + prices[owner] < prices[taker]) return true;
  }
  return false;
}
