import type { Network } from '../../model/model';
import { cheapestOffers, type CheapestOffers, findOffers } from '../cheapest-offers';
import type { EarlierOwners, Start } from '../engine';
import { leastGaps, type LeastGaps } from './least-gaps';
import { assignOwners, type Ownership } from './ownership';

/** Every customer with a depot that is cheapest at the starting prices, and the block minima of that. */
export interface InitialBasis {
  readonly ownership: Ownership;
  readonly gaps: LeastGaps;
}

/**
 * Owners from an earlier plan win ties. They are usually all still the cheapest, and as the block minima show
 * whether they are, they are tried before the grid is searched for better ones.
 */
export function initialBasis(network: Network, { prices, owners }: Start): InitialBasis {
  const { grid, limits } = network;
  const basisFor = (offers: CheapestOffers) => {
    const ownership = assignOwners(network, prices, offers);
    return { ownership, gaps: leastGaps(grid, ownership) };
  };
  if (!owners) return basisFor(cheapestOffers(grid, prices));

  const { offers, unowned } = offersOfOwners(network.demand, prices, owners);
  // A full lane is cheaper than its customer's owner, so with limits the minima would prove nothing.
  if (limits.count() === 0) {
    findOffers(grid, prices, unowned, offers);
    const basis = basisFor(offers);
    if (!anyUndercuts(basis.gaps, prices)) return basis;
  }
  return basisFor(cheapestOffers(grid, prices, offers));
}

function offersOfOwners(
  demand: Float64Array,
  prices: Float64Array,
  { depot, cost }: EarlierOwners,
): { offers: CheapestOffers; unowned: number[] } {
  const rank = new Float64Array(cost.length);
  const unowned: number[] = [];
  for (let customer = 0; customer < rank.length; customer++) {
    rank[customer] = cost[customer] - prices[depot[customer]];
    if (cost[customer] === Infinity && demand[customer] > 0) unowned.push(customer);
  }
  return { offers: { rank, depot: depot.slice() }, unowned };
}

function anyUndercuts({ gap }: LeastGaps, prices: Float64Array): boolean {
  for (let owner = 0, pair = 0; owner < prices.length; owner++) {
    for (let taker = 0; taker < prices.length; taker++)
      if (gap[pair++] + prices[owner] < prices[taker]) return true;
  }
  return false;
}
