import { filled, NONE, Slice, unset, zeros } from '../arrays';
import { Grid } from '../grid';
import { KBestLists } from '../k-best-lists';
import { Offers } from '../offers';
import { Problem } from '../problem';
import { ArcPool } from './arc-pool';

/**
 * Chooses the lanes that go into the simplex method's pool. A `breadth` is a number of lanes per depot and
 * customer. Depots with no supply and customers with no demand get none.
 */
/** Up to this breadth, listing them all is faster than choosing. */
const SMALL_BREADTH = 16;

export class Shortlist {
  /** How far a customer's best offer is ahead of its next, on average, at the guessed prices. */
  usualLead: f64 = 0;
  private isComplete: bool = false;
  private readonly grid: Grid;
  private readonly lanesFrom: Slice<i32>;
  /** For each node, the last visit to a customer at which it had a listed lane to that customer. */
  private readonly listedAt: Slice<i32>;
  private visits: i32 = 0;

  constructor(
    private readonly problem: Problem,
    private readonly arcs: ArcPool,
  ) {
    const grid = problem.grid;
    this.grid = grid;
    this.lanesFrom = zeros<i32>(grid.depots);
    this.listedAt = zeros<i32>(grid.depots + grid.customers + 1);
  }

  /** Adds each customer's best offers at guessed prices, and the best lanes of each depot. Returns the very best offers. */
  addInitial(depotPrices: Slice<f64>, breadth: i32): Slice<f64> {
    const grid = this.grid;
    const unbounded = filled<f64>(grid.customers, Infinity);
    const isSmall = grid.size <= SMALL_BREADTH * (grid.depots + grid.customers);
    const best = this.rankOffers(depotPrices, unbounded, isSmall ? 1 : breadth);
    this.addRanked(best);
    const bestOffers = unset<f64>(grid.customers);
    for (let customer = 0; customer < grid.customers; customer++) {
      bestOffers[customer] = best.item(customer, 0) === NONE ? -Infinity : best.score(customer, 0);
      if (best.places > 1 && best.item(customer, 1) !== NONE)
        this.usualLead += (best.score(customer, 1) - bestOffers[customer]) / grid.customers;
    }
    if (isSmall) this.addUndercutting(depotPrices, unbounded);
    else this.addDepotLanes(bestOffers, breadth);
    this.isComplete = isSmall;
    return bestOffers;
  }

  /** Adds every offer that undercuts a customer's price. */
  addUndercutting(depotPrices: Slice<f64>, customerPrices: Slice<f64>): void {
    if (this.isComplete) return;
    const offers = this.offersAt(depotPrices);
    for (let customer = 0; customer < this.grid.customers; customer++) {
      if (this.problem.demand[customer] === 0) continue;
      const count = this.keepUnlisted(offers, customer, offers.findBelow(customer, customerPrices[customer]));
      for (let k = 0; k < count; k++) this.add(customer, offers.found[k]);
    }
  }

  /** Adds the best of each customer's offers that undercut its price. It may miss some. */
  addOffers(depotPrices: Slice<f64>, customerPrices: Slice<f64>, breadth: i32): void {
    if (!this.isComplete) this.addRanked(this.rankOffers(depotPrices, customerPrices, breadth));
  }

  private offersAt(depotPrices: Slice<f64>): Offers {
    const offers = new Offers(this.grid, depotPrices);
    for (let depot = 0; depot < this.grid.depots; depot++)
      if (this.problem.supply[depot] === 0) offers.lowerPrice(depot, -Infinity);
    return offers;
  }

  /** The items are positions in the customer's column. */
  private rankOffers(depotPrices: Slice<f64>, customerPrices: Slice<f64>, breadth: i32): KBestLists {
    const grid = this.grid;
    const offers = this.offersAt(depotPrices);
    const best = new KBestLists(grid.customers, this.placesFor(grid.customers, grid.depots, breadth));
    for (let customer = 0; customer < grid.customers; customer++) {
      if (this.problem.demand[customer] === 0) continue;
      const depots = grid.depotsOf(customer);
      const costs = grid.costsOf(customer);
      const found = offers.findBest(customer, customerPrices[customer], best.places);
      for (let k = 0, count = this.keepUnlisted(offers, customer, found); k < count; k++) {
        const at = offers.found[k];
        best.enter(customer, at, f64(costs[at]) - depotPrices[depots[at]]);
      }
    }
    return best;
  }

  /** Place by place, so that each block that the simplex prices has many customers in it. */
  private addRanked(best: KBestLists): void {
    for (let place = 0; place < best.places; place++) {
      for (let customer = 0; customer < this.grid.customers; customer++) {
        if (best.item(customer, place) !== NONE) this.add(customer, best.item(customer, place));
      }
    }
  }

  /** A depot that was priced too low is on few lists, and would be left with stock that it cannot place. */
  private addDepotLanes(customerPrices: Slice<f64>, breadth: i32): void {
    const grid = this.grid;
    const best = new KBestLists(grid.depots, this.placesFor(grid.depots, grid.customers, breadth));
    // What a lane's cost less its customer's price must be below serves as its depot's price.
    const bars = unset<f64>(grid.depots);
    for (let depot = 0; depot < grid.depots; depot++)
      bars[depot] = 2 * this.lanesFrom[depot] < best.places ? this.problem.costSpan + 1 : -Infinity;
    const offers = this.offersAt(bars);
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
        if (customer !== NONE && !this.arcs.has(depot, grid.depots + customer))
          this.add(customer, grid.lane(depot, customer) - grid.starts[customer]);
      }
    }
  }

  /** Leaves out the lanes that are in the pool. Those that are full would go on looking like the best offers. */
  private keepUnlisted(offers: Offers, customer: i32, count: i32): i32 {
    if (count === 0) return 0;
    const arcs = this.arcs;
    const visit = ++this.visits;
    for (let arc = arcs.firstInto[this.grid.depots + customer]; arc !== NONE; arc = arcs.nextInto[arc])
      this.listedAt[arcs.tail[arc]] = visit;
    const depots = this.grid.depotsOf(customer);
    const found = offers.found;
    let kept = 0;
    for (let k = 0; k < count; k++) {
      const at = found[k];
      found[kept] = at;
      kept += i32(this.listedAt[depots[at]] !== visit);
      this.listedAt[depots[at]] = visit;
    }
    return kept;
  }

  private placesFor(lists: i32, items: i32, breadth: i32): i32 {
    const even = ceil((f64(breadth) * (lists + items)) / lists);
    return max(1, i32(min(even, f64(items))));
  }

  private add(customer: i32, position: i32): void {
    const depot = this.grid.depotsOf(customer)[position];
    const cost = i64(this.grid.costsOf(customer)[position]);
    this.arcs.add(depot, this.grid.depots + customer, cost, this.problem.limit(depot, customer));
    this.lanesFrom[depot]++;
  }
}
