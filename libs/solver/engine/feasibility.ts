/**
 * Shows that every demand of a sparse problem can be met, by the push-relabel method. Each customer is always served in
 * full. A depot that is overdrawn passes customers on to depots that are fewer steps from stock. Costs and lane limits
 * play no part.
 */
import { filled, List, NONE, Slice, unset, zeros } from './arrays';
import { Grid } from './grid';
import { Problem } from './problem';

const UNREACHABLE = 1 << 30;
/** The distances are measured afresh each time that as many lanes as there are have been read, but only so often. */
const MAX_ROUNDS = 100;

/** It is on two linked lists: its depot's and its customer's. */
@unmanaged
class Delivery {
  constructor(
    readonly depot: i32,
    readonly customer: i32,
    public quantity: f64,
    readonly nextFrom: Delivery,
    readonly nextTo: Delivery,
  ) {}
}

const NO_DELIVERY = changetype<Delivery>(0);

export class Feasibility {
  private readonly grid: Grid;
  /** Below zero if the depot is overdrawn. */
  private readonly stock: Slice<f64>;
  private readonly distance: Slice<i32>;
  private readonly from: Slice<Delivery>;
  private readonly to: Slice<Delivery>;
  private readonly queue: Slice<i32>;
  private readonly seenIn: Slice<i32>;
  private readonly overdrawn: List<i32> = new List<i32>();
  private work: i64 = 0;

  constructor(private readonly problem: Problem) {
    const grid = problem.grid;
    this.grid = grid;
    this.stock = unset<f64>(grid.depots).copy(problem.supply, grid.depots);
    this.distance = unset<i32>(grid.depots);
    this.from = zeros<Delivery>(grid.depots);
    this.to = zeros<Delivery>(grid.customers);
    this.queue = unset<i32>(grid.depots);
    this.seenIn = filled<i32>(grid.customers, NONE);
  }

  /** False if there is a shortage, or if it would take long to show that there is none. */
  meetsAllDemand(): bool {
    for (let customer = 0; customer < this.grid.customers; customer++)
      if (!this.serveFromFullest(customer)) return false;
    let rows = this.grid;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      this.listOverdrawn();
      if (this.overdrawn.length === 0) return true;
      if (round === 0) rows = this.grid.transposed();
      this.measureDistances(rows, round);
      const enough = this.work + this.grid.size;
      for (let k = 0; k < this.overdrawn.length; k++)
        if (this.distance[this.overdrawn.items[k]] === UNREACHABLE) return false;
      for (let k = 0; k < this.overdrawn.length && this.work < enough; k++)
        this.discharge(this.overdrawn.items[k]);
    }
    return false;
  }

  private serveFromFullest(customer: i32): bool {
    const demand = this.problem.demand[customer];
    if (demand === 0) return true;
    const depots = this.grid.depotsOf(customer);
    let fullest = NONE;
    let most: f64 = -Infinity;
    for (let k = 0, lanes = this.grid.lanesOf(customer); k < lanes; k++) {
      if (this.stock[depots[k]] <= most) continue;
      fullest = depots[k];
      most = this.stock[fullest];
    }
    if (fullest !== NONE) this.deliver(fullest, customer, demand);
    return fullest !== NONE;
  }

  private deliver(depot: i32, customer: i32, quantity: f64): void {
    this.stock[depot] -= quantity;
    for (let known = this.to[customer]; known !== NO_DELIVERY; known = known.nextTo) {
      if (known.depot !== depot) continue;
      known.quantity += quantity;
      return;
    }
    const delivery = new Delivery(depot, customer, quantity, this.from[depot], this.to[customer]);
    this.from[depot] = delivery;
    this.to[customer] = delivery;
  }

  private listOverdrawn(): void {
    this.overdrawn.length = 0;
    for (let depot = 0; depot < this.grid.depots; depot++)
      if (this.stock[depot] < 0) this.overdrawn.push(depot);
  }

  /** A breadth-first search from the depots that have stock. */
  private measureDistances(rows: Grid, round: i32): void {
    const distance = this.distance;
    const queue = this.queue;
    const seenIn = this.seenIn;
    let count = 0;
    for (let depot = 0; depot < this.grid.depots; depot++) {
      distance[depot] = this.stock[depot] > 0 ? 0 : UNREACHABLE;
      if (this.stock[depot] > 0) queue[count++] = depot;
    }
    for (let k = 0; k < count; k++) {
      const depot = queue[k];
      const customers = rows.depotsOf(depot);
      for (let place = 0, lanes = rows.lanesOf(depot); place < lanes; place++) {
        if (seenIn[customers[place]] === round) continue;
        seenIn[customers[place]] = round;
        for (let delivery = this.to[customers[place]]; delivery !== NO_DELIVERY; delivery = delivery.nextTo) {
          if (delivery.quantity === 0 || distance[delivery.depot] !== UNREACHABLE) continue;
          distance[delivery.depot] = distance[depot] + 1;
          queue[count++] = delivery.depot;
        }
      }
    }
  }

  /** A depot that is still overdrawn is further from stock than was thought, and joins the queue again. */
  private discharge(depot: i32): void {
    const stock = this.stock;
    let nearest = UNREACHABLE;
    for (
      let delivery = this.from[depot];
      delivery !== NO_DELIVERY && stock[depot] < 0;
      delivery = delivery.nextFrom
    ) {
      if (delivery.quantity === 0) continue;
      const taker = this.nearestOther(delivery.customer, depot);
      if (taker === NONE) continue;
      nearest = min(nearest, this.distance[taker]);
      if (this.distance[taker] >= this.distance[depot]) continue;
      const quantity = min(delivery.quantity, -stock[depot]);
      if (stock[taker] >= 0 && stock[taker] < quantity) this.overdrawn.push(taker);
      delivery.quantity -= quantity;
      stock[depot] += quantity;
      this.deliver(taker, delivery.customer, quantity);
      if (stock[taker] <= 0) this.distance[taker] = max(this.distance[taker], 1);
    }
    if (stock[depot] >= 0 || nearest >= this.grid.depots) return;
    this.distance[depot] = max(this.distance[depot], nearest) + 1;
    this.overdrawn.push(depot);
  }

  /** Of the customer's other depots, one that is nearest to stock, or `NONE`. */
  private nearestOther(customer: i32, depot: i32): i32 {
    const distance = this.distance;
    const depots = this.grid.depotsOf(customer);
    const lanes = this.grid.lanesOf(customer);
    const own = distance[depot];
    distance[depot] = UNREACHABLE;
    let least = (i64(UNREACHABLE) << 32) - 1;
    for (let k = 0; k < lanes; k++) least = min(least, (i64(distance[depots[k]]) << 32) | depots[k]);
    distance[depot] = own;
    this.work += lanes;
    return i32(least);
  }
}
