// How far trucks are overloaded, in whole thousandths of a typical order.
import { dimensions, overloadWeights, usesPickups } from './model';
import { Node, Trip, Truck } from './records';

export function excess(load: f64, truck: Truck, dimension: i32): f64 {
  const over = load - truck.capacity[dimension];
  return over > 0 ? ceil(over * overloadWeights[dimension]) : 0;
}

export function peakOf(trip: Trip, dimension: i32): f64 {
  return usesPickups ? trip.loading.peaksAfter[dimension] : trip.deliveries[dimension];
}

/** What is on board after the stop, less what was on board before it. */
function changeAt(stop: Node, dimension: i32): f64 {
  let change: f64 = 0;
  for (let part: Node | null = stop; part; part = part!.mate) {
    const order = part.order;
    if (order) change += (order.isPickup ? 1 : -1) * order.sizeOf(part.quantity, dimension);
  }
  return change;
}

function findPeaks(trip: Trip, last: Node, dimension: i32): void {
  let load = trip.deliveries[dimension];
  let peak = load;
  for (let node = trip.loading; ; node = node.next) {
    node.peaksAfter[dimension] = load += changeAt(node, dimension);
    node.peaksBefore[dimension] = peak = load > peak ? load : peak;
    if (node === last) break;
  }
  for (let node = last; node !== trip.loading; node = node.previous) {
    if (node.peaksAfter[dimension] > node.previous.peaksAfter[dimension])
      node.previous.peaksAfter[dimension] = node.peaksAfter[dimension];
  }
}

/** Pickups on the last trip of a truck that does not return never reach the depot. They count as overload. */
export function stranded(truck: Truck, lastTrip: Trip | null, more: f64): f64 {
  if (!usesPickups || truck.returns) return 0;
  return ceil(((lastTrip ? lastTrip.pickups[0] : 0) + more) * overloadWeights[0]);
}

/** Returns the truck's overload. */
export function summarizeLoads(truck: Truck): f64 {
  let overload = stranded(truck, truck.tail.previous.trip, 0);
  for (let last = truck.tail.previous; last !== truck.head; last = last.trip!.loading.previous) {
    for (let at = 0; at < dimensions; at++) {
      if (usesPickups) findPeaks(last.trip!, last, at);
      overload += excess(peakOf(last.trip!, at), truck, at);
    }
  }
  return overload;
}

/** Where no order is a pickup, the position within the trip does not matter. */
export function overloadAddedTo(trip: Trip, size: StaticArray<f64>): f64 {
  const truck = trip.truck;
  let added: f64 = 0;
  for (let at = 0; at < dimensions; at++) {
    const load = trip.deliveries[at];
    if (load + size[at] > truck.capacity[at])
      added += excess(load + size[at], truck, at) - excess(load, truck, at);
  }
  return added;
}

/** A delivery is on board up to the leg after the node, and a pickup from that leg on. */
export function overloadAddedAfter(node: Node, size: StaticArray<f64>, isPickup: bool): f64 {
  const trip = node.trip!;
  const truck = trip.truck;
  const peaks = isPickup ? node.peaksAfter : node.peaksBefore;
  let added: f64 = 0;
  for (let at = 0; at < dimensions; at++) {
    const raised = peaks[at] + size[at];
    if (raised > peakOf(trip, at)) added += excess(raised, truck, at) - excess(peakOf(trip, at), truck, at);
  }
  if (!isPickup || truck.tail.previous.trip !== trip) return added;
  return added + stranded(truck, trip, size[0]) - stranded(truck, trip, 0);
}
