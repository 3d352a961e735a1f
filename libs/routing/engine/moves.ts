// The two kinds of step. Each returns whether it should be kept, and leaves it to the caller to commit or undo.
import { compareUnmet, copyUnmet } from './best';
import { crossOver, moveTrip, splitTrip, swapTrucks } from './exchanges';
import { anyIdle, anyUsed, fleetKinds } from './fleet';
import { ANY_PRICE, beginRoughly, Penalties, settleAll, settleExactly, STRICT } from './ledger';
import { neighbour, width } from './legs';
import { firstOrderAt, tiers, usesSeveralTrips } from './model';
import { bid } from './pricing';
import { chance, random } from './random';
import { Node, Order } from './records';
import { place, sortPool, spent } from './recreate';
import { addToPool, firstStopAt, plan, pool } from './routes';
import { ruinAround, ruinTrip } from './ruin';
import { scanNewTripsOf } from './scan';

// How often a step begins with each large change.
const CROSS_OVER_RATE = 0.03;
const SWAP_TRUCKS_RATE = 0.05;
const SPLIT_TRIP_RATE = 0.005;
const MOVE_TRIP_RATE = 0.06;
const RUIN_TRIP_RATE = 0.005;
/** How often the first order to be put back gets a trip of its own, whatever that costs. */
const NEW_TRIP_RATE = 0.015;
const NEAR_WAITING = 4;
/** How often a step that saves checks that breaks still fit as it goes, and not only at its end. */
const CHECK_BREAKS_RATE = 0.2;

let unmetBefore = new StaticArray<f64>(0);

export function prepareMoves(): void {
  unmetBefore = new StaticArray<f64>(tiers);
}

/** False if one was drawn, and could not be made. */
function mayExchange(stop: Node): bool {
  let draw = random();
  if ((draw -= CROSS_OVER_RATE) < 0) return crossOver(stop);
  if ((draw -= SPLIT_TRIP_RATE) < 0) return splitTrip(stop);
  if (fleetKinds.length > 1 && (draw -= SWAP_TRUCKS_RATE) < 0) return swapTrucks(stop);
  if (usesSeveralTrips && (draw -= MOVE_TRIP_RATE) < 0) return moveTrip(stop.trip!);
  if (draw < RUIN_TRIP_RATE) ruinTrip(stop.trip!);
  return true;
}

/** Returns what that cost. */
function startNewTrip(order: Order, bound: f64): f64 {
  bid.open(order, order.waiting - order.unserved, bound);
  scanNewTripsOf(usesSeveralTrips && chance(0.7) ? anyUsed() : anyIdle());
  if (!bid.isWon) return 0;
  bid.apply();
  return bid.price;
}

/** Serves the same orders in another way, which may break rules at a price. It may be worse by the allowance. */
export function tryToSave(seed: i32, penalties: Penalties, allowance: f64): bool {
  const limit = penalties.energy + allowance;
  const stop = firstStopAt[seed];
  beginRoughly();
  bid.checksBreaks = chance(CHECK_BREAKS_RATE);
  if (stop && !mayExchange(stop)) return false;
  ruinAround(seed);
  settleAll();
  sortPool(false, false);
  bid.penalties = penalties;
  // An order that cannot be placed within what is left ends the step early.
  let budget = limit - penalties.energy;
  if (pool.length > 0 && chance(NEW_TRIP_RATE)) budget -= startNewTrip(pool.at(0), budget);
  for (let at = 0; at < pool.length; at++) {
    const order = pool.at(at);
    if (place(order, order.waiting - order.unserved, budget, false) > 0) return false;
    budget -= spent;
  }
  settleAll();
  if (penalties.energy >= limit) return false;
  settleExactly();
  return penalties.energy < limit;
}

function poolWaitingNear(seed: i32): void {
  for (let rank = 0, left = NEAR_WAITING; rank < width && left > 0; rank++) {
    for (let order = firstOrderAt[neighbour(seed, rank)]; order && left > 0; order = order!.sibling) {
      if (order.unserved === 0 || chance(0.4)) continue;
      addToPool(order);
      left--;
    }
  }
}

/** Mixes waiting orders with those that it removes, and breaks no rule. Others may then be left waiting. */
export function tryToServeMore(seed: i32, wanted: Order, allowance: f64): bool {
  const limit = plan.cost + allowance;
  copyUnmet(unmetBefore);
  beginRoughly();
  bid.checksBreaks = true;
  ruinAround(seed);
  addToPool(wanted);
  poolWaitingNear(seed);
  sortPool(chance(0.9), true);
  bid.penalties = STRICT;
  for (let at = 0; at < pool.length; at++) place(pool.at(at), pool.at(at).waiting, ANY_PRICE, false);
  const order = compareUnmet(unmetBefore);
  if (order > 0) return false;
  settleExactly();
  return plan.broken === 0 && (order < 0 || plan.cost < limit);
}
