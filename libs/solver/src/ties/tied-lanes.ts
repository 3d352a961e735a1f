/**
 * Optimal prices describe every optimal plan: it uses only lanes whose reduced cost is zero, apart from those
 * held at a maximum, and leaves stock only where stock is worth least. So only the customers for whom several
 * depots tie have any choice, and they are usually few.
 */
import type { Optimum } from '../engines/engine';
import { customerPricesOf, tightLaneSearchOf } from '../engines/optimal-prices';
import { NONE } from '../model/arrays';
import type { Grid } from '../model/grid';
import type { Flows } from '../model/model';

export class TiedLanes {
  /** The customers who have a choice, and each customer's place among them or `NONE`. */
  readonly customers: number[] = [];
  readonly placeOf: Int32Array;
  /** For each depot, those of them who may use it. */
  readonly byDepot: number[][];
  private readonly depotPrices: Float64Array;
  private readonly customerPrices: Float64Array;

  constructor(grid: Grid, optimum: Optimum) {
    this.depotPrices = optimum.prices;
    this.customerPrices = customerPricesOf(optimum.flows, optimum.prices, grid.customers);
    this.placeOf = new Int32Array(grid.customers).fill(NONE);
    this.byDepot = Array.from(optimum.prices, () => []);
    this.listTies(grid, optimum);
  }

  /** The positions, in ascending order, of the flows whose lanes may carry more or less in another optimal plan. */
  movableAmong({ depot, customer, cost, length }: Flows): number[] {
    const { placeOf, depotPrices, customerPrices } = this;
    const movable: number[] = [];
    for (let k = 0; k < length; k++) {
      if (placeOf[customer[k]] !== NONE && cost[k] - depotPrices[depot[k]] === customerPrices[customer[k]])
        movable.push(k);
    }
    return movable;
  }

  private listTies(grid: Grid, optimum: Optimum): void {
    const findTight = tightLaneSearchOf(grid, optimum, this.customerPrices);
    const found = new Int32Array(grid.customers);
    const firstDepot = new Int32Array(grid.customers).fill(NONE);
    for (let depot = 0; depot < grid.depots; depot++) {
      const count = findTight(depot, 1, found);
      const { ends } = grid.row(depot);
      for (let k = 0; k < count; k++) {
        const customer = ends[found[k]];
        if (firstDepot[customer] === NONE) firstDepot[customer] = depot;
        else {
          if (this.placeOf[customer] === NONE) {
            this.placeOf[customer] = this.customers.push(customer) - 1;
            this.addIfTied(grid, firstDepot[customer], customer);
          }
          this.addIfTied(grid, depot, customer);
        }
      }
    }
  }

  /** A lane whose reduced cost is below zero stays full. */
  private addIfTied(grid: Grid, depot: number, customer: number): void {
    if (grid.cost(depot, customer) - this.depotPrices[depot] === this.customerPrices[customer])
      this.byDepot[depot].push(customer);
  }
}
