import { ExactSum, formatDecimal } from '../decimal';
import type { Optimum } from '../engines/engine';
import { sum } from '../model/arrays';
import { Flows, type Model } from '../model/model';
import { sortLanes } from '../model/sort-lanes';
import type { Claim } from '../proof/claim';
import type { Shipment } from '../solution';
import type { Prices } from './canonical-prices';

/** Adding zero turns −0 into 0. */
export function fromUnits(units: number, scale: number): number {
  return units / scale + 0;
}

/** Puts the lane minimums back, and restates the result in the caller's units. */
export function writePlan(model: Model, optimum: Optimum, prices: Prices): Claim {
  const { costScale, quantityScale, units } = model;
  const { shipments, served, totalCost } = listShipments(model, optimum);
  const wanted = model.minimums.reduce((total, { quantity }) => total + quantity, sum(model.demand));
  return {
    outcome: served === wanted ? 'complete' : 'short',
    totalCost: formatDecimal(
      costScale < 0 ? -totalCost : totalCost,
      units.costDecimals + units.quantityDecimals,
    ),
    served: served / quantityScale,
    unmet: (wanted - served) / quantityScale,
    shipments,
    depotPrices: allFromUnits(prices.depots, costScale),
    customerPrices: allFromUnits(prices.customers, costScale),
  };
}

function allFromUnits(values: Float64Array, scale: number): Float64Array {
  for (let k = 0; k < values.length; k++) values[k] = fromUnits(values[k], scale);
  return values;
}

function listShipments(
  model: Model,
  { flows, prices }: Optimum,
): { shipments: Shipment[]; served: number; totalCost: bigint } {
  const { grid } = model;
  const { depot, customer, quantity, cost, length } = withMinimums(model, flows);
  // Flows from balancing depots sort last, and are left out.
  const order = sortLanes(
    depot.subarray(0, length),
    prices.length,
    customer.subarray(0, length),
    grid.customers,
  );
  const shipments: Shipment[] = [];
  const totalCost = new ExactSum();
  let served = 0;
  for (let k = 0; k < length && depot[order[k]] < grid.depots; k++) {
    const lane = order[k];
    let carried = quantity[lane];
    const next = k + 1 < length ? order[k + 1] : lane;
    if (next !== lane && depot[next] === depot[lane] && customer[next] === customer[lane])
      carried += quantity[order[++k]];
    served += carried;
    totalCost.addProduct(carried, cost[lane]);
    shipments.push({
      depot: depot[lane],
      customer: customer[lane],
      quantity: carried / model.quantityScale,
      unitCost: fromUnits(cost[lane], model.costScale),
    });
  }
  return { shipments, served, totalCost: totalCost.value };
}

/** A lane may appear twice: for its minimum, and for what it carries above that. */
function withMinimums({ minimums }: Model, flows: Flows): Flows {
  if (minimums.length === 0) return flows;
  const all = new Flows(minimums.length + flows.length);
  for (const { depot, customer, quantity, cost } of minimums) all.add(depot, customer, quantity, cost);
  for (let k = 0; k < flows.length; k++)
    all.add(flows.depot[k], flows.customer[k], flows.quantity[k], flows.cost[k]);
  return all;
}
