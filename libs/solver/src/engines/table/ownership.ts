import { extended, maximum, NONE, sum } from '../../model/arrays';
import type { AdjacentLanes } from '../../model/grid';
import type { Network } from '../../model/model';
import type { CheapestOffers } from '../cheapest-offers';
import { FullLanes } from './full-lanes';

/** The table method's start: every customer with the depot that is cheapest at the given prices. */
export interface Ownership {
  /** One longer than the network's: the last customer takes the stock that is left over, for free. */
  readonly demand: Float64Array;
  /** `NONE` for a customer with no demand. */
  readonly owner: Int32Array;
  readonly ownerCost: Float64Array;
  readonly full: FullLanes;
  /** Each depot's supply less what it is asked for. */
  readonly excess: Float64Array;
}

export function assignOwners(network: Network, prices: Float64Array, offers: CheapestOffers): Ownership {
  const leftover = network.grid.customers;
  const ownership = {
    demand: extended(network.demand, leftover + 1),
    owner: new Int32Array(leftover + 1).fill(NONE),
    ownerCost: new Float64Array(leftover + 1),
    full: new FullLanes(network.grid.depots, leftover + 1),
    excess: network.supply.slice(),
  };
  assignAtBestOffers(network, prices, offers, ownership);
  const { demand, owner, excess } = ownership;
  demand[leftover] = sum(excess);
  if (demand[leftover] > 0) {
    owner[leftover] = prices.indexOf(maximum(prices));
    excess[owner[leftover]] -= demand[leftover];
  }
  return ownership;
}

function assignAtBestOffers(
  network: Network,
  prices: Float64Array,
  offers: CheapestOffers,
  ownership: Ownership,
): void {
  const { grid, limits } = network;
  const { demand, owner, ownerCost, excess, full } = ownership;
  for (let customer = 0; customer < grid.customers; customer++) {
    if (demand[customer] === 0) continue;
    owner[customer] = offers.depot[customer];
    ownerCost[customer] = Math.floor(offers.rank[customer]) + prices[owner[customer]];
    if (limits.mayLimit(customer)) fillCheapestLanes(network, prices, ownership, customer);
    excess[owner[customer]] -= demand[customer] - full.brought[customer];
  }
}

/** Fills lanes from the cheapest up. The one that takes the remainder belongs to the owner. */
function fillCheapestLanes(
  { grid, limits }: Network,
  prices: Float64Array,
  ownership: Ownership,
  customer: number,
): void {
  const { demand, owner, ownerCost, full, excess } = ownership;
  for (;;) {
    const depot = owner[customer];
    const limit = limits.of(depot, customer);
    if (demand[customer] - full.brought[customer] <= limit) return;
    full.add({ depot, customer, cost: ownerCost[customer], limit });
    excess[depot] -= limit;
    owner[customer] = cheapestWithRoom(grid.column(customer), customer, prices, full);
    ownerCost[customer] = grid.cost(owner[customer], customer);
  }
}

function cheapestWithRoom(
  { ends, costs }: AdjacentLanes,
  customer: number,
  prices: Float64Array,
  full: FullLanes,
): number {
  let best = NONE;
  let bestOffer = Infinity;
  for (let k = 0; k < ends.length; k++) {
    const offer = costs[k] - prices[ends[k]];
    if (offer >= bestOffer || full.has(ends[k], customer)) continue;
    best = ends[k];
    bestOffer = offer;
  }
  return best;
}
