// The engine's calls. ../src/search/engine.ts says what each takes and gives. One that gives data returns its length.
import { beginAnnealing, penalties, prepareAnnealing } from './annealing';
import { prepareBest, writeBest } from './best';
import { dayTimer } from './day-timer';
import { prepareExchanges } from './exchanges';
import { fleet, idleOf, prepareFleet } from './fleet';
import { Label } from './labels';
import { ANY_PRICE, commit, settleAll, STRICT, undo } from './ledger';
import { placeCount, readLegs } from './legs';
import { ANY, kinds, mostParts, mostTrips, orders, readModel, trucks } from './model';
import { prepareMoves } from './moves';
import { bid } from './pricing';
import { reseed } from './random';
import { place, prepareRecreate, spent } from './recreate';
import { addTruck, addWaiting, emptyRoutes, plan, prepareRoutes, stock } from './routes';
import { prepareScan } from './scan';
import { writeTruckDays } from './truck-days';
import { Visits } from './visits';
import { read, readInt, wire, write, written } from './wire';

export { anneal } from './annealing';
export { allocate, wire } from './wire';

let day = new Visits(0);

export function setUp(skillTable: usize, stockLength: i32): void {
  readLegs();
  readModel(placeCount, skillTable);
  prepareFleet();
  prepareRoutes(stockLength);
  prepareScan();
  prepareRecreate();
  prepareExchanges();
  prepareMoves();
  prepareBest();
  prepareAnnealing();
  day = new Visits(mostParts + mostTrips);
}

/** False if a day breaks a rule that no penalty can buy off. */
export function loadRegion(seed: f64, overloadPenalty: f64, latenessPenalty: f64): bool {
  reseed(seed);
  penalties.overload = overloadPenalty;
  penalties.lateness = latenessPenalty;
  emptyRoutes();
  for (let at = 0; at < stock.length; at++) stock[at] = read();
  for (let left = readInt(); left > 0; left--) addWaiting(orders.at(readInt()), read());
  for (let left = readInt(); left > 0; left--) {
    const truck = trucks.at(readInt());
    addTruck(truck);
    if (!day.empty().addFromWire().giveTo(truck)) return false;
    commit();
  }
  commit();
  return true;
}

export function offerDay(kind: i32): bool {
  const truck = idleOf(kinds.at(kind));
  const isAllowed = truck !== null && day.empty().addFromWire().giveTo(truck);
  if (isAllowed) settleAll();
  const isKept = isAllowed && plan.broken === 0;
  if (isKept) commit();
  else undo();
  return isKept;
}

export function insert(index: i32, quantity: f64, onlyDepot: i32, isStrict: bool): f64 {
  const order = orders.at(index);
  bid.penalties = isStrict ? STRICT : penalties;
  bid.onlyDepot = onlyDepot;
  place(order, min(quantity, order.waiting), ANY_PRICE, true);
  bid.onlyDepot = ANY;
  commit();
  return spent;
}

export function begin(): void {
  beginAnnealing();
}

export function state(): i32 {
  wire(0);
  write(plan.overload);
  write(plan.lateness);
  write(penalties.overload);
  write(penalties.lateness);
  write(plan.cost);
  for (let at = 0; at < fleet.length; at++) day.empty().addDayOf(fleet.at(at)).write(0, day.length);
  for (let at = 0; at < fleet.length; at++) if (fleet.at(at).broken) write(fleet.at(at).index);
  return written();
}

export function best(): i32 {
  wire(0);
  writeBest();
  return written();
}

export function shortestDay(truck: i32, driving: f64): i32 {
  let leg = 0;
  dayTimer.begin(trucks.at(truck), driving, false);
  for (let left = readInt(); left > 0; left--) {
    const seconds = readInt();
    dayTimer.driveOn(leg, i32.MAX_VALUE);
    for (let windows = readInt(); windows > 0; windows--) dayTimer.serveWithin(readInt(), readInt(), seconds);
    leg = readInt();
  }
  const last = dayTimer.end(leg);
  wire(0);
  if (!last) return 0;
  write(max(last.earliestStart, min(last.latestStart, last.ready - last.work)));
  write(last.seconds);
  for (let label: Label | null = last.previous; label; label = label!.previous) {
    write(label.step);
    write(label.note);
    write(label.nextBreak);
  }
  return written();
}

export function truckDays(truck: i32, mostWork: f64): i32 {
  wire(0);
  writeTruckDays(trucks.at(truck), mostWork);
  return written();
}
