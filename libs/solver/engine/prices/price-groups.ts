/**
 * Lanes that carry something, and could carry more, tie prices together into groups that can only move as
 * one. A group can rise until one of its depots reaches zero, or undercuts another group at a customer.
 * That is a shortest-path problem over the groups, with reduced costs as lengths, for Dijkstra's method.
 */
import { filled, NONE, sequence, Slice, zeros } from '../arrays';
import { Chains } from '../chains';
import { FAR } from '../cost';
import { Flows } from '../flows';
import { Grid } from '../grid';
import { NodeHeap } from '../node-heap';
import { Offers } from '../offers';
import { customerPricesOf } from './customer-prices';

export class PriceGroups {
  /** Depots are nodes 0 to m − 1 and customers follow. A group is named after one of its nodes. */
  private readonly group: Slice<i32>;
  private readonly members: Chains;
  private readonly customerPrices: Slice<f64>;
  private readonly ships: Slice<bool>;
  /** The flows that fill their lanes, by depot and by customer. */
  private readonly fullFrom: Chains;
  private readonly fullInto: Chains;
  /** For each depot, the last customer looked at to whom its lane is full. */
  private readonly fullTo: Slice<i32>;
  /** How far each group may rise. */
  private readonly rise: Slice<f64>;
  private readonly queue: NodeHeap;

  /** `isFull` marks the flows that fill their lanes, and is absent if none does. Balancing depots follow the real ones. */
  constructor(
    private readonly grid: Grid,
    private readonly realDepots: i32,
    private readonly flows: Flows,
    isFull: Slice<bool> | null,
    private readonly prices: Slice<f64>,
  ) {
    const nodes = grid.depots + grid.customers;
    this.group = sequence(nodes);
    this.members = new Chains(nodes, nodes);
    this.customerPrices = customerPricesOf(flows, prices, grid.depots, grid.customers);
    this.ships = zeros<bool>(grid.depots);
    this.fullFrom = new Chains(grid.depots, isFull ? flows.length : 0);
    this.fullInto = new Chains(grid.customers, isFull ? flows.length : 0);
    this.fullTo = filled<i32>(grid.depots, NONE);
    this.rise = filled<f64>(nodes, Infinity);
    this.queue = new NodeHeap(nodes);
    for (let k = 0; k < flows.length; k++) this.addFlow(k, isFull ? isFull[k] : false);
    for (let node = nodes - 1; node >= 0; node--) {
      this.group[node] = this.find(node);
      this.members.add(this.group[node], node);
    }
  }

  /** The highest optimal prices of the real depots. */
  raise(): Slice<f64> {
    for (let depot = 0; depot < this.realDepots; depot++) this.bound(depot, -this.prices[depot]);
    const raised = filled<f64>(this.grid.depots, -Infinity);
    for (let depot = 0; depot < this.realDepots; depot++) raised[depot] = this.priceOf(depot);
    const offers = new Offers(this.grid, raised);
    for (let unsettled = this.realDepots; this.queue.size > 0;) {
      const group = this.queue.pop();
      unsettled -= this.settleDepots(group, offers);
      if (unsettled === 0) break;
      for (let node = this.members.first[group]; node !== NONE; node = this.members.next[node])
        if (node >= this.grid.depots) this.boundByCustomer(node - this.grid.depots, this.rise[group], offers);
    }
    for (let depot = 0; depot < this.realDepots; depot++) raised[depot] = this.priceOf(depot);
    return raised;
  }

  private addFlow(flow: i32, isFull: bool): void {
    const depot = this.flows.depot[flow];
    const customer = this.flows.customer[flow];
    this.ships[depot] = true;
    if (isFull) {
      this.fullFrom.add(depot, flow);
      this.fullInto.add(customer, flow);
    } else this.group[this.find(this.grid.depots + customer)] = this.find(depot);
  }

  private find(node: i32): i32 {
    const group = this.group;
    while (group[node] !== node) {
      group[node] = group[group[node]];
      node = group[node];
    }
    return node;
  }

  private priceOf(depot: i32): f64 {
    return this.prices[depot] + this.rise[this.group[depot]];
  }

  /** Only an idle depot can have a negative slack. Nothing depends on its rise, so it is never settled. */
  private bound(node: i32, rise: f64): void {
    const group = this.group[node];
    if (rise >= this.rise[group]) return;
    this.rise[group] = rise;
    if (node >= this.grid.depots || this.ships[node]) this.queue.lower(group, rise);
  }

  /** Returns how many real depots the group has. A full lane must stay at least as cheap as its customer's price. */
  private settleDepots(group: i32, offers: Offers): i32 {
    const depots = this.grid.depots;
    let real = 0;
    for (let depot = this.members.first[group]; u32(depot) < u32(depots); depot = this.members.next[depot]) {
      real += i32(depot < this.realDepots);
      offers.lowerPrice(depot, this.priceOf(depot));
      for (let flow = this.fullFrom.first[depot]; flow !== NONE; flow = this.fullFrom.next[flow]) {
        const customer = this.flows.customer[flow];
        const slack = this.customerPrices[customer] + this.prices[depot] - this.flows.cost[flow];
        this.bound(depots + customer, this.rise[group] + slack);
      }
    }
    return real;
  }

  /** No depot whose lane has room may undercut the customer's price, now that it is final. */
  private boundByCustomer(customer: i32, fall: f64, offers: Offers): void {
    const grid = this.grid;
    const price = this.customerPrices[customer] - fall;
    for (let flow = this.fullInto.first[customer]; flow !== NONE; flow = this.fullInto.next[flow])
      this.fullTo[this.flows.depot[flow]] = customer;
    for (let k = 0, count = offers.findBelow(customer, price); k < count; k++) {
      const depot = grid.depotsOf(customer)[offers.found[k]];
      if (this.fullTo[depot] === customer) continue;
      this.bound(depot, f64(grid.costsOf(customer)[offers.found[k]]) - price - this.prices[depot]);
      offers.lowerPrice(depot, this.priceOf(depot));
    }
    // A balancing depot may rise above zero, so it has no price to be sifted by.
    for (let depot = this.realDepots; depot < grid.depots; depot++) {
      const cost = grid.cost(depot, customer);
      if (cost < FAR) this.bound(depot, f64(cost) - price - this.prices[depot]);
    }
  }
}
