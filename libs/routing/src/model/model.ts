// A problem as the search sees it: positions for ids, whole seconds and metres, and amounts scaled to whole
// numbers. It is plain data, so that it can be sent to another thread.
import { ROUTING_LIMITS } from '../limits';
import type { LegHash } from './leg-hash';

/** Nothing happens later. It stands for "no limit" too, so that all times are small whole numbers. */
export const HORIZON = ROUTING_LIMITS.hours * 3600;
/** The length of a closed leg. No truck may drive so far, so one rule keeps trucks off closed legs too. */
export const CLOSED = 2 ** 30 - 1;
export const ANY = -1;

export interface Window {
  opens: number;
  closes: number;
}

export interface ModelDepot {
  /** In order of time, and apart. */
  windows: Window[];
  loadSeconds: number;
}

export interface ModelTruck {
  /** Trucks of one kind can stand in for each other. */
  kind: number;
  /** Also the depot's place. */
  depot: number;
  /** Its depot, or the place "nowhere" if it does not return. */
  endPlace: number;
  /** By dimension. Quantity is dimension 0. */
  capacity: number[];
  trips: number;
  shift: Window;
  maxSeconds: number;
  maxMetres: number;
  maxStops: number;
  skillSet: number;
  /** In the order of their deadlines. */
  breaks: (Window & { seconds: number })[];
  /** The most driving between rests, and how long a rest is. Without that rule, `restSeconds` is 0. */
  drivingLimit: number;
  restSeconds: number;
  /** The longest of its breaks and rests; 0 if it has none. */
  longestPause: number;
  /** No loading starts sooner. */
  loadsFrom: number;
  /** It goes on with a day that has begun: its hours count from the opening of `shift`, and its limits are what is left. */
  isResumed: boolean;
  /** The most driving before its first rest. */
  firstAllowance: number;
  fixedCost: number;
  costPerMetre: number;
  costPerSecond: number;
  overtimeAfter: number;
  overtimePerSecond: number;
}

export interface ModelOrder {
  place: number;
  /** Where its own windows and its customer's hours overlap. Empty if they never do. */
  windows: Window[];
  /** What the customer takes for a stop, and what this order adds. */
  stopSeconds: number;
  ownSeconds: number;
  readyAt: number;
  isPickup: boolean;
  /** By dimension. */
  size: number[];
  /** Its parts are multiples of this. For an order that travels whole, its quantity. */
  step: number;
  /** The rank of its priority, from 0 for the highest. */
  tier: number;
  /** Where its row of `hasSkills` begins. */
  skillRow: number;
  depot: number;
  truck: number;
  /** On any other truck than this, it costs `switchCost` more. */
  home: number;
  /** Its products, where stock binds them. Add a depot to `row`, and it is their position in `stock`. */
  draws: { row: number; units: number }[];
}

/** Between places: the depots, then the customers that have orders, and last "nowhere", which is no way from anywhere. */
export interface LegData {
  size: number;
  /** A row per place. `metresIn` and `secondsIn` have the same legs by where they end. Null where the tables would be too large. */
  tables: { metres: Int32Array; metresIn: Int32Array; seconds: Int32Array; secondsIn: Int32Array } | null;
  /** In place of tables, where only some legs were measured. */
  hash: LegHash | null;
  /** Three coordinates on the unit sphere for each place, unless every leg was measured. */
  points: Float64Array;
  detourFactor: number;
  speedKmh: number;
}

/** Which rules the problem uses. The search skips the work of the others. */
export interface RulesInUse {
  /** Anything that depends on the clock. */
  times: boolean;
  /** The length of a truck's day is limited, or paid for. */
  hours: boolean;
  readyTimes: boolean;
  pickups: boolean;
  stock: boolean;
  /** Not every truck may take every order. */
  restrictions: boolean;
  severalTrips: boolean;
}

export interface Model {
  depots: ModelDepot[];
  trucks: ModelTruck[];
  orders: ModelOrder[];
  legs: LegData;
  uses: RulesInUse;
  kinds: number;
  tiers: number;
  dimensions: number;
  /** How many units of dimension 0 make a quantity of 1. */
  quantityScale: number;
  /** By dimension: what turns an excess into thousandths of a typical order. */
  overloadWeights: number[];
  /** At an order's `skillRow` plus a truck's `skillSet`. */
  hasSkills: Uint8Array;
  /** Each depot's supply, and then a row of depots for each product. */
  stock: Float64Array;
  /** The most trips, and orders or parts of orders, that a plan can have. */
  mostTrips: number;
  mostParts: number;
  /** What each stop costs. It is 0 for users' problems. */
  stopCost: number;
  switchCost: number;
}

/** What so much of an order takes from the rows of `stock`. An order that has several products is never split. */
export function drawnBy({ isPickup, draws, size }: ModelOrder, quantity: number): ModelOrder['draws'] {
  if (isPickup) return [];
  const products = quantity === size[0] ? draws : draws.map(({ row }) => ({ row, units: quantity }));
  return [{ row: 0, units: quantity }, ...products];
}

/** How much of the order the depot can send from this stock. */
export function stockFor(order: ModelOrder, depot: number, stock: Float64Array): number {
  return drawnBy(order, order.size[0]).reduce((most, { row, units }) => {
    const held = stock[row + depot];
    return Math.min(most, units === order.size[0] ? held : held >= units ? Infinity : 0);
  }, Infinity);
}

export function mayTake(
  model: Pick<Model, 'trucks' | 'hasSkills'>,
  truck: number,
  order: ModelOrder,
): boolean {
  const { depot, skillSet } = model.trucks[truck];
  return (
    (order.truck === ANY || order.truck === truck) &&
    (order.depot === ANY || order.depot === depot) &&
    model.hasSkills[order.skillRow + skillSet] === 1
  );
}

/** The most of an order that this much room, by dimension, holds. */
export function largestPart(order: ModelOrder, room: ArrayLike<number>): number {
  const { size, step } = order;
  const most = size.reduce(
    (least, whole, at) => (whole > room[at] ? Math.min(least, (room[at] * size[0]) / whole) : least),
    size[0],
  );
  return Math.max(0, Math.floor(most / step) * step);
}
