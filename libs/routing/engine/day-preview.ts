// Works out a truck's day as it would be with one more order, and changes nothing. The time summaries get the result.
import { dayTimer } from './day-timer';
import { Label } from './labels';
import { seconds, secondsInto } from './legs';
import { Node, Order, Truck, Window } from './records';
import { secondsAddedBy } from './routes';
import { endWith, goOnWith, startAfter } from './time-summaries';

/** Whether the day is being timed with its breaks, from its start, and not from the summaries. */
let isTiming = false;
export let timed: Label | null = null;

/** The next preview times the whole day with its breaks, into `timed`. `added` is at least the driving that it adds. */
export function timeNextPreview(truck: Truck, added: i32): void {
  isTiming = true;
  dayTimer.begin(truck, truck.driveSeconds + added, true);
}

function visit(drive: i32, opens: i32, closes: i32, service: i32): void {
  if (isTiming) {
    dayTimer.driveOn(drive, closes);
    dayTimer.serveWithin(opens, closes, service);
  } else goOnWith(drive, opens, closes, service);
}

function load(truck: Truck, drive: i32, chosen: i32, readyAt: i32): void {
  const window = truck.depot.windowFor(chosen, readyAt);
  visit(drive, max(window.opens, readyAt), window.closes, truck.depot.loadSeconds);
}

function sameUpTo(truck: Truck, last: Node): void {
  if (isTiming) dayTimer.follow(0, truck.head.next, last.next);
  else startAfter(last);
}

/** Goods that are ready later than the rest hold up the whole trip. */
function beginAfter(last: Node, readyAt: i32): void {
  const trip = last.trip!;
  const loading = trip.loading;
  if (readyAt <= trip.readyAt) {
    sameUpTo(trip.truck, last);
    return;
  }
  sameUpTo(trip.truck, loading.previous);
  load(trip.truck, loading.previous.drive, loading.window, readyAt);
  for (let from = loading; from !== last; from = from.next)
    visit(from.drive, from.next.opens, from.next.closes, from.next.service);
}

function sameFrom(truck: Truck, drive: i32, first: Node): void {
  if (isTiming) timed = dayTimer.end(dayTimer.follow(drive, first, truck.tail));
  else endWith(drive, first);
  isTiming = false;
}

export function previewNewStop(previous: Node, order: Order, window: Window): void {
  beginAfter(previous, order.readyAt);
  visit(
    secondsInto(order.place, previous.place),
    window.opens,
    window.closes,
    order.stopSeconds + order.ownSeconds,
  );
  sameFrom(previous.trip!.truck, seconds(order.place, previous.next.place), previous.next);
}

/** The window must overlap the stop's. */
export function previewJoining(stop: Node, order: Order, window: Window): void {
  beginAfter(stop.previous, order.readyAt);
  visit(
    stop.previous.drive,
    max(window.opens, stop.opens),
    min(window.closes, stop.closes),
    stop.service + secondsAddedBy(order, stop),
  );
  sameFrom(stop.trip!.truck, stop.drive, stop.next);
}

export function previewNewTrip(
  truck: Truck,
  next: Node,
  order: Order,
  window: Window,
  depotWindow: i32,
): void {
  const depot = truck.depot.place;
  sameUpTo(truck, next.previous);
  load(truck, seconds(next.previous.place, depot), depotWindow, max(order.readyAt, truck.loadsFrom));
  visit(secondsInto(order.place, depot), window.opens, window.closes, order.stopSeconds + order.ownSeconds);
  sameFrom(truck, seconds(order.place, next.place), next);
}
