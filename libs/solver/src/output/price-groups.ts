/**
 * Lanes that carry something, and could carry more, tie prices together into groups that can only move as
 * one. A group can rise until one of its depots reaches zero, or undercuts another group at a customer.
 * That is a shortest-path problem over the groups, with reduced costs as lengths.
 */
import type { Optimum } from '../engines/engine';
import { customerPricesOf, undercuttingLanes } from '../engines/optimal-prices';
import { maximum, minimum, sequence } from '../model/arrays';
import { MinHeap } from '../model/min-heap';
import type { Network } from '../model/model';

export class PriceGroups {
  /** Depots are nodes 0 to m − 1 and customers follow. A group is named after one of its nodes. */
  private readonly group: Int32Array;
  private readonly depotPrices: Float64Array;
  /** -Infinity for a customer with no delivery, who holds no depot back. */
  private readonly customerPrices: Float64Array;
  private readonly ships: Uint8Array;
  /** For each depot that has any, the costs of its full lanes by customer. */
  private readonly fullLanes = new Map<number, Map<number, number>>();
  /** How far each group may rise. */
  private readonly rise: Float64Array;
  /** Linked lists of "this group may rise at most `slack` more than that one". */
  private readonly firstBound: Int32Array;
  private readonly bounds = { next: [] as number[], group: [] as number[], slack: [] as number[] };

  constructor(
    private readonly network: Network,
    optimum: Optimum,
  ) {
    const { flows, prices } = optimum;
    const { depots, customers } = network.grid;
    this.group = sequence(depots + customers);
    this.depotPrices = prices;
    this.customerPrices = customerPricesOf(flows, prices, customers);
    this.ships = new Uint8Array(depots);
    this.rise = new Float64Array(depots + customers).fill(Infinity);
    this.firstBound = new Int32Array(depots + customers).fill(-1);
    for (let k = 0; k < flows.length; k++)
      this.addFlow(flows.depot[k], flows.customer[k], flows.quantity[k], flows.cost[k]);
    for (let node = 0; node < this.group.length; node++) this.group[node] = this.find(node);
  }

  /** The highest optimal prices of the first `realDepots` depots. */
  raise(realDepots: number): Float64Array {
    const { group, rise, depotPrices, ships } = this;
    let highest = -Infinity;
    for (let depot = 0; depot < realDepots; depot++)
      if (ships[depot]) highest = Math.max(highest, depotPrices[depot]);
    if (highest === -Infinity) return new Float64Array(realDepots);

    for (let depot = 0; depot < realDepots; depot++) {
      rise[group[depot]] = Math.min(rise[group[depot]], -depotPrices[depot]);
    }
    this.boundByFullLanes();
    // The tightest lanes usually decide. Looking at them first spares listing a bound for every other lane.
    const spread = highest - minimum(depotPrices);
    let searched = 0;
    for (const maxSlack of [1, Math.ceil(spread / 64), Infinity]) {
      if (maxSlack <= searched) continue;
      const reach = depotPrices.map((price, depot) => {
        // No group rises less than the highest depot's, so only slack below the difference can hold it back.
        const headroom = rise[group[depot]] + highest;
        const unsearched = headroom > searched || (searched === 0 && !ships[depot]);
        return unsearched ? price + Math.min(headroom, maxSlack) : -Infinity;
      });
      if (maximum(reach) > -Infinity) this.listBounds(reach);
      this.findShortestPaths();
      searched = maxSlack;
    }
    return depotPrices.slice(0, realDepots).map((price, depot) => price + rise[group[depot]]);
  }

  private addFlow(depot: number, customer: number, quantity: number, cost: number): void {
    const { network } = this;
    this.ships[depot] = 1;
    if (quantity < network.limits.withMoreSupply(depot, customer)) {
      this.group[this.find(network.grid.depots + customer)] = this.find(depot);
      return;
    }
    this.fullLanes.set(depot, (this.fullLanes.get(depot) ?? new Map<number, number>()).set(customer, cost));
  }

  private find(node: number): number {
    const { group } = this;
    while (group[node] !== node) node = group[node] = group[group[node]];
    return node;
  }

  /** Lists a bound for each lane on which its depot would undercut another group, at these higher prices. */
  private listBounds(reach: Float64Array): void {
    const { group, depotPrices, customerPrices } = this;
    const { depot, customer, cost, length } = undercuttingLanes(this.network, reach, customerPrices);
    for (let k = 0; k < length; k++) {
      const other = group[reach.length + customer[k]];
      if (other === group[depot[k]] || this.fullLanes.get(depot[k])?.has(customer[k])) continue;
      this.addBound(other, group[depot[k]], cost[k] - customerPrices[customer[k]] - depotPrices[depot[k]]);
    }
  }

  /** A full lane must stay at least as cheap as its customer's price. */
  private boundByFullLanes(): void {
    const { group } = this;
    for (const [depot, lanes] of this.fullLanes) {
      for (const [customer, cost] of lanes) {
        const slack = this.customerPrices[customer] + this.depotPrices[depot] - cost;
        this.addBound(group[depot], group[this.ships.length + customer], slack);
      }
    }
  }

  private addBound(from: number, to: number, slack: number): void {
    const { bounds } = this;
    const latest = this.firstBound[from];
    if (latest >= 0 && bounds.group[latest] === to) {
      bounds.slack[latest] = Math.min(bounds.slack[latest], slack);
      return;
    }
    this.firstBound[from] = bounds.next.push(latest) - 1;
    bounds.group.push(to);
    bounds.slack.push(slack);
  }

  /** Dijkstra's method. Only an idle depot can have a negative slack, and nothing depends on its rise. */
  private findShortestPaths(): void {
    const { rise, bounds } = this;
    const queue = new MinHeap(this.ships.length);
    for (let group = 0; group < rise.length; group++)
      if (rise[group] < Infinity) queue.push(rise[group], group);
    while (queue.size > 0) {
      const { top: from, topKey: risen } = queue;
      queue.pop();
      if (risen > rise[from]) continue;
      for (let bound = this.firstBound[from]; bound >= 0; bound = bounds.next[bound]) {
        const to = bounds.group[bound];
        if (risen + bounds.slack[bound] >= rise[to]) continue;
        rise[to] = risen + bounds.slack[bound];
        queue.push(rise[to], to);
      }
    }
  }
}
