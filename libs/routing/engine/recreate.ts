// Puts waiting orders back, one at a time, each where it costs least.
import { anyUsed, fleetKinds, idleOf } from './fleet';
import { refresh } from './ledger';
import { metres, neighbour, width } from './legs';
import { List } from './list';
import { peakOf } from './load-summaries';
import { depots, dimensions, mayTake, orders, overloadWeights, usesSeveralTrips, usesTimes } from './model';
import { bid } from './pricing';
import { below, chance, random } from './random';
import { Order, Trip, Truck } from './records';
import { firstStopAt, pool, stockFor } from './routes';
import { scanNearby, scanTheRest } from './scan';

/** How often an order that may be split is tried in parts, although it has a place whole. */
const SPLIT_RATE = 0.3;
const MOST_PART_SIZES = 6;
const PLACES_SEEN_FOR_ROOM = 20;

const enum Sorting {
  Random,
  Largest,
  Farthest,
  Nearest,
  Narrowest,
  Earliest,
  Latest,
}

/** How often each way to sort is drawn. The last three are for problems with times. */
const SORTING_WEIGHTS: StaticArray<f64> = [4, 4, 2, 1, 2, 2, 2];

/** By way to sort, and then by order. Low keys go first. */
let sortKeys = new StaticArray<f64>(0);
const partSizes = new List<f64>(MOST_PART_SIZES);
/** Of the last order that was placed: the sum of its parts' prices. */
export let spent: f64 = 0;

function sortKeyOf(order: Order, sorting: Sorting): f64 {
  const windows = order.windows;
  let key: f64 = 0;
  if (sorting === Sorting.Largest) {
    for (let at = 0; at < dimensions; at++) key = min(key, -order.size[at] * overloadWeights[at]);
  } else if (sorting === Sorting.Farthest || sorting === Sorting.Nearest) {
    key = Infinity;
    for (let depot = 0; depot < depots.length; depot++) key = min(key, metres(depot, order.place));
    if (sorting === Sorting.Farthest) key = -key;
  } else if (sorting === Sorting.Narrowest) {
    for (let at = 0; at < windows.length; at++) key += windows[at].closes - windows[at].opens;
  } else if (sorting !== Sorting.Random && windows.length > 0) {
    key = sorting === Sorting.Earliest ? windows[0].opens : -windows[windows.length - 1].closes;
  }
  return key;
}

export function prepareRecreate(): void {
  bid.size = new StaticArray<f64>(dimensions);
  sortKeys = new StaticArray<f64>(SORTING_WEIGHTS.length * orders.length);
  for (let at = 0; at < sortKeys.length; at++)
    sortKeys[at] = sortKeyOf(orders.at(at % orders.length), at / orders.length);
}

function drawSorting(): Sorting {
  const count = usesTimes ? SORTING_WEIGHTS.length : Sorting.Narrowest;
  let total: f64 = 0;
  for (let at = 0; at < count; at++) total += SORTING_WEIGHTS[at];
  let sorting = 0;
  for (let draw = random() * total; sorting < count - 1 && (draw -= SORTING_WEIGHTS[sorting]) >= 0;)
    sorting++;
  return sorting;
}

/** Sorts the pool in one of several ways, and drops from it the orders that have nothing to place. */
export function sortPool(byPriority: bool, withUnserved: bool): void {
  const row = drawSorting() * orders.length;
  let sorted = 0;
  for (let next = 0; next < pool.length; next++) {
    const order = pool.at(next);
    order.isPooled = order.waiting > (withUnserved ? 0 : order.unserved);
    if (!order.isPooled) continue;
    order.sortKey = sortKeys[row + order.index] + random() + (byPriority ? order.tier * 1e10 : 0);
    let at = sorted++;
    for (; at > 0 && pool.at(at - 1).sortKey > order.sortKey; at--) pool.set(at, pool.at(at - 1));
    pool.set(at, order);
  }
  pool.length = sorted;
}

function findPlace(order: Order, quantity: f64, bound: f64, looksFar: bool): bool {
  bid.open(order, quantity, bound);
  scanNearby();
  if (looksFar && !bid.isWon) scanTheRest();
  return bid.isWon;
}

/** The most of the order that fits on the trip, or on a new trip of the truck. */
function largestPart(order: Order, truck: Truck, trip: Trip | null): f64 {
  let most = min(order.quantity, stockFor(order, truck.depot));
  if (trip) refresh(truck);
  for (let at = 0; at < dimensions; at++) {
    const room = truck.capacity[at] - (trip ? peakOf(trip, at) : 0);
    if (order.size[at] > room) most = min(most, at === 0 ? room : (room * order.quantity) / order.size[at]);
  }
  return floor(most / order.step) * order.step;
}

/** Keeps a random few of the sizes that it is offered. */
function offerPartSize(order: Order, left: f64, truck: Truck | null, trip: Trip | null): void {
  const size = truck && mayTake(truck, order) ? min(left, largestPart(order, truck, trip)) : 0;
  if (!(size > 0)) return;
  for (let at = 0; at < partSizes.length; at++) if (partSizes.at(at) === size) return;
  if (partSizes.length < MOST_PART_SIZES) partSizes.push(size);
  else if (chance(0.5)) partSizes.set(below(MOST_PART_SIZES), size);
}

function gatherPartSizes(order: Order, left: f64): void {
  partSizes.length = 0;
  for (let rank = 0; rank < min(width, PLACES_SEEN_FOR_ROOM); rank++) {
    for (let stop = firstStopAt[neighbour(order.place, rank)]; stop; stop = stop!.sibling)
      offerPartSize(order, left, stop.trip!.truck, stop.trip);
  }
  const far = anyUsed();
  if (far) offerPartSize(order, left, far, far.tail.previous.trip);
  for (let at = 0; at < fleetKinds.length; at++) {
    const kind = fleetKinds.at(at);
    offerPartSize(order, left, usesSeveralTrips ? kind.trucks[0] : idleOf(kind), null);
  }
}

/** Of the part sizes that just fill some trip, finds a place for the one with about the lowest price for each unit. */
function findPart(order: Order, left: f64, bound: f64, looksFar: bool): f64 {
  let best: f64 = 0;
  let bestRate: f64 = Infinity;
  gatherPartSizes(order, left);
  for (let at = 0; at < partSizes.length; at++) {
    const size = partSizes.at(at);
    if (!findPlace(order, size, bound, looksFar)) continue;
    const rate = (bid.price / size) * (1 + random());
    if (rate > bestRate || (rate === bestRate && size < best)) continue;
    best = size;
    bestRate = rate;
  }
  return best > 0 && findPlace(order, best, bound, looksFar) ? best : 0;
}

function fitsOneTruck(order: Order, quantity: f64): bool {
  for (let at = 0; at < fleetKinds.length; at++)
    if (largestPart(order, fleetKinds.at(at).trucks[0], null) >= quantity) return true;
  return false;
}

/** Places up to this much of an order, for less than the bound in all. Returns how much found no place. */
export function place(order: Order, quantity: f64, bound: f64, looksFar: bool): f64 {
  let left = quantity;
  spent = 0;
  while (left > 0) {
    const mayBeSplit = order.step < left;
    const isTriedWhole = !mayBeSplit || (!chance(SPLIT_RATE) && fitsOneTruck(order, left));
    let part = isTriedWhole && findPlace(order, left, bound - spent, looksFar) ? left : 0;
    if (part === 0 && mayBeSplit) part = findPart(order, left, bound - spent, looksFar);
    if (part === 0) break;
    bid.apply();
    spent += bid.price;
    left -= part;
  }
  return left;
}
