// Shares out limited stock by the table method. A depot's product is bound both by its own stock and by the
// depot's supply, so it is a point of transshipment: a row that sends to orders, and a column that must be filled
// again, either by that row with what it did not send, or from the depot's supply.
import { type Lane, solveTransportation } from '@haulplan/solver';
import { specimensOf } from '../model/build-model';
import { Legs } from '../model/legs';
import { ANY, mayTake, type Model, stockFor } from '../model/model';

/** A share only gives the search its start, so an order's farther depots are left out. */
const NEAREST_DEPOTS = 20;
const FARTHEST_METRES = 1e8;

/** What the table method gives an order from one depot. */
export interface Share {
  order: number;
  depot: number;
  quantity: number;
}

export interface Sharing {
  shares: Share[];
  /** The table method's. */
  steps: number;
}

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** The depots that have the product and a truck that may bring it, nearest first. */
function sourcesOf(
  model: Model,
  legs: Legs,
  specimens: number[],
  position: number,
): { depot: number; metres: number }[] {
  const order = model.orders[position];
  const depots = new Set(
    specimens.filter((truck) => mayTake(model, truck, order)).map((truck) => model.trucks[truck].depot),
  );
  return [...depots]
    .filter((depot) => stockFor(order, depot, model.stock) > 0)
    .map((depot) => ({ depot, metres: Math.min(FARTHEST_METRES, legs.metres(depot, order.place)) }))
    .sort((a, b) => a.metres - b.metres)
    .slice(0, NEAREST_DEPOTS);
}

export function shareStock(model: Model): Sharing {
  const { orders, stock } = model;
  const legs = new Legs(model.legs);
  const specimens = specimensOf(model);
  const total = orders.reduce((sum, { size }) => sum + size[0], 0);
  // A column for each product of each order.
  const wants = orders.flatMap(({ isPickup, draws, size }, order) => {
    const plain = size[0] - draws.reduce((sum, { units }) => sum + units, 0);
    return isPickup
      ? []
      : [...draws, ...(plain > 0 ? [{ row: ANY, units: plain }] : [])].map((draw) => ({ order, ...draw }));
  });
  const unit = wants.reduce((divisor, { order, units }) => gcd(gcd(divisor, orders[order].step), units), 0);
  const inUnits = (amount: number) => Math.floor(Math.min(amount, total) / unit);

  const supply = model.depots.map((_, depot) => inUnits(stock[depot]));
  const depotOf = [...supply.keys()];
  const demand = wants.map(({ units }) => inUnits(units));
  const priority = wants.map(({ order }) => -orders[order].tier);
  const lanes: Lane[] = [];
  const rows = new Map<number, number>();
  const rowOf = (depot: number, stockRow: number) => {
    if (stockRow === ANY || stock[stockRow + depot] === Infinity) return depot;
    let row = rows.get(stockRow + depot);
    if (row !== undefined) return row;
    row = supply.push(inUnits(stock[stockRow + depot])) - 1;
    rows.set(stockRow + depot, row);
    depotOf.push(depot);
    if (stock[depot] === Infinity) return row;
    const column = demand.push(supply[row]) - 1;
    priority.push(1);
    lanes.push({ depot: row, customer: column, cost: 0 }, { depot, customer: column, cost: 0 });
    return row;
  };
  wants.forEach(({ order, row }, column) => {
    for (const { depot, metres } of sourcesOf(model, legs, specimens, order))
      lanes.push({ depot: rowOf(depot, row), customer: column, cost: metres });
  });
  if (lanes.length === 0) return { shares: [], steps: 0 };

  const { shipments, steps } = solveTransportation({ supply, demand, priority, lanes }, { traceLimit: 0 });
  const shares = shipments
    .filter(({ customer }) => customer < wants.length)
    .sort((a, b) => b.quantity - a.quantity)
    .map(({ depot, customer, quantity }) => {
      const { order } = wants[customer];
      const { step } = orders[order];
      // An order that travels whole is tried whole, first at the depot that has most of it.
      return { order, depot: depotOf[depot], quantity: Math.ceil((quantity * unit) / step) * step };
    });
  return { shares, steps };
}
