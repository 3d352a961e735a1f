import type { AdjacentLanes } from '../../model/grid';
import type { Network } from '../../model/model';
import { KBestLists } from '../k-best-lists';
import { kBestOffers } from '../k-best-offers';
import { ArcPool } from './arc-pool';

/**
 * Chooses the lanes that go into the simplex method's pool. A `breadth` is a number of lanes per depot and
 * customer. Customers with no demand get none.
 */
export class Shortlist {
  readonly arcs: ArcPool;
  /** As depot × customers + customer. Once full, these would go on looking like the best offers. */
  private limitedLanes?: Set<number>;
  private readonly lanesFrom: Int32Array;

  constructor(private readonly network: Network) {
    this.lanesFrom = new Int32Array(network.grid.depots);
    const nodes = network.grid.depots + network.grid.customers + 1;
    this.arcs = new ArcPool(nodes, Math.min(12 * nodes, network.grid.size + nodes));
  }

  addAll(): void {
    const { grid, demand } = this.network;
    for (let customer = 0; customer < grid.customers; customer++) {
      if (demand[customer] === 0) continue;
      const { ends, costs } = grid.column(customer);
      for (let k = 0; k < ends.length; k++) if (costs[k] < Infinity) this.add(ends[k], customer, costs[k]);
    }
  }

  /** Adds each customer's best offers at guessed prices, and the best lanes of each depot as well. */
  addInitial(depotPrices: Float64Array, breadth: number): void {
    const { grid, demand } = this.network;
    const offers = this.addOffers(depotPrices, breadth);
    const best = new Float64Array(grid.customers).fill(-Infinity);
    for (let customer = 0; customer < grid.customers; customer++) {
      if (demand[customer] > 0 && offers.score(customer, 0) < Infinity)
        best[customer] = offers.score(customer, 0);
    }
    this.addDepotLanes(best, breadth);
  }

  /** Adds every offer that undercuts a customer's price. None can be in a pool that is optimal, unless full. */
  addUndercutting(depotPrices: Float64Array, customerPrices: Float64Array): void {
    const { grid, demand } = this.network;
    const found = new Int32Array(grid.customers);
    for (let depot = 0; depot < grid.depots; depot++) {
      const count = grid.undercuts(depot, depotPrices[depot], customerPrices, found);
      const { ends, costs } = grid.row(depot);
      for (const k of found.subarray(0, count)) {
        const isNew = demand[ends[k]] > 0 && !this.limitedLanes?.has(depot * grid.customers + ends[k]);
        if (isNew) this.add(depot, ends[k], costs[k]);
      }
    }
  }

  /** Adds each customer's best offers. With `ceilings`, only those that undercut its price. */
  addOffers(depotPrices: Float64Array, breadth: number, ceilings?: Float64Array): KBestLists {
    const { grid, demand } = this.network;
    const places = this.placesFor(grid.customers, grid.depots, breadth);
    const offers = kBestOffers(grid, depotPrices, places, { ceilings, ignored: this.limitedLanes });
    // Place by place, so that each block that the simplex prices has many customers in it.
    for (let place = 0; place < places; place++) {
      for (let customer = 0; customer < grid.customers; customer++) {
        const offer = offers.score(customer, place);
        const depot = offers.item(customer, place);
        if (offer < Infinity && demand[customer] > 0)
          this.addIfNew(depot, customer, offer + depotPrices[depot]);
      }
    }
    return offers;
  }

  /** A depot that was priced too low is on few lists, and would be left with stock that it cannot place. */
  private addDepotLanes(customerPrices: Float64Array, breadth: number): void {
    const { grid } = this.network;
    const bestLanes = new KBestLists(grid.depots, this.placesFor(grid.depots, grid.customers, breadth));
    for (let depot = 0; depot < grid.depots; depot++) {
      if (this.lanesFrom[depot] >= bestLanes.places / 2) continue;
      rankLanes(bestLanes, depot, grid.row(depot), customerPrices);
      for (let place = 0; place < bestLanes.places && bestLanes.score(depot, place) < Infinity; place++) {
        const customer = bestLanes.item(depot, place);
        this.addIfNew(depot, customer, bestLanes.score(depot, place) + customerPrices[customer]);
      }
    }
  }

  private placesFor(lists: number, items: number, breadth: number): number {
    return Math.min(Math.ceil((breadth * (lists + items)) / lists), items);
  }

  private addIfNew(depot: number, customer: number, cost: number): void {
    if (!this.arcs.has(depot, this.network.grid.depots + customer)) this.add(depot, customer, cost);
  }

  private add(depot: number, customer: number, cost: number): void {
    const { grid, limits } = this.network;
    const limit = limits.of(depot, customer);
    this.arcs.add(depot, grid.depots + customer, cost, limit);
    this.lanesFrom[depot]++;
    if (limit < Infinity) (this.limitedLanes ??= new Set()).add(depot * grid.customers + customer);
  }
}

function rankLanes(
  bestLanes: KBestLists,
  depot: number,
  { ends, costs }: AdjacentLanes,
  prices: Float64Array,
): void {
  const { bars } = bestLanes;
  for (let k = 0; k < ends.length; k++) {
    const margin = costs[k] - prices[ends[k]];
    if (margin < bars[depot]) bestLanes.enter(depot, ends[k], margin);
  }
}
