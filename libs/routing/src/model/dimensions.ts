import { InvalidProblemError, roundDecimal } from '@haulplan/solver';
import type { Order, RoutingProblem, Truck } from '../problem';

const FINEST_SCALE = 1e6;
/** Leaves room to add a load to a total. */
const MOST_UNITS = 2 ** 51;

/** Something that fills a truck, counted in whole units so that sums are exact. */
export interface Dimension {
  scale: number;
  /** The units in the last decimal place that the problem uses. */
  grain: number;
  sizeOf(order: Order): number;
  capacityOf(truck: Truck): number;
  toUnits(amount: number): number;
}

/** Users name measures and products, so a name may be one that every object inherits. */
export const amountIn = (amounts: Record<string, number> | undefined, name: string): number | undefined =>
  amounts && Object.hasOwn(amounts, name) ? amounts[name] : undefined;

function scaleNeededFor(amounts: number[]): number {
  let scale = 1;
  for (const amount of amounts) {
    const rounded = roundDecimal(amount);
    while (scale < FINEST_SCALE && Math.round(rounded * scale) / scale !== rounded) scale *= 10;
  }
  return scale;
}

function dimensionOf({ orders, trucks, depots }: RoutingProblem, measure?: string): Dimension {
  const sizeOf = (order: Order) =>
    measure === undefined ? order.quantity : (amountIn(order.measures, measure) ?? 0);
  const capacityOf = (truck: Truck) =>
    measure === undefined ? truck.capacity : (amountIn(truck.limits, measure) ?? Infinity);
  const held =
    measure === undefined
      ? [
          ...depots.flatMap(({ supply = 0, stock = {} }) => [supply, ...Object.values(stock)]),
          ...orders.flatMap(({ lines = [] }) => lines.map(({ quantity }) => quantity)),
        ]
      : [];
  const needed = scaleNeededFor([...orders.map(sizeOf), ...trucks.map(capacityOf), ...held]);
  const total = orders.reduce((sum, order) => sum + sizeOf(order), 0);
  let scale = FINEST_SCALE;
  while (scale > needed && total * scale > MOST_UNITS) scale /= 10;
  if (total * scale > MOST_UNITS) {
    const message = `The orders' ${measure ?? 'quantities'} add up to ${total}, which is too much to count exactly with so many decimals. Use a larger unit, or fewer decimals.`;
    throw new InvalidProblemError([{ path: ['orders'], message }]);
  }
  const toUnits = (amount: number) => Math.min(2 * MOST_UNITS, Math.round(roundDecimal(amount) * scale));
  return {
    scale,
    grain: scale / needed,
    toUnits,
    sizeOf: (order) => toUnits(sizeOf(order)),
    capacityOf: (truck) => toUnits(capacityOf(truck)),
  };
}

/** Quantity, and then each measure that both a truck limits and an order has. */
export function dimensionsOf(problem: RoutingProblem): Dimension[] {
  const limited = new Set(problem.trucks.flatMap(({ limits = {} }) => Object.keys(limits)));
  const measures = [...limited].filter((name) =>
    problem.orders.some((order) => amountIn(order.measures, name)),
  );
  return [undefined, ...measures].map((measure) => dimensionOf(problem, measure));
}
