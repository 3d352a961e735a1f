/**
 * Of all optimal plans, finds one that keeps most of the preferred flows. That is a second, smaller problem on
 * the lanes that tie: each is free up to its preferred quantity, and costs the same for every unit beyond it.
 * A lane with no preferred quantity costs a little more, so that an order that has grown is not split in vain.
 */
import type { Optimum } from '../engines/engine';
import { ArcPool } from '../engines/network/arc-pool';
import { PrimalSimplex } from '../engines/network/primal-simplex';
import type { StepLog } from '../engines/step-log';
import { sum } from '../model/arrays';
import type { Flows, Network } from '../model/model';
import { sortLanes } from '../model/sort-lanes';
import { TiedLanes } from './tied-lanes';

/** How many more lanes a depot may list in the first round. It doubles with each. */
const FIRST_QUOTA = 8;

export const TIES_NOTE =
  'After the last step, ties between equally good lanes were settled in favour of the earlier plan.';

export function keepPreferred(network: Network, optimum: Optimum, preferred: Flows, log: StepLog): Optimum {
  if (preferred.length === 0) return optimum;
  const tied = new TiedLanes(network.grid, optimum);
  if (tied.customers.length === 0) return optimum;
  return { ...optimum, flows: new TieBreak(network, optimum, tied, log).solve(preferred) };
}

/** Its customers are those with tied lanes, and then one who takes the leftover stock. */
class TieBreak {
  private readonly demand: Float64Array;
  private readonly arcs: ArcPool;
  private readonly simplex: PrimalSimplex;
  /** More than the little extra can add up to round any loop of lanes. */
  private readonly newLaneCost: number;
  /** The positions of the optimum's flows that may change. */
  private readonly movable: number[];

  constructor(
    private readonly network: Network,
    private readonly optimum: Optimum,
    private readonly tied: TiedLanes,
    log: StepLog,
  ) {
    const { flows, prices } = optimum;
    const leftover = tied.customers.length;
    const supply = leftoverOf(network.supply, flows);
    const idlePrice = prices[supply.findIndex((left) => left > 0)];
    const demand = (this.demand = new Float64Array(leftover + 1));
    demand[leftover] = sum(supply);
    this.movable = tied.movableAmong(flows);
    for (const k of this.movable) {
      supply[flows.depot[k]] += flows.quantity[k];
      demand[tied.placeOf[flows.customer[k]]] += flows.quantity[k];
    }

    const longestPath = Math.min(supply.length, demand.length) + 1;
    const nodes = supply.length + demand.length + 1;
    this.newLaneCost = 2 * longestPath;
    this.arcs = new ArcPool(nodes, 3 * nodes);
    const spans = { costSpan: this.newLaneCost, priceSpan: this.newLaneCost * longestPath };
    this.simplex = new PrimalSimplex({ supply, demand, ...spans }, this.arcs, log);
    prices.forEach((price, depot) => {
      if (price === idlePrice) this.arcs.add(depot, supply.length + leftover, 0, Infinity);
    });
  }

  /** The lanes of the optimum can carry whatever the greedy start leaves. Where all costs tie, few others are needed. */
  solve(preferred: Flows): Flows {
    const { depot, customer } = this.optimum.flows;
    const firstPreferred = this.arcs.size;
    for (const k of this.tied.movableAmong(preferred))
      this.addPreferred(preferred.depot[k], preferred.customer[k], preferred.quantity[k]);
    this.placeGreedily(firstPreferred);
    for (const k of this.movable) this.addNew(depot[k], customer[k]);
    let quota = FIRST_QUOTA / 2;
    do this.simplex.optimize();
    while (this.addHelpful((quota *= 2)));
    return this.flows();
  }

  /**
   * Places what it can without moving anything: kept units, grown orders, and then the rest wherever there is stock.
   * Left to the simplex, each of these could reprice all the customers of a depot.
   */
  private placeGreedily(firstPreferred: number): void {
    const { arcs, simplex } = this;
    for (const cost of [0, this.newLaneCost - 1]) {
      for (let arc = firstPreferred; arc < arcs.size; arc++) if (arcs.cost[arc] === cost) this.fill(arc);
    }
    this.tied.byDepot.forEach((customers, depot) => {
      for (let k = 0; k < customers.length && simplex.usesArtificialArc(depot); k++) {
        if (simplex.usesArtificialArc(this.nodeOf(customers[k])) && this.addNew(depot, customers[k]))
          this.fill(arcs.size - 1);
      }
    });
  }

  private fill(arc: number): void {
    const { arcs, simplex } = this;
    if (simplex.usesArtificialArc(arcs.tail[arc]) && simplex.usesArtificialArc(arcs.head[arc]))
      simplex.pivotIfEligible(arc);
  }

  private nodeOf(customer: number): number {
    return this.network.grid.depots + this.tied.placeOf[customer];
  }

  private addPreferred(depot: number, customer: number, quantity: number): void {
    const limit = this.network.limits.of(depot, customer);
    const isAll = quantity >= Math.min(limit, this.demand[this.tied.placeOf[customer]]);
    if (quantity > 0) this.arcs.add(depot, this.nodeOf(customer), 0, isAll ? limit : quantity);
    if (!isAll) this.arcs.add(depot, this.nodeOf(customer), this.newLaneCost - 1, limit - quantity);
  }

  /** False if the lane is listed already. */
  private addNew(depot: number, customer: number): boolean {
    if (this.arcs.has(depot, this.nodeOf(customer))) return false;
    this.arcs.add(depot, this.nodeOf(customer), this.newLaneCost, this.network.limits.of(depot, customer));
    return true;
  }

  /** Lists lanes that would let more be kept. False if there are none. */
  private addHelpful(quota: number): boolean {
    const { arcs, newLaneCost } = this;
    const { byDepot, placeOf } = this.tied;
    const depotPrices = this.simplex.depotPrices();
    const customerPrices = this.simplex.customerPrices();
    const before = arcs.size;
    byDepot.forEach((customers, depot) => {
      for (let k = 0, enough = arcs.size + quota; k < customers.length && arcs.size < enough; k++) {
        if (depotPrices[depot] + customerPrices[placeOf[customers[k]]] > newLaneCost)
          this.addNew(depot, customers[k]);
      }
    });
    return arcs.size > before;
  }

  private flows(): Flows {
    const { grid } = this.network;
    const { customers } = this.tied;
    const { depot, customer, quantity, length } = this.simplex.flows();
    const flows = this.optimum.flows.without(this.movable, length);
    const order = sortLanes(
      depot.subarray(0, length),
      grid.depots,
      customer.subarray(0, length),
      customers.length + 1,
    );
    for (let k = 0, load = 0; k < length; k++) {
      const arc = order[k];
      const next = order[k + 1];
      load += quantity[arc];
      if (k + 1 < length && depot[next] === depot[arc] && customer[next] === customer[arc]) continue;
      const served = customers.at(customer[arc]);
      if (served !== undefined) flows.add(depot[arc], served, load, grid.cost(depot[arc], served));
      load = 0;
    }
    return flows;
  }
}

function leftoverOf(supply: Float64Array, { depot, quantity, length }: Flows): Float64Array {
  const leftover = supply.slice();
  for (let k = 0; k < length; k++) leftover[depot[k]] -= quantity[k];
  return leftover;
}
