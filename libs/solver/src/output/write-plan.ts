import { formatDecimal } from '../decimal';
import { mergeFlows } from '../engines/merge-flows';
import type { Prices } from '../engines/optimal-prices';
import { sum } from '../model/arrays';
import { Flows, type Model, type Network } from '../model/model';
import type { Claim } from '../proof/claim';
import type { Shipment } from '../solution';

/** A whole number comes back as a small integer if it can, which an object holds without a box. That turns −0 into 0 too. */
export function fromUnits(units: number, scale: number): number {
  const value = units / scale;
  const small = value | 0;
  return small === value ? small : value;
}

/** Puts the lane minimums back, and restates the result in the caller's units. */
export function writePlan(model: Model, network: Network, flows: Flows, prices: Prices): Claim {
  const { costScale, quantityScale, units } = model;
  const { merged, totalCost } = mergeFlows(network, withMinimums(model, flows));
  // Flows from balancing depots are free and come last. They are left out.
  while (merged.length > 0 && merged.depot[merged.length - 1] >= model.grid.depots) merged.length--;
  const served = sum(merged.quantity.subarray(0, merged.length));
  const wanted = model.minimums.reduce((total, { quantity }) => total + quantity, sum(model.demand));
  return {
    outcome: served === wanted ? 'complete' : 'short',
    totalCost: formatDecimal(
      costScale < 0 ? -totalCost : totalCost,
      units.costDecimals + units.quantityDecimals,
    ),
    served: served / quantityScale,
    unmet: (wanted - served) / quantityScale,
    shipments: listShipments(merged, quantityScale, costScale),
    depotPrices: allFromUnits(prices.depots, costScale),
    customerPrices: allFromUnits(prices.customers, costScale),
  };
}

function allFromUnits(values: Float64Array, scale: number): Float64Array {
  // A zero may be −0.
  if (scale === 1 && !values.includes(0)) return values;
  for (let k = 0; k < values.length; k++) values[k] = fromUnits(values[k], scale);
  return values;
}

function listShipments(
  { depot, customer, quantity, cost, length }: Flows,
  quantityScale: number,
  costScale: number,
): Shipment[] {
  const shipments = new Array<Shipment>(length);
  for (let k = 0; k < length; k++) {
    shipments[k] = {
      depot: depot[k],
      customer: customer[k],
      quantity: fromUnits(quantity[k], quantityScale),
      unitCost: fromUnits(cost[k], costScale),
    };
  }
  return shipments;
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
