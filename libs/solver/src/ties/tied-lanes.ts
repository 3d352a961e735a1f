/**
 * Optimal prices describe every optimal plan: it uses only lanes whose reduced cost is zero, apart from those
 * held at a maximum, and leaves stock only where stock is worth least. So only the customers for whom several
 * depots tie have any choice, and they are usually few.
 */
import type { Optimum } from '../engines/engine';
import { findTies } from '../engines/optimal-prices';
import { NONE } from '../model/arrays';
import type { Flows, Network } from '../model/model';

export class TiedLanes {
  /** The customers who have a choice, and each customer's place among them or `NONE`. */
  readonly customers: number[] = [];
  readonly placeOf: Int32Array;
  /** For each depot, those of them who may use it. */
  readonly byDepot: number[][];
  private readonly depotPrices: Float64Array;
  private readonly customerPrices: Float64Array;

  constructor(network: Network, optimum: Optimum) {
    const { grid } = network;
    const { lanes, customerPrices } = findTies(network, optimum);
    this.depotPrices = optimum.prices;
    this.customerPrices = customerPrices;
    this.placeOf = new Int32Array(grid.customers).fill(NONE);
    this.byDepot = Array.from(optimum.prices, () => []);
    this.listTies(lanes);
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

  private listTies({ depot, customer, length }: Flows): void {
    const { placeOf } = this;
    for (let k = 0; k < length; k++) {
      if (placeOf[customer[k]] === NONE) placeOf[customer[k]] = this.customers.push(customer[k]) - 1;
      this.byDepot[depot[k]].push(customer[k]);
    }
  }
}
