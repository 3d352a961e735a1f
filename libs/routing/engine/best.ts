// The best plan so far that breaks no rule. A new one is recorded by adding the days that have changed.
import { fleet } from './fleet';
import { List } from './list';
import { mostParts, mostTrips, tiers, trucks } from './model';
import { Truck } from './records';
import { plan, touched, unmet } from './routes';
import { Visits } from './visits';
import { write } from './wire';

let visits = new Visits(0);
let changed = new List<Truck>(0);
let bestUnmet = new StaticArray<f64>(0);
let bestCost: f64 = Infinity;

export function prepareBest(): void {
  visits = new Visits(3 * (mostParts + mostTrips));
  changed = new List<Truck>(trucks.length);
  bestUnmet = new StaticArray<f64>(tiers);
}

/** Negative if the plan leaves less unmet than this, at the highest priority where they differ. */
export function compareUnmet(other: StaticArray<f64>): f64 {
  for (let tier = 0; tier < tiers; tier++) if (unmet[tier] !== other[tier]) return unmet[tier] - other[tier];
  return 0;
}

export function copyUnmet(into: StaticArray<f64>): void {
  for (let tier = 0; tier < tiers; tier++) into[tier] = unmet[tier];
}

function startAfresh(): void {
  visits.empty();
  changed.length = 0;
  for (let at = 0; at < fleet.length; at++) {
    fleet.at(at).differsFromBest = true;
    changed.push(fleet.at(at));
  }
}

export function forgetBest(): void {
  bestCost = Infinity;
  bestUnmet.fill(Infinity);
  startAfresh();
}

/** Call it for every move that is kept, before it is committed. */
export function noteBest(): void {
  for (let at = 0; at < touched.length; at++) {
    if (!touched.at(at).differsFromBest) changed.push(touched.at(at));
    touched.at(at).differsFromBest = true;
  }
  if (plan.broken > 0) return;
  const order = compareUnmet(bestUnmet);
  if (order > 0 || (order === 0 && plan.cost >= bestCost - 1e-12 * abs(bestCost))) return;
  bestCost = plan.cost;
  copyUnmet(bestUnmet);
  if (visits.length + mostParts + mostTrips > visits.room) startAfresh();
  for (let at = 0; at < changed.length; at++) {
    const truck = changed.at(at);
    truck.differsFromBest = false;
    truck.bestFrom = visits.length;
    truck.bestTo = visits.addDayOf(truck).length;
  }
  changed.length = 0;
}

/** Its cost, which is Infinity if there is none, and then each truck's day. */
export function writeBest(): void {
  write(bestCost);
  for (let at = 0; at < fleet.length && bestCost < Infinity; at++)
    visits.write(fleet.at(at).bestFrom, fleet.at(at).bestTo);
}
