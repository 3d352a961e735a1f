import { Slice } from '../arrays';
import { Flows } from '../flows';
import { Grid } from '../grid';
import { Offers } from '../offers';

/**
 * The lanes whose reduced cost is zero, as flows of one unit, for each customer who has a choice. A lane whose reduced
 * cost is below zero stays full.
 */
export function tiedLanes(grid: Grid, depotPrices: Slice<f64>, customerPrices: Slice<f64>): Flows {
  const offers = new Offers(grid, depotPrices);
  const lanes = new Flows(0);
  for (let customer = 0; customer < grid.customers; customer++) {
    const count = offers.findBelow(customer, customerPrices[customer] + 1);
    if (count < 2) continue;
    for (let k = 0; k < count; k++) {
      const depot = grid.depotsOf(customer)[offers.found[k]];
      const cost = f64(grid.costsOf(customer)[offers.found[k]]);
      if (cost - depotPrices[depot] === customerPrices[customer]) lanes.add(depot, customer, 1, cost);
    }
  }
  return lanes;
}
