/**
 * Maximum flow by shortest augmenting paths, one customer at a time. What a customer has been given is
 * rerouted but never taken away, so serving them in order of priority is optimal.
 *
 * Depots are nodes 0 to m − 1 and customers follow. A search runs against the goods: from a customer to a
 * depot whose lane has room, and from an empty depot to a customer it already supplies. `distance` never
 * overstates the steps from a node to stock. Stock only shrinks, so it stays valid from one customer to
 * the next, and all searches together cost about as much as one maximum flow.
 */
import { NONE } from '../model/arrays';
import type { Grid } from '../model/grid';
import type { LaneLimits } from '../model/lane-limits';
import type { Network } from '../model/model';
import { Deliveries } from './deliveries';

/** No stock can be reached. */
const UNREACHABLE = 2 ** 29;
/** Unreachable, and already listed in a cut. */
const SEALED = 2 ** 30;
/** How many relabels may pass, for each node, before the distances are measured afresh. */
const RELABELS_PER_NODE = 4;

export class MaxFlow {
  private readonly grid: Grid;
  private readonly limits: LaneLimits;
  private readonly depots: number;
  private readonly stock: Float64Array;
  private readonly deliveries: Deliveries;
  private readonly distance: Int32Array;
  private readonly nodesAt: Int32Array;
  /** How many of a node's neighbours have been ruled out at its present distance. */
  private readonly currentArc: Int32Array;
  private sealedDepots = 0;
  private relabels = 0;

  constructor({ supply, grid, limits }: Pick<Network, 'supply' | 'grid' | 'limits'>) {
    const nodes = grid.depots + grid.customers;
    this.grid = grid;
    this.limits = limits;
    this.depots = grid.depots;
    this.stock = supply.slice();
    this.deliveries = new Deliveries(grid.depots, grid.customers);
    this.distance = new Int32Array(nodes).fill(1, grid.depots);
    this.nodesAt = new Int32Array(nodes + 3);
    this.nodesAt.set([grid.depots, grid.customers]);
    this.currentArc = new Int32Array(nodes);
  }

  /** Gives the customer as much of `wanted` as can reach it, and returns that amount. */
  serve(customer: number, wanted: number): number {
    let given = 0;
    while (given < wanted) {
      const path = this.pathToStock(this.depots + customer);
      if (!path) break;
      given += this.send(path, wanted - given);
    }
    return given;
  }

  /** Takes all that a short customer could draw on out of later searches, and lists what is new in it. */
  sealCutAround(customer: number): { depots: number[]; customers: number[] } {
    const cut = { depots: [] as number[], customers: [customer] };
    this.seal(this.depots + customer);
    for (const member of cut.customers) {
      if (this.sealedDepots === this.depots) break;
      for (const depot of this.grid.depotsOf(member)) {
        if (this.distance[depot] === SEALED || this.room(depot, member) === 0) continue;
        this.seal(depot);
        this.sealedDepots++;
        cut.depots.push(depot);
        for (const { customer: rival, quantity } of this.deliveries.from[depot]) {
          if (quantity === 0 || this.distance[this.depots + rival] === SEALED) continue;
          this.seal(this.depots + rival);
          cut.customers.push(rival);
        }
      }
    }
    return cut;
  }

  private seal(node: number): void {
    if (this.distance[node] < UNREACHABLE) this.nodesAt[this.distance[node]]--;
    this.distance[node] = SEALED;
  }

  /** Customer, depot, customer, ... ending at a depot with stock. */
  private pathToStock(start: number): number[] | undefined {
    const path = [start];
    while (this.distance[start] < UNREACHABLE) {
      const node = path[path.length - 1];
      if (node < this.depots && this.stock[node] > 0) return path;
      const next = node < this.depots ? this.admissibleCustomer(node) : this.admissibleDepot(node);
      if (next !== NONE) path.push(next);
      else if (!this.relabel(node)) return undefined;
      else if (++this.relabels > RELABELS_PER_NODE * this.distance.length) {
        this.relabelAll();
        path.length = 1;
      } else if (node !== start) path.pop();
    }
    return undefined;
  }

  private admissibleDepot(node: number): number {
    const { distance, currentArc } = this;
    const customer = node - this.depots;
    const depots = this.grid.depotsOf(customer);
    const wanted = distance[node] - 1;
    // Each customer starts at a different depot, so that stock runs down evenly and paths stay short.
    for (let k = currentArc[node], at = (customer + k) % depots.length; k < depots.length; k++) {
      if (distance[depots[at]] === wanted && this.room(depots[at], customer) > 0) {
        currentArc[node] = k;
        return depots[at];
      }
      if (++at === depots.length) at = 0;
    }
    return NONE;
  }

  private admissibleCustomer(depot: number): number {
    const { distance, currentArc } = this;
    const deliveries = this.deliveries.from[depot];
    for (; currentArc[depot] < deliveries.length; currentArc[depot]++) {
      const { customer, quantity } = deliveries[currentArc[depot]];
      const node = this.depots + customer;
      if (quantity > 0 && distance[node] === distance[depot] - 1) return node;
    }
    return NONE;
  }

  /** False if that would leave a distance with no node, which every path from further away must cross. */
  private relabel(node: number): boolean {
    const { distance, nodesAt } = this;
    const present = distance[node];
    if (nodesAt[present] === 1 || present >= distance.length) return false;
    // Depots lie at even distances and customers at odd ones.
    nodesAt[present]--;
    nodesAt[present + 2]++;
    distance[node] = present + 2;
    this.currentArc[node] = 0;
    return true;
  }

  /** Raising distances two at a time is slow along a long chain, so now and then they are made exact. */
  private relabelAll(): void {
    const { distance, nodesAt, depots } = this;
    const queue: number[] = [];
    const reach = (node: number, steps: number) => {
      distance[node] = steps;
      nodesAt[steps]++;
      queue.push(node);
    };
    nodesAt.fill(0);
    for (let node = 0; node < distance.length; node++) {
      if (node < depots && this.stock[node] > 0) reach(node, 0);
      else if (distance[node] !== SEALED) distance[node] = UNREACHABLE;
    }
    for (const node of queue) {
      if (node < depots) {
        for (const customer of this.grid.row(node).ends) {
          if (distance[depots + customer] === UNREACHABLE && this.room(node, customer) > 0)
            reach(depots + customer, distance[node] + 1);
        }
      } else {
        for (let delivery = this.deliveries.to[node - depots]; delivery; delivery = delivery.next) {
          if (distance[delivery.depot] === UNREACHABLE && delivery.quantity > 0)
            reach(delivery.depot, distance[node] + 1);
        }
      }
    }
    this.currentArc.fill(0);
    this.relabels = 0;
  }

  private send(path: number[], wanted: number): number {
    const { deliveries, depots } = this;
    const source = path[path.length - 1];
    let amount = Math.min(wanted, this.stock[source]);
    for (let k = 1; k < path.length; k += 2) {
      amount = Math.min(amount, this.room(path[k], path[k - 1] - depots));
      if (k + 1 < path.length) amount = Math.min(amount, deliveries.carried(path[k], path[k + 1] - depots));
    }
    for (let k = 1; k < path.length; k += 2) {
      deliveries.add(path[k], path[k - 1] - depots, amount);
      if (k + 1 < path.length) deliveries.add(path[k], path[k + 1] - depots, -amount);
    }
    this.stock[source] -= amount;
    return amount;
  }

  private room(depot: number, customer: number): number {
    if (this.grid.cost(depot, customer) === Infinity) return 0;
    const limit = this.limits.of(depot, customer);
    return limit === Infinity ? limit : limit - this.deliveries.carried(depot, customer);
  }
}
