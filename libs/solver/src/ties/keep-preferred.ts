/**
 * Of all optimal plans, finds one that keeps most of the preferred flows. That is a second, smaller problem on
 * the lanes that tie: each is free up to its preferred quantity, and costs the same for every unit beyond it.
 * A lane with no preferred quantity costs a little more, so that an order that has grown is not split in vain.
 */
import type { Optimum } from '../engines/engine';
import type { StepLog } from '../engines/step-log';
import { PrimalSimplex } from '../engines/wasm/primal-simplex';
import { Workspace } from '../engines/wasm/workspace';
import { NONE, sum } from '../model/arrays';
import type { Flows, Network } from '../model/model';
import { sortLanes } from '../model/sort-lanes';
import { TiedLanes } from './tied-lanes';

/** How many more lanes a depot may list in the first round. It doubles with each. */
const FIRST_QUOTA = 8;

export const TIES_NOTE =
  'After the last step, ties between equally good lanes were settled in favour of the earlier plan.';

export function keepPreferred(network: Network, optimum: Optimum, preferred: Flows, log: StepLog): Optimum {
  if (preferred.length === 0) return optimum;
  const tied = new TiedLanes(network, optimum);
  if (tied.customers.length === 0) return optimum;
  const settle = (workspace: Workspace) => new TieBreak(network, optimum, tied, workspace).solve(preferred);
  return { ...optimum, flows: Workspace.use(network, log, settle) };
}

/** Its customers are those with tied lanes, and then one who takes the leftover stock. */
class TieBreak {
  private readonly demand: Float64Array;
  private readonly simplex: PrimalSimplex;
  /** More than the little extra can add up to round any loop of lanes. */
  private readonly newLaneCost: number;
  /** The positions of the optimum's flows that may change. */
  private readonly movable: number[];
  /** The arcs for the preferred quantities, and those for more on the same lanes. */
  private readonly keptArcs: number[] = [];
  private readonly grownArcs: number[] = [];

  constructor(
    private readonly network: Network,
    private readonly optimum: Optimum,
    private readonly tied: TiedLanes,
    workspace: Workspace,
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
    this.newLaneCost = 2 * longestPath;
    const spans = { costSpan: this.newLaneCost, priceSpan: this.newLaneCost * longestPath };
    this.simplex = new PrimalSimplex(workspace, { supply, demand, ...spans });
    prices.forEach((price, depot) => {
      if (price === idlePrice) this.simplex.add(depot, supply.length + leftover, 0, Infinity);
    });
  }

  /** The lanes of the optimum can carry whatever the greedy start leaves. Where all costs tie, few others are needed. */
  solve(preferred: Flows): Flows {
    const { depot, customer } = this.optimum.flows;
    for (const k of this.tied.movableAmong(preferred))
      this.addPreferred(preferred.depot[k], preferred.customer[k], preferred.quantity[k]);
    this.placeGreedily();
    for (const k of this.movable) this.addNew(depot[k], customer[k]);
    for (let quota = FIRST_QUOTA; ; quota *= 2) {
      const { flows, depotPrices, customerPrices } = this.simplex.optimize();
      if (!this.addHelpful(quota, depotPrices, customerPrices)) return this.restated(flows);
    }
  }

  /**
   * Places what it can without moving anything: kept units, grown orders, and then the rest wherever there is stock.
   * Left to the simplex, each of these could reprice all the customers of a depot.
   */
  private placeGreedily(): void {
    const { simplex } = this;
    for (const arc of this.keptArcs) simplex.fill(arc);
    for (const arc of this.grownArcs) simplex.fill(arc);
    this.tied.byDepot.forEach((customers, depot) => {
      for (let k = 0; k < customers.length && simplex.isOpen(depot); k++) {
        const arc = simplex.isOpen(this.nodeOf(customers[k])) ? this.addNew(depot, customers[k]) : NONE;
        if (arc !== NONE) simplex.fill(arc);
      }
    });
  }

  private nodeOf(customer: number): number {
    return this.network.grid.depots + this.tied.placeOf[customer];
  }

  private addPreferred(depot: number, customer: number, quantity: number): void {
    const limit = this.network.limits.of(depot, customer);
    const isAll = quantity >= Math.min(limit, this.demand[this.tied.placeOf[customer]]);
    if (quantity > 0)
      this.keptArcs.push(this.simplex.add(depot, this.nodeOf(customer), 0, isAll ? limit : quantity));
    if (!isAll)
      this.grownArcs.push(
        this.simplex.add(depot, this.nodeOf(customer), this.newLaneCost - 1, limit - quantity),
      );
  }

  /** Returns the new arc, or `NONE` if the lane is listed already. */
  private addNew(depot: number, customer: number): number {
    if (this.simplex.has(depot, this.nodeOf(customer))) return NONE;
    return this.simplex.add(
      depot,
      this.nodeOf(customer),
      this.newLaneCost,
      this.network.limits.of(depot, customer),
    );
  }

  /** Lists lanes that would let more be kept. False if there are none. */
  private addHelpful(quota: number, depotPrices: Float64Array, customerPrices: Float64Array): boolean {
    const { byDepot, placeOf } = this.tied;
    let added = 0;
    byDepot.forEach((customers, depot) => {
      for (let k = 0, enough = added + quota; k < customers.length && added < enough; k++) {
        const helps = depotPrices[depot] + customerPrices[placeOf[customers[k]]] > this.newLaneCost;
        if (helps && this.addNew(depot, customers[k]) !== NONE) added++;
      }
    });
    return added > 0;
  }

  private restated({ depot, customer, quantity, length }: Flows): Flows {
    const { grid } = this.network;
    const { customers } = this.tied;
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
