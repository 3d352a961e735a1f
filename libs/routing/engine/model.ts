// The problem, as ../src/search/wire.ts sends it.
import { List } from './list';
import { Break, Depot, Draw, Kind, Order, Truck, Window } from './records';
import { read, readAmounts, readFlag, readInt } from './wire';

export const ANY = -1;

export let horizon = 0;
export let dimensions = 0;
export let tiers = 0;
export let stopCost: f64 = 0;
export let switchCost: f64 = 0;
export let mostTrips = 0;
export let mostParts = 0;
export let overloadWeights = new StaticArray<f64>(0);
export let depots = new List<Depot>(0);
export let kinds = new List<Kind>(0);
export let trucks = new List<Truck>(0);
export let orders = new List<Order>(0);
export let firstOrderAt = new StaticArray<Order | null>(0);
let hasSkills: usize = 0;

// Which rules the problem uses. The search skips the work of the others.
export let usesTimes = false;
export let usesHours = false;
export let usesReadyTimes = false;
export let usesPickups = false;
export let usesStock = false;
export let usesRestrictions = false;
export let usesSeveralTrips = false;

function readWindow<Read extends Window>(window: Read): Read {
  window.opens = readInt();
  window.closes = readInt();
  return window;
}

function readWindows(): StaticArray<Window> {
  const windows = new StaticArray<Window>(readInt());
  for (let at = 0; at < windows.length; at++) windows[at] = readWindow(new Window());
  return windows;
}

function readDepot(place: i32): Depot {
  const depot = new Depot();
  depot.place = place;
  depot.windows = readWindows();
  depot.loadSeconds = readInt();
  return depot;
}

function readTruck(index: i32): Truck {
  const truck = new Truck();
  truck.index = index;
  truck.kind = kinds.at(readInt());
  truck.kind.size++;
  truck.depot = depots.at(readInt());
  truck.endPlace = readInt();
  truck.capacity = readAmounts(dimensions);
  truck.maxTrips = readInt();
  truck.shift = readWindow(new Window());
  truck.maxSeconds = readInt();
  truck.maxMetres = readInt();
  truck.maxStops = readInt();
  truck.skillSet = readInt();
  truck.breaks = new StaticArray<Break>(readInt());
  for (let at = 0; at < truck.breaks.length; at++) {
    truck.breaks[at] = readWindow(new Break());
    truck.breaks[at].seconds = readInt();
  }
  truck.drivingLimit = readInt();
  truck.restSeconds = readInt();
  truck.longestPause = readInt();
  truck.loadsFrom = readInt();
  truck.isResumed = readFlag();
  truck.firstAllowance = readInt();
  truck.fixedCost = read();
  truck.costPerMetre = read();
  truck.costPerSecond = read();
  truck.overtimeAfter = readInt();
  truck.overtimePerSecond = read();
  return truck;
}

function readOrder(index: i32): Order {
  const order = new Order();
  order.index = index;
  order.place = readInt();
  order.windows = readWindows();
  order.stopSeconds = readInt();
  order.ownSeconds = readInt();
  order.readyAt = readInt();
  order.isPickup = readFlag();
  order.size = readAmounts(dimensions);
  order.quantity = order.size[0];
  order.step = read();
  order.tier = readInt();
  order.skillRow = readInt();
  order.depot = readInt();
  order.truck = readInt();
  order.home = readInt();
  order.draws = new StaticArray<Draw>(readInt());
  for (let at = 0; at < order.draws.length; at++) {
    order.draws[at] = new Draw();
    order.draws[at].row = readInt();
    order.draws[at].units = read();
  }
  order.sibling = firstOrderAt[order.place];
  firstOrderAt[order.place] = order;
  return order;
}

function readAll<Item>(readOne: (index: i32) => Item): List<Item> {
  const count = readInt();
  const items = new List<Item>(count);
  while (items.length < count) items.push(readOne(items.length));
  return items;
}

export function readModel(places: i32, skillTable: usize): void {
  hasSkills = skillTable;
  firstOrderAt = new StaticArray<Order | null>(places);
  horizon = readInt();
  dimensions = readInt();
  tiers = readInt();
  stopCost = read();
  switchCost = read();
  mostTrips = readInt();
  mostParts = readInt();
  overloadWeights = readAmounts(dimensions);
  usesTimes = readFlag();
  usesHours = readFlag();
  usesReadyTimes = readFlag();
  usesPickups = readFlag();
  usesStock = readFlag();
  usesRestrictions = readFlag();
  usesSeveralTrips = readFlag();
  kinds = readAll<Kind>(() => new Kind());
  depots = readAll<Depot>(readDepot);
  trucks = readAll<Truck>(readTruck);
  orders = readAll<Order>(readOrder);
  for (let at = 0; at < kinds.length; at++) kinds.at(at).trucks = new StaticArray<Truck>(kinds.at(at).size);
}

export function mayTake(truck: Truck, order: Order): bool {
  if (usesReadyTimes && order.readyAt > truck.depot.lastLoading) return false;
  return (
    !usesRestrictions ||
    ((order.truck === ANY || order.truck === truck.index) &&
      (order.depot === ANY || order.depot === truck.depot.place) &&
      load<bool>(hasSkills + order.skillRow + truck.skillSet))
  );
}

export function isStray(order: Order, truck: Truck): bool {
  return order.home !== ANY && order.home !== truck.index;
}
