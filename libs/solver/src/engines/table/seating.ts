import { extended, maximum, NONE, sequence, sum } from '../../model/arrays';
import type { Grid, LaneRun } from '../../model/grid';
import type { Network } from '../../model/model';
import type { CheapestOffers } from '../cheapest-offers';
import { FullLanes } from './full-lanes';

/** The table method's start: every customer with the depot that is cheapest at the given prices. */
export interface Seating {
  /** One longer than the network's: the last customer takes the stock that is left over, for free. */
  readonly demand: Float64Array;
  /** `NONE` for a customer with no demand. */
  readonly owner: Int32Array;
  readonly ownerCost: Float64Array;
  readonly full: FullLanes;
  /** Each depot's supply less what it is asked for. */
  readonly excess: Float64Array;
}

export function seatCustomers(network: Network, prices: Float64Array, offers: CheapestOffers): Seating {
  const leftover = network.grid.customers;
  const seating = {
    demand: extended(network.demand, leftover + 1),
    owner: new Int32Array(leftover + 1).fill(NONE),
    ownerCost: new Float64Array(leftover + 1),
    full: new FullLanes(network.grid.depots, leftover + 1),
    excess: network.supply.slice(),
  };
  seatAtBestOffers(network, prices, offers, seating);
  const { demand, owner, excess } = seating;
  demand[leftover] = sum(excess);
  if (demand[leftover] > 0) {
    owner[leftover] = prices.indexOf(maximum(prices));
    excess[owner[leftover]] -= demand[leftover];
  }
  return seating;
}

function seatAtBestOffers(
  network: Network,
  prices: Float64Array,
  offers: CheapestOffers,
  seating: Seating,
): void {
  const { grid, limits } = network;
  const { demand, owner, ownerCost, excess, full } = seating;
  for (let customer = 0; customer < grid.customers; customer++) {
    if (demand[customer] === 0) continue;
    owner[customer] = offers.depot[customer];
    ownerCost[customer] = Math.floor(offers.rank[customer]) + prices[owner[customer]];
    if (limits.mayLimit(customer)) fillCheapestLanes(network, prices, seating, customer);
    excess[owner[customer]] -= demand[customer] - full.brought[customer];
  }
}

/** Fills lanes from the cheapest up. The one that takes the remainder belongs to the owner. */
function fillCheapestLanes(
  { grid, limits }: Network,
  prices: Float64Array,
  seating: Seating,
  customer: number,
): void {
  const { demand, owner, ownerCost, full, excess } = seating;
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
  { ends, costs }: LaneRun,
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

/** The network's lanes, and the free ones to the customer that takes what is left over. */
export class LanesWithLeftover {
  private readonly free: LaneRun;
  private readonly gathered: Float64Array;

  constructor(private readonly grid: Grid) {
    this.gathered = new Float64Array(grid.customers + 1);
    this.free = {
      ends: sequence(grid.depots),
      costs: new Float64Array(grid.depots),
    };
  }

  cost(depot: number, customer: number): number {
    return customer < this.grid.customers ? this.grid.cost(depot, customer) : 0;
  }

  /** Valid until the next call. */
  costsTo(depot: number, customers: readonly number[]): Float64Array {
    this.grid.costsTo(depot, customers, this.gathered);
    return this.gathered;
  }

  column(customer: number): LaneRun {
    return customer < this.grid.customers ? this.grid.column(customer) : this.free;
  }
}
