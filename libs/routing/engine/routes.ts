// The edits to trucks' days. They keep count of goods and metres, and judge nothing.
import { emptyFleet, enlist, setInUse } from './fleet';
import { addTo, save, setItem } from './journal';
import { metres, placeCount, seconds } from './legs';
import { List } from './list';
import {
  dimensions,
  isStray,
  mostParts,
  mostTrips,
  orders,
  tiers,
  trucks,
  usesPickups,
  usesReadyTimes,
  usesStock,
  usesTimes,
} from './model';
import { Depot, Figures, Node, Order, Trip, Truck } from './records';

class Plan extends Figures {
  freePart: Node | null = null;
  freeTrip: Trip | null = null;
}

/** The whole plan's figures. The journal saves them at the start of every move. */
export const plan = new Plan();
export let firstStopAt = new StaticArray<Node | null>(0);
/** By tier of priority. */
export let unmet = new StaticArray<f64>(0);
/** Each depot's supply, and then a row of depots for each product. */
export let stock = new StaticArray<f64>(0);
/** In the move under way: the trucks that were edited, and the orders that were taken off. */
export let touched = new List<Truck>(0);
export let pool = new List<Order>(0);
let parts = new List<Node>(0);
let trips = new List<Trip>(0);

function newNode(): Node {
  const node = new Node();
  if (usesPickups) {
    node.peaksBefore = new StaticArray<f64>(dimensions);
    node.peaksAfter = new StaticArray<f64>(dimensions);
  }
  return node;
}

function newEnd(truck: Truck, place: i32): Node {
  const node = new Node();
  node.place = place;
  node.opens = truck.shift.opens;
  node.closes = truck.shift.closes;
  return node;
}

export function prepareRoutes(stockLength: i32): void {
  firstStopAt = new StaticArray<Node | null>(placeCount);
  unmet = new StaticArray<f64>(tiers);
  stock = new StaticArray<f64>(stockLength);
  touched = new List<Truck>(trucks.length);
  pool = new List<Order>(orders.length);
  parts = new List<Node>(mostParts);
  trips = new List<Trip>(mostTrips);
  while (parts.length < mostParts) parts.push(newNode());
  while (trips.length < mostTrips) {
    const trip = new Trip();
    trip.deliveries = new StaticArray<f64>(dimensions);
    trip.pickups = new StaticArray<f64>(dimensions);
    trip.loading = newNode();
    trip.loading.trip = trip;
    trips.push(trip);
  }
  for (let at = 0; at < trucks.length; at++) {
    const truck = trucks.at(at);
    truck.head = newEnd(truck, truck.depot.place);
    if (truck.isResumed) truck.head.closes = truck.shift.opens;
    truck.tail = newEnd(truck, truck.endPlace);
  }
}

/** Leaves no trucks and no orders. */
export function emptyRoutes(): void {
  memory.fill(changetype<usize>(plan), 0, offsetof<Plan>());
  firstStopAt.fill(null);
  unmet.fill(0);
  for (let at = parts.length - 1; at >= 0; at--) freePart(parts.at(at));
  for (let at = trips.length - 1; at >= 0; at--) {
    trips.at(at).deliveries.fill(0);
    trips.at(at).pickups.fill(0);
    freeTrip(trips.at(at));
  }
  for (let at = 0; at < orders.length; at++) orders.at(at).waiting = orders.at(at).unserved = 0;
  emptyFleet();
}

export function addTruck(truck: Truck): void {
  memory.fill(changetype<usize>(truck), 0, offsetof<Truck>('head'));
  truck.isStale = true;
  connect(truck, truck.head, truck.tail);
  truck.metres = truck.head.metres;
  truck.driveSeconds = truck.head.drive;
  enlist(truck);
}

export function beginMove(): void {
  for (let at = 0; at < touched.length; at++) touched.at(at).isTouched = false;
  touched.length = 0;
  for (let at = 0; at < pool.length; at++) pool.at(at).isPooled = false;
  pool.length = 0;
  save(changetype<usize>(plan), offsetof<Plan>());
}

export function addToPool(order: Order): void {
  if (!order.isPooled) pool.push(order);
  order.isPooled = true;
}

export function addWaiting(order: Order, quantity: f64): void {
  order.edit().waiting += quantity;
  addTo(unmet, order.tier, quantity);
}

/** How much of the order the depot can still send. */
export function stockFor(order: Order, depot: Depot): f64 {
  if (!usesStock || order.isPickup) return Infinity;
  let most = stock[depot.place];
  for (let at = 0; at < order.draws.length; at++) {
    const units = order.draws[at].units;
    const held = stock[order.draws[at].row + depot.place];
    if (held < units) most = min(most, units === order.quantity ? held : 0);
  }
  return most;
}

/** Starts a trip, as yet with no stops. `next` is another loading, or the truck's tail. `plan.freeTrip` must be there. */
export function addLoading(truck: Truck, next: Node, window: i32): Node {
  const trip = plan.freeTrip!.edit();
  const loading = trip.loading.edit();
  plan.freeTrip = trip.nextFree;
  trip.truck = truck;
  trip.stops = 0;
  loading.place = truck.depot.place;
  loading.window = window;
  loading.service = truck.depot.loadSeconds;
  setReadyAt(trip, truck.loadsFrom);
  link(truck, loading, next.previous);
  countTrips(truck, 1);
  return loading;
}

/** `previous` is a loading or a stop. `plan.freePart` must be there. */
export function addStop(order: Order, quantity: f64, window: i32, previous: Node): void {
  const trip = previous.trip!;
  const stop = newPart(order, quantity, window, trip);
  stop.place = order.place;
  stop.mate = null;
  stop.sibling = firstStopAt[order.place];
  setItem<Node | null>(firstStopAt, order.place, stop);
  if (usesTimes) {
    stop.opens = order.windows[window].opens;
    stop.closes = order.windows[window].closes;
    stop.service = order.stopSeconds + order.ownSeconds;
  }
  link(trip.truck, stop, previous);
  trip.edit().stops++;
  trip.truck.stops++;
  plan.stops++;
}

export function joinStop(order: Order, quantity: f64, window: i32, stop: Node): void {
  const part = newPart(order, quantity, window, stop.trip!);
  stop.edit().service += secondsAddedBy(order, stop);
  if (usesTimes) {
    stop.opens = max(stop.opens, order.windows[window].opens);
    stop.closes = min(stop.closes, order.windows[window].closes);
  }
  part.mate = stop.mate;
  stop.mate = part;
  touch(stop.trip!.truck);
}

/** More of an order that a stop already serves takes no more time. */
export function secondsAddedBy(order: Order, stop: Node): i32 {
  for (let part: Node | null = stop; part; part = part!.mate) if (part.order === order) return 0;
  return order.ownSeconds;
}

/** Its orders go to the pool. A trip that has no stops left goes too. */
export function removeStop(stop: Node): void {
  const trip = stop.trip!;
  const truck = trip.truck;
  let before = firstStopAt[stop.place]!;
  if (before === stop) setItem<Node | null>(firstStopAt, stop.place, stop.sibling);
  else {
    while (before.sibling !== stop) before = before.sibling!;
    before.edit().sibling = stop.sibling;
  }
  unlink(truck, stop);
  for (let part: Node | null = stop; part;) {
    const mate = part.mate;
    addToPool(part.order!);
    moveGoods(part.order!, part.quantity, trip, -1);
    freePart(part.edit());
    part = mate;
  }
  truck.stops--;
  plan.stops--;
  if (--trip.edit().stops === 0) {
    unlink(truck, trip.loading);
    freeTrip(trip);
    countTrips(truck, -1);
  } else if (usesReadyTimes) setReadyAt(trip, latestReadyAt(trip));
}

function newPart(order: Order, quantity: f64, window: i32, trip: Trip): Node {
  const part = plan.freePart!.edit();
  plan.freePart = part.mate;
  part.order = order;
  part.quantity = quantity;
  part.window = window;
  part.trip = trip;
  moveGoods(order, quantity, trip, 1);
  if (order.readyAt > trip.readyAt) setReadyAt(trip.edit(), order.readyAt);
  return part;
}

function freePart(part: Node): void {
  part.mate = plan.freePart;
  plan.freePart = part;
}

function freeTrip(trip: Trip): void {
  trip.nextFree = plan.freeTrip;
  plan.freeTrip = trip;
}

/** Between waiting and the depot's stock on one side, and the trip on the other. */
function moveGoods(order: Order, quantity: f64, trip: Trip, sign: f64): void {
  const goods = order.isPickup ? trip.pickups : trip.deliveries;
  for (let at = 0; at < dimensions; at++) addTo(goods, at, sign * order.sizeOf(quantity, at));
  addWaiting(order, -sign * quantity);
  if (isStray(order, trip.truck)) trip.truck.edit().strays += i32(sign);
  if (!usesStock || order.isPickup) return;
  const depot = trip.truck.depot.place;
  addTo(stock, depot, -sign * quantity);
  for (let at = 0; at < order.draws.length; at++) {
    const draw = order.draws[at];
    addTo(stock, draw.row + depot, -sign * (quantity === order.quantity ? draw.units : quantity));
  }
}

function latestReadyAt(trip: Trip): i32 {
  let latest = trip.truck.loadsFrom;
  for (let stop = trip.loading.next; stop.order; stop = stop.next) {
    for (let part: Node | null = stop; part; part = part!.mate) latest = max(latest, part.order!.readyAt);
  }
  return latest;
}

function setReadyAt(trip: Trip, readyAt: i32): void {
  const loading = trip.loading.edit();
  const window = trip.truck.depot.windowFor(loading.window, readyAt);
  trip.readyAt = readyAt;
  loading.opens = max(window.opens, readyAt);
  loading.closes = window.closes;
}

function countTrips(truck: Truck, change: i32): void {
  plan.trips += change;
  truck.trips += change;
  if (truck.trips === max(0, change)) setInUse(truck, change > 0);
}

function link(truck: Truck, node: Node, previous: Node): void {
  const next = previous.next;
  touch(truck);
  disconnect(truck, previous);
  connect(truck, previous.edit(), node);
  connect(truck, node, next.edit());
}

function unlink(truck: Truck, node: Node): void {
  touch(truck);
  disconnect(truck, node.previous);
  disconnect(truck, node);
  connect(truck, node.previous.edit(), node.next.edit());
}

function connect(truck: Truck, from: Node, to: Node): void {
  from.next = to;
  to.previous = from;
  from.metres = metres(from.place, to.place);
  truck.metres += from.metres;
  if (!usesTimes) return;
  from.drive = seconds(from.place, to.place);
  truck.driveSeconds += from.drive;
}

function disconnect(truck: Truck, from: Node): void {
  truck.metres -= from.metres;
  if (usesTimes) truck.driveSeconds -= from.drive;
}

function touch(truck: Truck): void {
  truck.edit().isEdited = true;
  if (!truck.isTouched) touched.push(truck);
  truck.isTouched = true;
}
