import { filled, NONE, Slice, unset, zeros } from '../arrays';
import { Grid } from '../grid';
import { KBestLists } from '../k-best-lists';
import { Offers } from '../offers';
import { Problem } from '../problem';
import { ArcPool } from './arc-pool';

/**
 * Chooses the lanes that go into the simplex method's pool. A `breadth` is a number of lanes per depot and
 * customer. Customers with no demand get none.
 */
export class Shortlist {
  private readonly grid: Grid;
  private readonly lanesFrom: Slice<i32>;
  /** For each node, a customer that it is known to have a listed lane to. */
  private readonly listedTo: Slice<i32>;

  constructor(
    private readonly problem: Problem,
    private readonly arcs: ArcPool,
  ) {
    const grid = problem.grid;
    this.grid = grid;
    this.lanesFrom = zeros<i32>(grid.depots);
    this.listedTo = filled<i32>(grid.depots + grid.customers + 1, NONE);
  }

  /** Adds each customer's best offers at guessed prices, and the best lanes of each depot as well. */
  addInitial(depotPrices: Slice<f64>, breadth: i32): void {
    const customers = this.grid.customers;
    const best = this.addOffers(depotPrices, filled<f64>(customers, Infinity), breadth);
    const customerPrices = unset<f64>(customers);
    for (let customer = 0; customer < customers; customer++)
      customerPrices[customer] = best.item(customer, 0) === NONE ? -Infinity : best.score(customer, 0);
    this.addDepotLanes(customerPrices, breadth);
  }

  /** Adds every offer that undercuts a customer's price. */
  addUndercutting(depotPrices: Slice<f64>, customerPrices: Slice<f64>): void {
    const offers = new Offers(this.grid, depotPrices);
    for (let customer = 0; customer < this.grid.customers; customer++) {
      const depots = this.grid.depotsOf(customer);
      const count = this.findUnlisted(offers, customer, customerPrices[customer]);
      for (let k = 0; k < count; k++) this.add(depots[offers.found[k]], customer);
    }
  }

  /** Adds the best of each customer's offers that undercut its price. It may miss some. */
  addOffers(depotPrices: Slice<f64>, customerPrices: Slice<f64>, breadth: i32): KBestLists {
    const grid = this.grid;
    const offers = new Offers(grid, depotPrices);
    const best = new KBestLists(grid.customers, this.placesFor(grid.customers, grid.depots, breadth));
    for (let customer = 0; customer < grid.customers; customer++) {
      const depots = grid.depotsOf(customer);
      const costs = grid.costsOf(customer);
      const bar = min(customerPrices[customer], offers.barFor(customer, best.places));
      for (let k = 0, count = this.findUnlisted(offers, customer, bar); k < count; k++) {
        const at = offers.found[k];
        best.enter(customer, depots[at], f64(costs[at]) - depotPrices[depots[at]]);
      }
    }
    // Place by place, so that each block that the simplex prices has many customers in it.
    for (let place = 0; place < best.places; place++) {
      for (let customer = 0; customer < grid.customers; customer++) {
        if (best.item(customer, place) !== NONE) this.add(best.item(customer, place), customer);
      }
    }
    return best;
  }

  /** A depot that was priced too low is on few lists, and would be left with stock that it cannot place. */
  private addDepotLanes(customerPrices: Slice<f64>, breadth: i32): void {
    const grid = this.grid;
    const best = new KBestLists(grid.depots, this.placesFor(grid.depots, grid.customers, breadth));
    // What a lane's cost less its customer's price must be below serves as its depot's price.
    const bars = unset<f64>(grid.depots);
    for (let depot = 0; depot < grid.depots; depot++)
      bars[depot] = 2 * this.lanesFrom[depot] < best.places ? this.problem.costSpan + 1 : -Infinity;
    const offers = new Offers(grid, bars);
    for (let customer = 0; customer < grid.customers; customer++) {
      const depots = grid.depotsOf(customer);
      const costs = grid.costsOf(customer);
      for (let k = 0, count = offers.findBelow(customer, customerPrices[customer]); k < count; k++) {
        const at = offers.found[k];
        best.enter(depots[at], customer, f64(costs[at]) - customerPrices[customer]);
        offers.lowerPrice(depots[at], best.bar(depots[at]));
      }
    }
    for (let place = 0; place < best.places; place++) {
      for (let depot = 0; depot < grid.depots; depot++) {
        const customer = best.item(depot, place);
        if (customer !== NONE && !this.arcs.has(depot, grid.depots + customer)) this.add(depot, customer);
      }
    }
  }

  /** Leaves out the lanes that are in the pool. Those that are full would go on looking like the best offers. */
  private findUnlisted(offers: Offers, customer: i32, bar: f64): i32 {
    const count = this.problem.demand[customer] > 0 ? offers.findBelow(customer, bar) : 0;
    if (count === 0) return 0;
    const arcs = this.arcs;
    for (let arc = arcs.firstInto[this.grid.depots + customer]; arc !== NONE; arc = arcs.nextInto[arc])
      this.listedTo[arcs.tail[arc]] = customer;
    const depots = this.grid.depotsOf(customer);
    const found = offers.found;
    let kept = 0;
    for (let k = 0; k < count; k++)
      if (this.listedTo[depots[found[k]]] !== customer) found[kept++] = found[k];
    return kept;
  }

  private placesFor(lists: i32, items: i32, breadth: i32): i32 {
    const even = ceil((f64(breadth) * (lists + items)) / lists);
    return max(1, i32(min(even, f64(items))));
  }

  private add(depot: i32, customer: i32): void {
    const cost = i64(this.grid.cost(depot, customer));
    this.arcs.add(depot, this.grid.depots + customer, cost, this.problem.limit(depot, customer));
    this.lanesFrom[depot]++;
  }
}
