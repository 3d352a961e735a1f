import { InvalidProblemError } from '@haulplan/solver';
import { secondsOf } from '../clock';
import { productsOf } from '../input/lines';
import type { MeasuredProblem } from '../leg-table';
import { ROUTING_LIMITS } from '../limits';
import type { Depot } from '../problem';
import { buildLegs } from './build-legs';
import { amountIn, type Dimension, dimensionsOf } from './dimensions';
import {
  ANY,
  HORIZON,
  largestPart,
  mayTake,
  type Model,
  type ModelOrder,
  type ModelTruck,
  type RulesInUse,
  type Window,
} from './model';
import { type Start, termsFrom, termsOf } from './truck-terms';
import { inSeconds, overlapsOf, windowsOf } from './windows';

const MOST_COMBINATIONS = 1e7;
/** The position of a truck that an order names, and that is out of service. */
const NOT_IN_PLAY = -2;

const positionsOf = (things: { id: string }[]) => new Map(things.map(({ id }, at) => [id, at]));

/** Numbers the different values that it is shown, from 0. */
class Numbering<Value> {
  readonly values: Value[] = [];
  private readonly numbers = new Map<string, number>();

  of(value: Value): number {
    const key = JSON.stringify(value);
    const number = this.numbers.get(key) ?? this.values.push(value) - 1;
    this.numbers.set(key, number);
    return number;
  }
}

function requireFew(combinations: number, path: string, what: string): void {
  if (combinations <= MOST_COMBINATIONS) return;
  const message = `There are ${combinations} combinations of ${what}, past the limit of ${MOST_COMBINATIONS}.`;
  throw new InvalidProblemError([{ path: [path], message }]);
}

function stockOf(depots: Depot[], products: string[], quantity: Dimension): Float64Array {
  requireFew(depots.length * products.length, 'depots', 'depots and products');
  return Float64Array.from(
    [
      ...depots.map(({ supply = Infinity }) => supply),
      ...products.flatMap((product) =>
        depots.map(({ stock }) => (stock ? (amountIn(stock, product) ?? 0) : Infinity)),
      ),
    ],
    (amount) => (amount === Infinity ? Infinity : quantity.toUnits(amount)),
  );
}

function skillTable(needs: string[][], skillSets: string[][]): Uint8Array {
  requireFew(
    needs.length * skillSets.length,
    'trucks',
    'what orders require and the skills that trucks have',
  );
  const table = new Uint8Array(needs.length * skillSets.length);
  skillSets.forEach((skills, column) => {
    const has = new Set(skills);
    needs.forEach(
      (need, row) => (table[row * skillSets.length + column] = Number(need.every((skill) => has.has(skill)))),
    );
  });
  return table;
}

function rulesInUse({
  depots,
  trucks,
  orders,
  stock,
  hasSkills,
}: Pick<Model, 'depots' | 'trucks' | 'orders' | 'stock' | 'hasSkills'>): RulesInUse {
  const limits = (windows: Window[]) =>
    windows.length !== 1 || windows[0].opens > 0 || windows[0].closes < HORIZON;
  const hours = trucks.some(
    (truck) => truck.maxSeconds < HORIZON || truck.costPerSecond + truck.overtimePerSecond > 0,
  );
  const readyTimes = orders.some(({ readyAt }) => readyAt > 0);
  const hasWindows = [...depots, ...orders].some(({ windows }) => limits(windows));
  return {
    times:
      hours ||
      readyTimes ||
      hasWindows ||
      trucks.some(({ shift, longestPause, loadsFrom }) => limits([shift]) || longestPause + loadsFrom > 0),
    hours,
    readyTimes,
    pickups: orders.some(({ isPickup }) => isPickup),
    stock: stock.some((amount) => amount < Infinity),
    restrictions: hasSkills.includes(0) || orders.some(({ depot, truck }) => depot !== ANY || truck !== ANY),
    severalTrips: trucks.some(({ trips }) => trips > 1),
  };
}

/** One truck of each kind. */
export const specimensOf = ({ trucks }: Pick<Model, 'trucks'>): number[] => [
  ...new Map(trucks.map(({ kind }, truck) => [kind, truck])).values(),
];

function mostTripsOf({ trucks, orders }: Pick<Model, 'trucks' | 'orders'>): number {
  const possible = trucks.reduce((sum, { trips }) => sum + trips, 0);
  const capacities = specimensOf({ trucks }).map((truck) => trucks[truck].capacity);
  let fewest = 0;
  let most = 0;
  for (const order of orders) {
    const parts =
      order.step < order.size[0] ? capacities.map((room) => largestPart(order, room)).filter(Boolean) : [];
    fewest += parts.length > 0 ? Math.ceil(order.size[0] / Math.max(...parts)) : 1;
    most += parts.length > 0 ? Math.ceil(order.size[0] / Math.min(...parts)) + 2 : 1;
  }
  if (Math.min(possible, fewest) > ROUTING_LIMITS.trips) {
    const message = `The orders fill ${fewest} trucks, past the limit of ${ROUTING_LIMITS.trips} trips. Check that quantities and capacities have the same unit.`;
    throw new InvalidProblemError([{ path: ['orders'], message }]);
  }
  return Math.min(possible, most, 2 * ROUTING_LIMITS.trips);
}

export interface ModelOptions {
  stopCost?: number;
  /** For a model that is only built to see whether it can be. */
  withoutTables?: boolean;
  /** For a replan: how each truck enters it, the truck that each order was on, and what it costs to leave that. */
  starts?: Map<string, Start>;
  homes?: Map<string, string>;
  switchCost?: number;
}

/** The problem must have passed `readProblem`. */
export function buildModel(problem: MeasuredProblem, options: ModelOptions = {}): Model {
  const { stopCost = 0, withoutTables = false, starts, homes, switchCost = 0 } = options;
  const depotAt = positionsOf(problem.depots);
  const customerAt = positionsOf(problem.customers);
  const truckAt = positionsOf(problem.trucks);
  const find = (positions: Map<string, number>, id?: string) =>
    id === undefined ? ANY : (positions.get(id) ?? NOT_IN_PLAY);
  const { legs, placeOf } = buildLegs(
    problem,
    [...new Set(problem.orders.map(({ customer }) => find(customerAt, customer)))],
    withoutTables,
  );
  const dimensions = dimensionsOf(problem);
  const [quantity] = dimensions;

  const skillSets = new Numbering<string[]>();
  const kinds = new Numbering<unknown>();
  const named = new Set([...problem.orders.map(({ truck }) => truck), ...(homes?.values() ?? [])]);
  const depots = problem.depots.map(({ hours, loadMinutes }) => ({
    windows: windowsOf(hours),
    loadSeconds: inSeconds(loadMinutes),
  }));
  const trucks = problem.trucks.map((truck): ModelTruck => {
    const depot = find(depotAt, truck.depot);
    const skillSet = skillSets.of(truck.skills?.toSorted() ?? []);
    const own = termsOf(truck, dimensions);
    const start = starts?.get(truck.id);
    const terms = {
      depot,
      endPlace: truck.returns === false ? legs.size - 1 : depot,
      skillSet,
      ...(start ? termsFrom(own, start, depots[depot].windows.at(-1)?.closes ?? 0) : own),
    };
    return { kind: kinds.of(named.has(truck.id) ? truck.id : terms), ...terms };
  });

  const needs = new Numbering<string[]>();
  const products = new Numbering<string>();
  const hasStock = problem.depots.some(({ stock }) => stock);
  const priorities = [...new Set(problem.orders.map(({ priority = 0 }) => priority))].sort((a, b) => b - a);
  const tierOf = new Map(priorities.map((priority, tier) => [priority, tier]));
  const orders = problem.orders.map((order): ModelOrder => {
    const customer = problem.customers[find(customerAt, order.customer)];
    const requires = [...(customer.requires ?? []), ...(order.requires ?? [])].sort();
    return {
      place: placeOf.get(find(customerAt, order.customer)) ?? ANY,
      windows: customer.closed ? [] : overlapsOf(windowsOf(customer.hours), windowsOf(order.windows)),
      stopSeconds: inSeconds(customer.serviceMinutes),
      ownSeconds: inSeconds(order.serviceMinutes),
      readyAt: secondsOf(order.readyAt ?? '00:00'),
      isPickup: order.type === 'pickup',
      size: dimensions.map((dimension) => dimension.sizeOf(order)),
      step: quantity.sizeOf(order),
      tier: tierOf.get(order.priority ?? 0) ?? 0,
      skillRow: needs.of(requires) * skillSets.values.length,
      depot: find(depotAt, order.depot),
      truck: find(truckAt, order.truck),
      home: homes ? (truckAt.get(homes.get(order.id) ?? '') ?? ANY) : ANY,
      draws: (hasStock ? productsOf(order) : [])
        .map(([product, amount]) => ({
          row: (1 + products.of(product)) * problem.depots.length,
          units: quantity.toUnits(amount),
        }))
        .filter(({ units }) => units > 0),
    };
  });

  const totalOf = (at: number) => orders.reduce((sum, { size }) => sum + size[at], 0);
  const model = {
    depots,
    trucks,
    orders,
    legs,
    kinds: kinds.values.length,
    tiers: priorities.length,
    dimensions: dimensions.length,
    quantityScale: quantity.scale,
    overloadWeights: dimensions.map((_, at) => (1000 * orders.length) / (totalOf(at) || 1)),
    hasSkills: skillTable(needs.values, skillSets.values),
    stock: stockOf(problem.depots, products.values, quantity),
    stopCost,
    switchCost,
  };
  const specimens = specimensOf(model);
  orders.forEach((order, at) => {
    const allowed = (truck: number) => mayTake(model, truck, order);
    const holds = (truck: number) =>
      allowed(truck) && order.size.every((size, d) => size <= trucks[truck].capacity[d]);
    const { splittable, lines = [] } = problem.orders[at];
    if (lines.length > 1 || !specimens.some(allowed) || (!splittable && specimens.some(holds))) return;
    order.step = order.size[0] % quantity.scale === 0 ? quantity.scale : quantity.grain;
  });
  const mostTrips = mostTripsOf(model);
  const divisible = orders.filter(({ step, size }) => step < size[0]).length;
  const mostParts = orders.length + (divisible > 0 ? 2 * (mostTrips + divisible) : 0);
  return { ...model, uses: rulesInUse(model), mostTrips, mostParts };
}
