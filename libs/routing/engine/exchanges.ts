// Large changes that putting orders back one at a time would hardly ever make. Each is followed by a ruin and
// recreate around the same stop, which can mend what it has overloaded or made late. Each returns false if it
// cannot be made. It may then have made a part, so the caller must undo.
import { anyIdle, anyUsed } from './fleet';
import { neighbour, width } from './legs';
import { mostParts, mostTrips, usesSeveralTrips, usesTimes } from './model';
import { below, chance } from './random';
import { Node, Trip, Truck } from './records';
import { firstStopAt } from './routes';
import { clearDay, Visits } from './visits';

const NEAR_PLACES = 10;

/** Two trucks' days as they are, and as they are to be. */
let own = new Visits(0);
let others = own;
let newOwn = own;
let newOthers = own;

export function prepareExchanges(): void {
  const room = mostParts + mostTrips + 2;
  own = new Visits(room);
  others = new Visits(room);
  newOwn = new Visits(room);
  newOthers = new Visits(room);
}

function begin(truck: Truck, other: Truck): void {
  own.empty().addDayOf(truck);
  others.empty().addDayOf(other);
  newOwn.empty();
  newOthers.empty();
}

function rewrite(truck: Truck, other: Truck): bool {
  clearDay(truck);
  clearDay(other);
  return newOwn.giveTo(truck) && (other === truck || newOthers.giveTo(other));
}

function stopNear(stop: Node): Node | null {
  const other = firstStopAt[neighbour(stop.place, below(min(width, NEAR_PLACES)))];
  return other === stop ? stop.sibling : other;
}

/** How many of its truck's visits there are up to and including this node. */
function endOf(last: Node): i32 {
  let count = 0;
  for (let node = last; node.trip; node = node.previous)
    for (let part: Node | null = node; part; part = part!.mate) count++;
  return count;
}

function endOfTrip(visits: Visits, start: i32): i32 {
  let end = min(start + 1, visits.length);
  while (end < visits.length && !visits.isLoading(end)) end++;
  return end;
}

/** Where a trip starts, or the day ends. */
function startOfTrip(visits: Visits, trip: i32): i32 {
  let start = 0;
  for (let left = trip; left > 0; left--) start = endOfTrip(visits, start);
  return start;
}

/** 2-opt*: two trucks swap the rest of their days. Within one trip it is 2-opt, which reverses a stretch. */
export function crossOver(stop: Node): bool {
  const near = stopNear(stop);
  if (!near) return false;
  const truck = stop.trip!.truck;
  const other = near.trip!.truck;
  if (truck === other && stop.trip !== near.trip) return false;
  const reverses = truck === other || (!usesTimes && !usesSeveralTrips && chance(0.5));
  const isAfter = !reverses || chance(0.5);
  const cut = endOf(isAfter ? stop : stop.previous);
  const otherCut = endOf(reverses && isAfter ? near : near.previous);
  begin(truck, other);
  if (truck === other) {
    const from = min(cut, otherCut);
    const to = max(cut, otherCut);
    newOwn.addFrom(own, 0, from).addReversed(own, from, to).addFrom(own, to, own.length);
  } else if (reverses) {
    newOwn.addFrom(own, 0, cut).addReversed(others, 1, otherCut);
    newOthers
      .addFrom(others, 0, 1)
      .addReversed(own, cut, own.length)
      .addFrom(others, otherCut, others.length);
  } else {
    newOwn.addFrom(own, 0, cut).addFrom(others, otherCut, others.length);
    newOthers.addFrom(others, 0, otherCut).addFrom(own, cut, own.length);
  }
  return rewrite(truck, other);
}

/** The stop's truck swaps days with a truck of another kind, which may be idle. */
export function swapTrucks(stop: Node): bool {
  const truck = stop.trip!.truck;
  const near = stopNear(stop);
  const other = chance(0.5) ? anyIdle() : near && chance(0.5) ? near.trip!.truck : anyUsed();
  if (!other || other.kind === truck.kind) return false;
  newOwn.empty().addDayOf(other);
  newOthers.empty().addDayOf(truck);
  return rewrite(truck, other);
}

/** The rest of the trip after this stop becomes a trip of its own: the truck's next, or an idle truck's. */
export function splitTrip(stop: Node): bool {
  const truck = stop.trip!.truck;
  const other = truck.trips < truck.maxTrips && chance(0.7) ? truck : anyIdle();
  if (!other) return false;
  const cut = endOf(stop);
  begin(truck, other);
  newOwn.addFrom(own, 0, cut);
  (other === truck ? newOwn : newOthers)
    .add(null, 0, below(other.depot.windows.length), false)
    .addFrom(own, cut, own.length);
  return rewrite(truck, other);
}

/** The trip goes to another time or truck. It may swap with a trip there, or become part of the one before. */
export function moveTrip(trip: Trip): bool {
  const truck = trip.truck;
  const other = chance(0.2) ? truck : chance(0.1) ? anyIdle() : anyUsed();
  if (!other) return false;
  begin(truck, other);
  const start = endOf(trip.loading) - 1;
  const end = endOfTrip(own, start);
  if (other === truck) others.empty().addFrom(own, 0, start).addFrom(own, end, own.length);
  let position = 0;
  for (let node = trip.loading.previous; node.trip; node = node.trip!.loading.previous) position++;
  const at = startOfTrip(others, chance(0.5) ? below(other.trips + 1) : position);
  const swaps = other !== truck && chance(0.4);
  const resumes = swaps ? endOfTrip(others, at) : at;
  const target = other === truck ? newOwn : newOthers;
  target.addFrom(others, 0, at);
  if (swaps || at === 0 || chance(0.7)) target.add(null, 0, below(other.depot.windows.length), false);
  target.addFrom(own, start + 1, end).addFrom(others, resumes, others.length);
  if (other !== truck)
    newOwn.addFrom(own, 0, start).addFrom(others, at, resumes).addFrom(own, end, own.length);
  return rewrite(truck, other);
}
