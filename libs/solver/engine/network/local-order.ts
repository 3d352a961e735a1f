import { filled, NONE, Slice, unset, zeros } from '../arrays';
import { Flows } from '../flows';
import { Grid } from '../grid';
import { Problem } from '../problem';

/**
 * A sparse problem, numbered afresh in breadth-first order. Neighbours then lie side by side in memory, and in the
 * order of pricing. Depots with no supply are left out, and so are customers who have no others.
 */
export class LocalOrder {
  readonly problem: Problem;
  private readonly depots: Slice<i32>;
  private readonly customers: Slice<i32>;
  private depotCount: i32 = 0;
  private customerCount: i32 = 0;
  private readonly isListed: Slice<bool>;
  /** By a customer's old number, where its next lane goes, or `NONE` until it is reached. */
  private readonly nextLane: Slice<i32>;
  private readonly grid: Grid;

  constructor(private readonly whole: Problem) {
    const old = whole.grid;
    this.problem = whole;
    this.depots = unset<i32>(old.depots);
    this.customers = unset<i32>(old.customers);
    this.isListed = zeros<bool>(old.depots);
    this.nextLane = filled<i32>(old.customers, NONE);
    this.grid = new Grid(old.depots, old.customers, false, old.size);
    const rows = old.transposed();
    for (let depot = 0, done = 0; depot < old.depots; depot++) {
      this.listDepot(depot);
      for (; done < this.depotCount; done++) this.copyRow(rows, done);
    }
    this.grid.shrink(this.depotCount, this.customerCount);
    this.problem = this.restate();
  }

  /** From the whole problem's depots to these. */
  select(values: Slice<f64>): Slice<f64> {
    return gathered<f64>(values, this.depots, this.depotCount);
  }

  /** A depot that was left out has nothing to ship, so any price will do. */
  wholePrices(prices: Slice<f64>): Slice<f64> {
    const all = zeros<f64>(this.whole.grid.depots);
    for (let depot = 0; depot < this.depotCount; depot++) all[this.depots[depot]] = prices[depot];
    return all;
  }

  /** In place. */
  wholeFlows(flows: Flows): Flows {
    for (let k = 0; k < flows.length; k++) {
      flows.depot[k] = this.depots[flows.depot[k]];
      flows.customer[k] = this.customers[flows.customer[k]];
    }
    return flows;
  }

  /** Returns whether the depot has a place in the order. */
  @inline private listDepot(depot: i32): bool {
    if (this.whole.supply[depot] === 0) return false;
    if (!this.isListed[depot]) this.depots[this.depotCount++] = depot;
    return (this.isListed[depot] = true);
  }

  private listCustomer(customer: i32): void {
    const depots = this.whole.grid.depotsOf(customer);
    const starts = this.grid.starts.from(this.customerCount);
    let kept = 0;
    for (let k = 0, lanes = this.whole.grid.lanesOf(customer); k < lanes; k++)
      kept += i32(this.listDepot(depots[k]));
    starts[1] = starts[0] + kept;
    this.nextLane[customer] = starts[0];
    this.customers[this.customerCount++] = customer;
  }

  private copyRow(rows: Grid, depot: i32): void {
    const customers = rows.depotsOf(this.depots[depot]);
    const costs = rows.costsOf(this.depots[depot]);
    for (let k = 0, lanes = rows.lanesOf(this.depots[depot]); k < lanes; k++) {
      if (this.nextLane[customers[k]] === NONE) this.listCustomer(customers[k]);
      const lane = this.nextLane[customers[k]];
      this.nextLane[customers[k]] = lane + 1;
      this.grid.ends[lane] = depot;
      this.grid.costs[lane] = costs[k];
    }
  }

  private restate(): Problem {
    const whole = this.whole;
    const count = this.customerCount;
    const demand = gathered<f64>(whole.demand, this.customers, count);
    const problem = new Problem(
      this.grid,
      this.select(whole.supply),
      demand,
      whole.costSpan,
      whole.priceSpan,
    );
    problem.depotIds = this.depots;
    problem.customerIds.copy(this.customers, count)[count] = whole.grid.customers;
    if (whole.limited) problem.limited = gathered<u8>(whole.limited!, this.customers, count);
    return problem;
  }
}

function gathered<Item>(items: Slice<Item>, positions: Slice<i32>, count: i32): Slice<Item> {
  const part = unset<Item>(count);
  for (let k = 0; k < count; k++) part[k] = items[positions[k]];
  return part;
}
