/**
 * Optimal prices describe every optimal plan: it uses only lanes whose reduced cost is zero, apart from those
 * held at a maximum, and leaves stock only where stock is worth least. So only the customers for whom several
 * depots tie have any choice, and they are usually few.
 */
import type { Optimum } from '../engines/engine';
import { dearestDeliveries, nearSearchOf } from '../engines/optimal-prices';
import { NONE } from '../model/arrays';
import type { Grid } from '../model/grid';
import type { Flows } from '../model/model';

export class Choices {
  /** The customers who have a choice, and each customer's place among them or `NONE`. */
  readonly choosers: number[] = [];
  readonly placeOf: Int32Array;
  /** For each depot, the choosers who may use it. */
  readonly ties: number[][];
  private readonly depotPrices: Float64Array;
  private readonly customerPrices: Float64Array;

  constructor(grid: Grid, optimum: Optimum) {
    this.depotPrices = optimum.prices;
    this.customerPrices = dearestDeliveries(optimum.flows, optimum.prices, grid.customers);
    this.placeOf = new Int32Array(grid.customers).fill(NONE);
    this.ties = Array.from(optimum.prices, () => []);
    this.listTies(grid, optimum);
  }

  /** The positions, in ascending order, of the flows whose lanes may carry more or less in another optimal plan. */
  openAmong({ depot, customer, cost, length }: Flows): number[] {
    const { placeOf, depotPrices, customerPrices } = this;
    const open: number[] = [];
    for (let k = 0; k < length; k++) {
      if (placeOf[customer[k]] !== NONE && cost[k] - depotPrices[depot[k]] === customerPrices[customer[k]])
        open.push(k);
    }
    return open;
  }

  private listTies(grid: Grid, optimum: Optimum): void {
    const findNear = nearSearchOf(grid, optimum, this.customerPrices);
    const found = new Int32Array(grid.customers);
    const firstDepot = new Int32Array(grid.customers).fill(NONE);
    for (let depot = 0; depot < grid.depots; depot++) {
      const count = findNear(depot, 1, found);
      const { ends } = grid.row(depot);
      for (let k = 0; k < count; k++) {
        const customer = ends[found[k]];
        if (firstDepot[customer] === NONE) firstDepot[customer] = depot;
        else {
          if (this.placeOf[customer] === NONE) {
            this.placeOf[customer] = this.choosers.push(customer) - 1;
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
      this.ties[depot].push(customer);
  }
}
