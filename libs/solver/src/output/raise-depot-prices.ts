/**
 * Lanes that carry something, and could carry more, tie prices together into groups that can only move as
 * one. A group can rise until one of its depots reaches zero, or undercuts another group at a customer.
 * That is a shortest-path problem over the groups, with reduced costs as lengths.
 */
import type { Optimum } from '../engines/engine';
import { sequence } from '../model/grid';
import { MinHeap } from '../model/min-heap';
import type { Network } from '../model/model';

/** The highest optimal prices of the first `realDepots` depots. `costs` are those of the flows. */
export function raiseDepotPrices(
  network: Network,
  realDepots: number,
  optimum: Optimum,
  costs: Float64Array,
): Float64Array {
  return new PriceGroups(network, optimum, costs).raise(realDepots);
}

class PriceGroups {
  /** Depots are nodes 0 to m − 1 and customers follow. A group is named after one of its nodes. */
  private readonly group: Int32Array;
  private readonly depotPrices: Float64Array;
  /** -Infinity for a customer with no delivery, who holds no depot back. */
  private readonly customerPrices: Float64Array;
  private readonly ships: Uint8Array;
  private readonly fullLanes = new Map<number, { customer: number; cost: number }[]>();
  /** How far each group may rise. */
  private readonly rise: Float64Array;
  /** Linked lists of "this group may rise at most `slack` more than that one". */
  private readonly firstBound: Int32Array;
  private readonly bounds = { next: [] as number[], group: [] as number[], slack: [] as number[] };

  constructor(
    private readonly network: Network,
    { flows, prices }: Optimum,
    costs: Float64Array,
  ) {
    const { depots, customers } = network.grid;
    this.group = sequence(depots + customers);
    this.depotPrices = prices.slice();
    this.customerPrices = new Float64Array(customers).fill(-Infinity);
    this.ships = new Uint8Array(depots);
    this.rise = new Float64Array(depots + customers).fill(Infinity);
    this.firstBound = new Int32Array(depots + customers).fill(-1);
    for (let k = 0; k < flows.length; k++)
      this.addFlow(flows.depot[k], flows.customer[k], flows.quantity[k], costs[k]);
    for (let node = 0; node < this.group.length; node++) this.group[node] = this.find(node);
  }

  raise(realDepots: number): Float64Array {
    const { group, rise, depotPrices, ships } = this;
    let highest = -Infinity;
    for (let depot = 0; depot < realDepots; depot++)
      if (ships[depot]) highest = Math.max(highest, depotPrices[depot]);
    if (highest === -Infinity) return new Float64Array(realDepots);

    for (let depot = 0; depot < realDepots; depot++) {
      rise[group[depot]] = Math.min(rise[group[depot]], -depotPrices[depot]);
    }
    // No group rises less than the highest depot's, so a group at that floor needs no further look.
    for (let depot = 0; depot < ships.length; depot++) {
      const mayBeHeld = !ships[depot] || rise[group[depot]] > -highest;
      if (mayBeHeld) this.listBounds(depot, -highest);
    }
    this.boundByFullLanes();
    this.settle();
    return depotPrices.slice(0, realDepots).map((price, depot) => price + rise[group[depot]]);
  }

  private addFlow(depot: number, customer: number, quantity: number, cost: number): void {
    const { customerPrices, network } = this;
    this.ships[depot] = 1;
    customerPrices[customer] = Math.max(customerPrices[customer], cost - this.depotPrices[depot]);
    if (quantity < network.limits.withMoreSupply(depot, customer)) {
      this.group[this.find(network.grid.depots + customer)] = this.find(depot);
      return;
    }
    const full = this.fullLanes.get(depot) ?? [];
    this.fullLanes.set(depot, full);
    full.push({ customer, cost });
  }

  private find(node: number): number {
    const { group } = this;
    while (group[node] !== node) node = group[node] = group[group[node]];
    return node;
  }

  private listBounds(depot: number, leastRise: number): void {
    const { group, customerPrices } = this;
    const { ends, costs } = this.network.grid.row(depot);
    const depots = this.ships.length;
    const own = group[depot];
    const price = this.depotPrices[depot];
    const tooSlack = this.rise[own] - leastRise;
    const full =
      this.fullLanes.has(depot) && new Set(this.fullLanes.get(depot)?.map(({ customer }) => customer));
    for (let k = 0; k < ends.length; k++) {
      const slack = costs[k] - customerPrices[ends[k]] - price;
      if (!(slack < tooSlack)) continue;
      const other = group[depots + ends[k]];
      if (other !== own && !(full && full.has(ends[k]))) this.addBound(other, own, slack);
    }
  }

  /** A full lane must stay at least as cheap as its customer's price. */
  private boundByFullLanes(): void {
    const { group } = this;
    for (const [depot, lanes] of this.fullLanes) {
      for (const { customer, cost } of lanes) {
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
  private settle(): void {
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
