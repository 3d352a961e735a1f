// What each truck costs, and how far it breaks the rules that the search may break on its way.
import { dayTimer } from './day-timer';
import { keepMove, undoMove } from './journal';
import { Label } from './labels';
import { summarizeLoads } from './load-summaries';
import { stopCost, switchCost, usesTimes } from './model';
import { Truck } from './records';
import { beginMove, plan, touched } from './routes';
import { daySeconds, summarizeTimes, warp } from './time-summaries';

/** What a unit of overload and a second of lateness count as, beside cost. */
export class Penalties {
  constructor(
    public overload: f64,
    public lateness: f64,
  ) {}

  get energy(): f64 {
    return plan.cost + this.overload * plan.overload + this.lateness * plan.lateness;
  }
}

/** So high that nothing can make up for them. */
export const STRICT = new Penalties(1e100, 1e100);
/** Above any price that breaks no strict rule. */
export const ANY_PRICE = 1e50;

/** Metres past a truck's range count as lateness, at about the speed of a truck. */
const METRES_PER_SECOND = 16;

export let isRough = false;

/** Of the day that was last judged. */
export let judgedLateness = 0;
export let judgedSeconds = 0;

export function rangeLateness(truck: Truck, metres: f64): f64 {
  return metres > truck.maxMetres ? ceil((metres - truck.maxMetres) / METRES_PER_SECOND) : 0;
}

/** Judges the day that the time summaries last worked out, as if its breaks took what they did before. */
export function judgeRoughly(truck: Truck): void {
  judgedSeconds = daySeconds + truck.pauseSeconds;
  judgedLateness = warp + max(0, judgedSeconds - truck.maxSeconds);
}

/** Judges the same day again, by its shortest timing. One that has no room for its breaks is late by a break. */
export function judgeWithBreaks(truck: Truck, timed: Label | null): void {
  if (timed) {
    judgedSeconds = timed.seconds;
    judgedLateness = max(0, timed.seconds - truck.maxSeconds);
  } else {
    judgedSeconds = daySeconds;
    judgedLateness = warp + max(0, daySeconds - truck.maxSeconds) + truck.longestPause;
  }
}

function timeDayOf(truck: Truck): Label | null {
  dayTimer.begin(truck, truck.driveSeconds, true);
  return dayTimer.end(dayTimer.follow(0, truck.head.next, truck.tail));
}

/** Returns the overload. */
function summarize(truck: Truck): f64 {
  truck.isStale = false;
  if (usesTimes) summarizeTimes(truck);
  return summarizeLoads(truck);
}

function settle(truck: Truck): void {
  const overload = summarize(truck);
  if (usesTimes) {
    if (!isRough || truck.trips === 0) truck.pauseSeconds = 0;
    judgeRoughly(truck);
    if (!isRough && truck.longestPause > 0 && truck.trips > 0) {
      judgeWithBreaks(truck, warp > 0 ? null : timeDayOf(truck));
      truck.pauseSeconds = judgedSeconds - daySeconds;
    }
  }
  const lateness = judgedLateness + rangeLateness(truck, truck.metres);
  const cost =
    truck.trips > 0
      ? truck.costOf(truck.metres, judgedSeconds) + truck.stops * stopCost + truck.strays * switchCost
      : 0;
  const broken = overload + lateness > 0 ? 1 : 0;
  plan.cost += cost - truck.cost;
  plan.overload += overload - truck.overload;
  plan.lateness += lateness - truck.lateness;
  plan.broken += broken - truck.broken;
  truck.cost = cost;
  truck.overload = overload;
  truck.lateness = lateness;
  truck.broken = broken;
  truck.seconds = judgedSeconds;
  truck.isEdited = false;
}

/** Brings a truck's figures and summaries up to date. */
export function refresh(truck: Truck): void {
  if (truck.isEdited) settle(truck);
  else if (truck.isStale) summarize(truck);
}

export function settleAll(): void {
  for (let at = 0; at < touched.length; at++) if (touched.at(at).isEdited) settle(touched.at(at));
}

/** Timing a day with its breaks takes a pass over all of it, so a step puts that off until it looks worth keeping. */
export function beginRoughly(): void {
  isRough = true;
}

export function settleExactly(): void {
  isRough = false;
  for (let at = 0; at < touched.length; at++)
    if (touched.at(at).isEdited || touched.at(at).longestPause > 0) settle(touched.at(at));
}

export function commit(): void {
  settleAll();
  keepMove();
  beginMove();
}

export function undo(): void {
  isRough = false;
  for (let at = 0; at < touched.length; at++) {
    touched.at(at).isEdited = false;
    touched.at(at).isStale = true;
  }
  undoMove();
  beginMove();
}
