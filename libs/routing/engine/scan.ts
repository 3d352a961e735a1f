// Which places the bid is offered. Distance is priced here, since it rules out most of them.
import { fleet, fleetKinds, idleOf } from './fleet';
import { refresh } from './ledger';
import { isSymmetric, metres, metresInto, neighbour, seconds, secondsInto, width } from './legs';
import { List } from './list';
import { horizon, stopCost, trucks, usesHours, usesSeveralTrips, usesTimes } from './model';
import { bid, Way } from './pricing';
import { Node, Trip, Truck } from './records';
import { firstStopAt, touched } from './routes';
import { waitingOf, warpAdded } from './time-summaries';

const NEAR_PLACES = 10;
const NEAR_TRIPS = 3;
/** A longer trip is tried only beside the near stops, and at its ends. */
const LONG_TRIP = 60;

/** Counts the searches for a place, to mark what each has seen. */
let search = 0;
let nearTrucks = new List<Truck>(0);

export function prepareScan(): void {
  nearTrucks = new List<Truck>(trucks.length);
}

function scanUntimed(first: Node, count: i32, truck: Truck, tripPrice: f64): void {
  const place = bid.order.place;
  const rate = truck.costPerMetre;
  let most = bid.price - tripPrice;
  let into = metresInto(place, first.place);
  for (let node = first, left = count; left > 0; left--) {
    const next = node.next;
    const out = metres(place, next.place);
    const detour = into + out - node.metres;
    if (rate * detour < most) {
      bid.weigh(Way.NewStop, truck, node, tripPrice + rate * detour, detour);
      most = bid.price - tripPrice;
    }
    into = isSymmetric ? out : metresInto(place, next.place);
    node = next;
  }
}

/** Passes over the legs that are driven too early or too late for the order, before it looks up any distance. */
function scanTimed(first: Node, count: i32, truck: Truck, tripPrice: f64): void {
  const order = bid.order;
  if (order.windows.length === 0) return;
  const place = order.place;
  const opens = order.windows[0].opens;
  const closes = order.windows[order.windows.length - 1].closes;
  const service = order.stopSeconds + order.ownSeconds;
  const perSecond = bid.penalties.lateness;
  refresh(truck);
  const waiting = usesHours ? waitingOf(truck) : 0;
  const affordable = (bid.price - tripPrice) / perSecond;
  const slack = affordable < horizon ? i32(affordable) : horizon;
  for (let node = first, left = count; left > 0 && node.leaves - closes <= slack; left--, node = node.next) {
    const next = node.next;
    if (opens + service - next.latest > slack) continue;
    const detour = metresInto(place, node.place) + metres(place, next.place) - node.metres;
    const price = tripPrice + truck.costPerMetre * detour;
    if (price >= bid.price) continue;
    const drive = secondsInto(place, node.place);
    const rest = service + seconds(place, next.place);
    const forHours = truck.costPerSecond * max(0, drive + rest - node.drive - waiting);
    if (price + forHours + perSecond * warpAdded(node, drive, opens, closes, rest) < bid.price)
      bid.weigh(Way.NewStop, truck, node, price, detour);
  }
}

/** So many legs of one trip, from the one after this node. */
function scanLegs(trip: Trip, first: Node, count: i32): void {
  const truck = trip.truck;
  if (usesSeveralTrips && truck.seenIn !== search) {
    truck.seenIn = search;
    nearTrucks.push(truck);
  }
  const tripPrice = bid.priceOfTrip(trip) + stopCost;
  if (tripPrice >= bid.price) return;
  if (usesTimes) scanTimed(first, count, truck, tripPrice);
  else scanUntimed(first, count, truck, tripPrice);
}

function scanTrip(trip: Trip): void {
  trip.seenIn = search;
  scanLegs(trip, trip.loading, trip.stops + 1);
}

function scanTruck(truck: Truck | null, longest: i32): void {
  if (!truck) return;
  for (let last = truck.tail.previous; last !== truck.head; last = last.trip!.loading.previous) {
    const trip = last.trip!;
    if (trip.stops > longest) {
      scanLegs(trip, trip.loading, 1);
      scanLegs(trip, last, 1);
    } else if (trip.seenIn !== search) scanTrip(trip);
  }
}

/** Before each of the truck's trips, and after the last. */
export function scanNewTripsOf(truck: Truck | null): void {
  if (!truck || truck.trips === truck.maxTrips) return;
  const place = bid.order.place;
  const depot = truck.depot.place;
  const out = metresInto(place, depot);
  const fixed = (truck.trips === 0 ? truck.fixedCost : 0) + stopCost;
  if (fixed + truck.costPerMetre * out >= bid.price || !bid.admits(truck)) return;
  for (let next = truck.tail; ; next = next.previous.trip!.loading) {
    const previous = next.previous;
    const detour = f64(metres(previous.place, depot) - previous.metres) + out + metres(place, next.place);
    const price = fixed + truck.costPerMetre * detour + bid.priceOfOwnTrip(truck, next);
    if (price < bid.price) bid.weigh(Way.NewTrip, truck, next, price, detour);
    if (previous === truck.head) break;
  }
}

function scanNewTrips(): void {
  for (let at = 0; at < fleetKinds.length; at++) scanNewTripsOf(idleOf(fleetKinds.at(at)));
  for (let at = 0; at < nearTrucks.length; at++) scanNewTripsOf(nearTrucks.at(at));
}

/** The trips that pass near, those of the trucks that this move has changed, and new trips. */
export function scanNearby(): void {
  const place = bid.order.place;
  search++;
  nearTrucks.length = 0;
  for (let stop = firstStopAt[place]; stop; stop = stop!.sibling) {
    const price = bid.priceOfTrip(stop.trip!);
    if (price < bid.price) bid.weigh(Way.JoinStop, stop.trip!.truck, stop, price, 0);
  }
  for (let rank = 0, trips = 0; rank < width && (rank < NEAR_PLACES || trips < NEAR_TRIPS); rank++) {
    for (let stop = firstStopAt[neighbour(place, rank)]; stop; stop = stop!.sibling) {
      const trip = stop.trip!;
      if (trip.seenIn === search) continue;
      if (trip.stops > LONG_TRIP) scanLegs(trip, stop.previous, 2);
      else scanTrip(trip);
      if (bid.admits(trip.truck)) trips++;
    }
  }
  for (let at = 0; at < touched.length; at++) scanTruck(touched.at(at), LONG_TRIP);
  scanNewTrips();
}

/** What `scanNearby` has just left out. */
export function scanTheRest(): void {
  nearTrucks.length = 0;
  for (let at = 0; at < fleet.length; at++) scanTruck(fleet.at(at), i32.MAX_VALUE);
  for (let at = 0; at < nearTrucks.length; at++) scanNewTripsOf(nearTrucks.at(at));
}
