import { filled, NONE, Slice, sum, unset, zeros } from '../arrays';
import { CLOSED, Cost, FAR, leastOf, lesser, WIDTH } from '../cost';
import { Grid } from '../grid';
import { hashFraction } from '../hash-fraction';
import { Problem } from '../problem';
import { GROUPS, offersAt, sift } from '../sift';
import { FullLanes } from './full-lanes';

/** Which depot each customer hangs off. At the start, that is one that is cheapest at the given prices. */
export class Ownership {
  /** One more customer than the problem has. It takes the stock that is left over, for free, and has no column. */
  readonly leftover: i32;
  readonly demand: Slice<f64>;
  /** `NONE` for a customer with no demand. */
  readonly owner: Slice<i32>;
  readonly ownerCost: Slice<Cost>;
  readonly full: FullLanes;
  /** Each depot's supply less what it is asked for at the start. */
  readonly excess: Slice<f64>;
  private readonly grid: Grid;
  private readonly ties: Slice<i32>;

  constructor(
    private readonly problem: Problem,
    private readonly prices: Slice<Cost>,
  ) {
    const grid = problem.grid;
    this.grid = grid;
    this.ties = unset<i32>(grid.stride);
    this.leftover = grid.customers;
    this.demand = zeros<f64>(grid.customers + 1).copy(problem.demand, grid.customers);
    this.owner = filled<i32>(grid.customers + 1, NONE);
    this.ownerCost = zeros<Cost>(grid.customers + 1);
    this.full = new FullLanes(problem);
    this.excess = unset<f64>(grid.depots).copy(problem.supply, grid.depots);
  }

  @inline cost(depot: i32, customer: i32): Cost {
    return customer === this.leftover ? 0 : this.grid.cost(depot, customer);
  }

  /** Fills lanes from the cheapest up. The one that takes the remainder is the owner's. `favourite` wins a tie. */
  place(customer: i32, favourite: i32): void {
    let depot = this.grid.isDense
      ? this.cheapestOfAll(customer, favourite)
      : this.cheapestWithRoom(customer, favourite);
    let wanted = this.demand[customer];
    while (wanted > this.problem.limit(depot, customer)) {
      const limit = this.full.add(depot, customer);
      this.excess[depot] -= limit;
      wanted -= limit;
      depot = this.cheapestWithRoom(customer, favourite);
    }
    this.owner[customer] = depot;
    this.ownerCost[customer] = this.grid.cost(depot, customer);
    this.excess[depot] -= wanted;
  }

  /** After all the other customers. */
  placeLeftover(): void {
    const left = sum(this.excess, this.grid.depots);
    if (left <= 0) return;
    let dearest = 0;
    for (let depot = 1; depot < this.grid.depots; depot++)
      if (this.prices[depot] > this.prices[dearest]) dearest = depot;
    this.demand[this.leftover] = left;
    this.owner[this.leftover] = dearest;
    this.excess[dearest] -= left;
  }

  private cheapestOfAll(customer: i32, favourite: i32): i32 {
    const costs = this.grid.costsOf(customer);
    const prices = this.prices;
    const stride = this.grid.stride;
    let offers = v128.splat<Cost>(CLOSED);
    let k = 0;
    for (; k + GROUPS <= stride; k += GROUPS) {
      const front = lesser(offersAt(costs, prices, k), offersAt(costs, prices, k + WIDTH));
      const back = lesser(offersAt(costs, prices, k + 2 * WIDTH), offersAt(costs, prices, k + 3 * WIDTH));
      offers = lesser(offers, lesser(front, back));
    }
    for (; k < stride; k += WIDTH) offers = lesser(offers, offersAt(costs, prices, k));
    const least = leastOf(offers);
    if (favourite !== NONE && costs[favourite] - prices[favourite] === least) return favourite;
    let cheapest = NONE;
    for (let tie = 0, count = sift(costs, prices, stride, least + 1, this.ties); tie < count; tie++)
      cheapest = drawBetween(cheapest, this.ties[tie], customer);
    return cheapest;
  }

  private cheapestWithRoom(customer: i32, favourite: i32): i32 {
    const costs = this.grid.costsOf(customer);
    const depots = this.grid.depotsOf(customer);
    let cheapest = NONE;
    let least = FAR;
    for (let k = 0, lanes = this.grid.lanesOf(customer); k < lanes; k++) {
      const depot = depots[k];
      const offer = costs[k] - this.prices[depot];
      if (offer > least || this.full.has(depot, customer)) continue;
      if (offer < least || depot === favourite) cheapest = depot;
      else if (cheapest !== favourite) cheapest = drawBetween(cheapest, depot, customer);
      least = offer;
    }
    return cheapest;
  }
}

/** Settles a tie by lot, or the same depots would win them all. */
function drawBetween(holder: i32, rival: i32, customer: i32): i32 {
  return holder === NONE || hashFraction(rival, customer) < hashFraction(holder, customer) ? rival : holder;
}
