import { sequence } from '../../model/arrays';
import type { AdjacentLanes, Grid } from '../../model/grid';

/** The network's lanes, and the free ones to the customer that takes what is left over. */
export class LanesWithLeftover {
  private readonly free: AdjacentLanes;
  private readonly gathered: Float64Array;

  constructor(private readonly grid: Grid) {
    this.gathered = new Float64Array(grid.customers + 1);
    this.free = {
      ends: sequence(grid.depots),
      costs: new Float64Array(grid.depots),
    };
  }

  cost(depot: number, customer: number): number {
    return customer < this.grid.customers ? this.grid.cost(depot, customer) : 0;
  }

  /** Valid until the next call. */
  costsTo(depot: number, customers: readonly number[]): Float64Array {
    this.grid.costsTo(depot, customers, this.gathered);
    return this.gathered;
  }

  column(customer: number): AdjacentLanes {
    return customer < this.grid.customers ? this.grid.column(customer) : this.free;
  }
}
