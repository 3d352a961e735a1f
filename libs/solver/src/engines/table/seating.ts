import { type Grid, type LaneRun, sum } from '../../model/grid';
import type { Network } from '../../model/model';
import { FullLanes } from './full-lanes';

export const NOBODY = -1;

/** The table method's start: every customer with the depot that is cheapest at the given prices. */
export interface Seating {
  /** One longer than the network's: the last customer takes the stock that is left over, for free. */
  readonly demand: Float64Array;
  /** `NOBODY` for a customer with no demand. */
  readonly owner: Int32Array;
  readonly ownerCost: Float64Array;
  readonly full: FullLanes;
  /** Each depot's supply less what it is asked for. */
  readonly excess: Float64Array;
}

export function seatCustomers(network: Network, prices: Float64Array): Seating {
  const { grid, limits } = network;
  const leftover = grid.customers;
  const demand = new Float64Array(leftover + 1);
  demand.set(network.demand);
  demand[leftover] = sum(network.supply) - sum(network.demand);
  const seating = {
    demand,
    owner: new Int32Array(demand.length).fill(NOBODY),
    ownerCost: new Float64Array(demand.length),
    full: new FullLanes(demand.length),
    excess: network.supply.slice(),
  };
  const { owner, ownerCost, excess, full } = seating;

  const cheapest = new Float64Array(leftover).fill(Number.MAX_VALUE);
  let ties = 0;
  for (let depot = 0; depot < grid.depots; depot++) {
    ties += undercut(grid.row(depot), depot, prices[depot], cheapest, owner);
  }
  for (let customer = 0; customer < leftover; customer++) {
    if (demand[customer] === 0) owner[customer] = NOBODY;
    if (owner[customer] === NOBODY) continue;
    ownerCost[customer] = cheapest[customer] + prices[owner[customer]];
    if (limits.mayLimit(customer)) fillCheapestLanes(network, prices, seating, customer);
    excess[owner[customer]] -= demand[customer] - full.brought[customer];
  }
  if (ties > grid.customers / 8) spreadTies(network, prices, seating);
  if (demand[leftover] > 0) {
    owner[leftover] = prices.indexOf(prices.reduce((a, b) => Math.max(a, b)));
    excess[owner[leftover]] -= demand[leftover];
  }
  return seating;
}

/** Gives the depot the customers it is cheapest for so far, and returns how many more it ties for. */
function undercut(
  { ends, costs }: LaneRun,
  depot: number,
  price: number,
  cheapest: Float64Array,
  owner: Int32Array,
): number {
  let ties = 0;
  for (let k = 0; k < costs.length; k++) {
    const offer = costs[k] - price;
    const customer = ends[k];
    if (offer > cheapest[customer]) continue;
    if (offer === cheapest[customer]) ties++;
    cheapest[customer] = offer;
    owner[customer] = depot;
  }
  return ties;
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
  let best = NOBODY;
  let bestOffer = Infinity;
  for (let k = 0; k < ends.length; k++) {
    const offer = costs[k] - prices[ends[k]];
    if (offer >= bestOffer || full.has(ends[k], customer)) continue;
    best = ends[k];
    bestOffer = offer;
  }
  return best;
}

/** Where costs tie, the last depot has won everything. Moving customers now is far cheaper than by steps. */
function spreadTies({ grid, limits }: Network, prices: Float64Array, seating: Seating): void {
  const { demand, owner, ownerCost, excess } = seating;
  for (let depot = 0; depot < grid.depots; depot++) {
    const { ends, costs } = grid.row(depot);
    for (let k = 0; k < ends.length && excess[depot] > 0; k++) {
      const customer = ends[k];
      const from = owner[customer];
      if (from === NOBODY || costs[k] - prices[depot] !== ownerCost[customer] - prices[from]) continue;
      if (excess[from] >= 0 || demand[customer] > excess[depot] - excess[from] || limits.mayLimit(customer))
        continue;
      excess[from] += demand[customer];
      excess[depot] -= demand[customer];
      owner[customer] = depot;
      ownerCost[customer] = costs[k];
    }
  }
}

/** The network's lanes, and the free ones to the customer that takes what is left over. */
export class LanesWithLeftover {
  private readonly free: LaneRun;

  constructor(private readonly grid: Grid) {
    this.free = {
      ends: Int32Array.from({ length: grid.depots }, (_, depot) => depot),
      costs: new Float64Array(grid.depots),
    };
  }

  cost(depot: number, customer: number): number {
    return customer < this.grid.customers ? this.grid.cost(depot, customer) : 0;
  }

  column(customer: number): LaneRun {
    return customer < this.grid.customers ? this.grid.column(customer) : this.free;
  }
}
