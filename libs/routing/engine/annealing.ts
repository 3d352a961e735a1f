// Simulated annealing over the moves. The penalties rise while the plan breaks rules, and fall while it does not.
import { forgetBest, noteBest } from './best';
import { fleet } from './fleet';
import { commit, Penalties, undo } from './ledger';
import { placeCount } from './legs';
import { List } from './list';
import { firstOrderAt, orders } from './model';
import { tryToSave, tryToServeMore } from './moves';
import { below, chance, random } from './random';
import { Order } from './records';
import { firstStopAt, plan, pool } from './routes';

const BATCH = 64;
/** The share of steps after which the plan should keep a rule, and how far a batch moves that rule's penalty. */
const KEPT_SHARE = 0.6;
const PENALTY_STEP = 0.05;
/** In temperatures. A penalty that gets so high has frozen the plan, so it is cut by a factor and rises again. */
const HIGHEST_PENALTY = 100;
const PENALTY_CUT = 1000;
/** While rules are broken, how often a step starts at a truck that breaks one. */
const MENDING_RATE = 0.1;
const SERVE_MORE_RATE = 0.7;
/** A batch keeps to so many places, which are then in the processor's cache. */
const PLACES_PER_BATCH = 128;

export const penalties = new Penalties(0, 0);
/** The places that have orders in this search, and the orders that are not served in full. */
let places = new List<i32>(0);
let unserved = new List<Order>(0);
let firstPlace = 0;

export function prepareAnnealing(): void {
  places = new List<i32>(placeCount);
  unserved = new List<Order>(orders.length);
}

export function beginAnnealing(): void {
  places.length = 0;
  unserved.length = 0;
  for (let place = 0; place < placeCount; place++) {
    const waitingBefore = unserved.length;
    for (let order = firstOrderAt[place]; order; order = order!.sibling) {
      order.unserved = order.waiting;
      if (order.waiting > 0) unserved.push(order);
    }
    if (firstStopAt[place] || unserved.length > waitingBefore) places.push(place);
  }
  firstPlace = below(places.length);
  commit();
  forgetBest();
  noteBest();
}

function placeOfBrokenTruck(): i32 {
  let at = below(fleet.length);
  while (fleet.at(at).broken === 0) at = (at + 1) % fleet.length;
  let node = fleet.at(at).head;
  for (let left = 1 + below(fleet.at(at).stops); left > 0; left -= node.order ? 1 : 0) node = node.next;
  return node.place;
}

function noteUnserved(): void {
  let isAnyServed = false;
  for (let at = 0; at < pool.length; at++) {
    const order = pool.at(at);
    if (order.unserved === 0 && order.waiting > 0) unserved.push(order);
    if (order.unserved > 0 && order.waiting === 0) isAnyServed = true;
    order.unserved = order.waiting;
  }
  if (!isAnyServed) return;
  let kept = 0;
  for (let at = 0; at < unserved.length; at++)
    if (unserved.at(at).unserved > 0) unserved.set(kept++, unserved.at(at));
  unserved.length = kept;
}

function step(temperature: f64): void {
  const allowance = -temperature * Math.log(1 - random());
  const seed = places.at((firstPlace + below(PLACES_PER_BATCH)) % places.length);
  let isKept: bool;
  if (unserved.length > 0 && plan.broken === 0 && chance(SERVE_MORE_RATE)) {
    const wanted = unserved.any();
    isKept = tryToServeMore(chance(0.5) ? wanted.place : seed, wanted, allowance);
    if (isKept) noteUnserved();
  } else
    isKept = tryToSave(
      plan.broken > 0 && chance(MENDING_RATE) ? placeOfBrokenTruck() : seed,
      penalties,
      allowance,
    );
  if (isKept) {
    noteBest();
    commit();
  } else undo();
}

function adjusted(penalty: f64, brokenShare: f64, least: f64, temperature: f64): f64 {
  const next = max(least, penalty * (1 + PENALTY_STEP * (brokenShare - 1 + KEPT_SHARE)));
  return next > HIGHEST_PENALTY * temperature ? next / PENALTY_CUT : next;
}

export function anneal(steps: i32, temperature: f64): void {
  for (let left = places.length > 0 && fleet.length > 0 ? steps : 0; left > 0; left -= BATCH) {
    const count = min(left, BATCH);
    let overloaded: f64 = 0;
    let late: f64 = 0;
    firstPlace = (firstPlace + PLACES_PER_BATCH / 4) % places.length;
    for (let at = 0; at < count; at++) {
      step(temperature);
      if (plan.overload > 0) overloaded++;
      if (plan.lateness > 0) late++;
    }
    penalties.overload = adjusted(penalties.overload, overloaded / count, temperature * 1e-5, temperature);
    penalties.lateness = adjusted(penalties.lateness, late / count, temperature * 1e-7, temperature);
  }
}
