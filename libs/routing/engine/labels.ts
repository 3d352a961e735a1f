// Times a truck's day exactly, with several windows and both kinds of break, by label setting. A label stands
// for one way to have come this far, whenever the day is started. Labels that another beats in every respect
// are dropped, so there are seldom more than a few. A list of labels is its first one, or null.
import { Truck } from './records';

/** How a label came from the one before it. A pause is taken somewhere on the leg that follows it. */
export const enum Step {
  Start,
  Drive,
  Serve,
  Rest,
  Break,
  RestingBreak,
}

export const UNLIMITED = 1_000_000_000;

export class Label {
  /** If the day starts at s, the truck is done with all this at max(ready, s + work). */
  ready: i32 = 0;
  work: i32 = 0;
  /** The starts that keep every window so far. */
  earliestStart: i32 = 0;
  latestStart: i32 = 0;
  /** If the day starts at s, the truck may drive min(allowance, allowanceEnds - s) before it must rest. */
  allowance: i32 = 0;
  allowanceEnds: i32 = 0;
  nextBreak: i32 = 0;
  /** For the enumeration, which compares different routes. */
  metres: i32 = 0;
  stops: i32 = 0;
  trips: i32 = 0;
  /** The soonest that the pauses taken so far on this leg can be over. */
  pausedUntil: i32 = 0;
  step: Step = Step.Start;
  /** With `Serve`: the caller's note of what was served, or when. */
  note: i32 = 0;
  previous: Label | null = null;
  /** In its list. */
  next: Label | null = null;
  /** In the order in which labels are made, and used again. */
  successor: Label | null = null;

  /** The shortest that the day so far can be. */
  get seconds(): i32 {
    return max(this.work, this.ready - this.latestStart);
  }

  beats(other: Label): bool {
    return (
      this.nextBreak === other.nextBreak &&
      this.ready <= other.ready &&
      this.work <= other.work &&
      this.latestStart >= other.latestStart &&
      this.allowance >= other.allowance &&
      this.allowanceEnds >= min(other.allowanceEnds, other.latestStart + other.allowance) &&
      this.pausedUntil <= other.pausedUntil &&
      this.metres <= other.metres &&
      this.stops <= other.stops &&
      this.trips <= other.trips
    );
  }

  /** They differ only in the starts that need no waiting, and those leave no gap between them. */
  adjoins(other: Label): bool {
    return (
      this.work === other.work &&
      this.nextBreak === other.nextBreak &&
      max(this.ready, other.ready) - this.work <= min(this.latestStart, other.latestStart) &&
      this.allowance === other.allowance &&
      this.allowanceEnds === other.allowanceEnds &&
      this.pausedUntil + other.pausedUntil === 0
    );
  }
}

const blank = new Label();
let latest = blank;
/** Counts the labels made and compared. */
export let labelWork: f64 = 0;

/** Labels that adjoin are then joined, so there are far fewer, and the way back from the last one means nothing. */
let wantsLengthOnly = false;

/** Every label may then be used again. */
export function forgetLabels(lengthOnly: bool): void {
  wantsLengthOnly = lengthOnly;
  latest = blank;
}

function follow(label: Label, step: Step): Label {
  if (!latest.successor) latest.successor = new Label();
  const next = (latest = latest.successor!);
  for (let at: usize = 0; at < offsetof<Label>('note'); at += 16)
    v128.store(changetype<usize>(next) + at, v128.load(changetype<usize>(label) + at));
  next.pausedUntil = 0;
  next.step = step;
  next.previous = label;
  labelWork++;
  return next;
}

/** The list with this label, unless one in it beats that, and without those that it beats. */
export function keep(list: Label | null, label: Label): Label | null {
  for (let other = list; other; other = other!.next, labelWork++) {
    if (other.beats(label)) return list;
    if (!wantsLengthOnly || !other.adjoins(label)) continue;
    label.ready = min(label.ready, other.ready);
    label.latestStart = max(label.latestStart, other.latestStart);
  }
  let last = label;
  for (let other = list; other; other = other!.next) if (!label.beats(other)) last = last.next = other;
  last.next = null;
  return label;
}

/** A truck that has not taken its next break must have ended its day by that break's deadline. */
function deadlineOf(label: Label, truck: Truck): i32 {
  const isDue = label.nextBreak < truck.breaks.length;
  return isDue ? min(truck.shift.closes, truck.breaks[label.nextBreak].closes) : truck.shift.closes;
}

/** A day that starts at or after a break's deadline does without that break. */
export function startsOf(truck: Truck): Label | null {
  let starts: Label | null = null;
  for (let skipped = 0; skipped <= (truck.isResumed ? 0 : truck.breaks.length); skipped++) {
    const label = follow(blank, Step.Start);
    label.ready = label.earliestStart = max(
      truck.shift.opens,
      skipped > 0 ? truck.breaks[skipped - 1].closes : 0,
    );
    label.latestStart = truck.isResumed ? truck.shift.opens : truck.shift.closes;
    label.allowance = truck.restSeconds > 0 ? truck.firstAllowance : UNLIMITED;
    label.allowanceEnds = UNLIMITED;
    label.nextBreak = skipped;
    label.previous = null;
    if (label.ready <= deadlineOf(label, truck)) starts = keep(starts, label);
  }
  return starts;
}

/** Starts something that takes this long within the window. Null if that is too late. */
export function serve(label: Label, opens: i32, closes: i32, seconds: i32, truck: Truck): Label | null {
  const start = max(label.ready, opens);
  if (start > closes || start + seconds > deadlineOf(label, truck)) return null;
  const next = follow(label, Step.Serve);
  next.latestStart = min(label.latestStart, closes - label.work);
  next.ready = start + seconds;
  next.work += seconds;
  next.note = opens;
  return next;
}

/** The day ends here. Null if that is too late. */
export function endDay(label: Label, truck: Truck): Label | null {
  return serve(label, 0, deadlineOf(label, truck), 0, truck);
}

/** The rest is put as far along the leg as the allowance lets it. */
function withRest(label: Label, leg: i32, truck: Truck): Label {
  const next = follow(label, Step.Rest);
  next.ready += truck.restSeconds;
  next.work += truck.restSeconds;
  next.pausedUntil = max(next.ready, label.pausedUntil + truck.restSeconds);
  next.allowance = min(label.allowance, leg) + truck.drivingLimit;
  next.allowanceEnds = min(UNLIMITED, label.allowanceEnds + truck.drivingLimit);
  return next;
}

/**
 * Pauses are counted as if taken before the leg. One that may be taken after x seconds of driving then starts
 * x seconds sooner, which is why its window opens early.
 */
function withBreak(label: Label, leg: i32, truck: Truck, isRest: bool): Label {
  const due = truck.breaks[label.nextBreak];
  const seconds = max(due.seconds, isRest ? truck.restSeconds : 0);
  const reach = min(label.allowance, leg);
  const next = follow(label, isRest ? Step.RestingBreak : Step.Break);
  next.nextBreak++;
  next.latestStart = min(label.latestStart, due.closes - label.work);
  next.ready = max(label.ready, due.opens - reach) + seconds;
  next.work = max(label.work, due.opens - label.allowanceEnds) + seconds;
  next.pausedUntil = max(max(label.ready, label.pausedUntil), due.opens) + seconds;
  if (label.allowance === UNLIMITED) return next;
  // No rest on this leg can be farther along it than the truck has come by the break's deadline.
  const limit = truck.drivingLimit;
  next.allowance = min(isRest ? reach + limit : label.allowance, due.closes - label.ready + limit);
  next.allowanceEnds = min(label.allowanceEnds + (isRest ? limit : 0), due.closes - label.work + limit);
  return next;
}

function afterDriving(label: Label, leg: i32, drivingLeft: i32): Label {
  const next = follow(label, Step.Drive);
  next.ready += leg;
  next.work += leg;
  next.latestStart = min(label.latestStart, label.allowanceEnds - leg);
  const isFree =
    label.allowance === UNLIMITED ||
    min(label.allowance, label.allowanceEnds - next.latestStart) >= drivingLeft;
  next.allowance = isFree ? UNLIMITED : label.allowance - leg;
  next.allowanceEnds = isFree || label.allowanceEnds === UNLIMITED ? UNLIMITED : label.allowanceEnds - leg;
  return next;
}

/**
 * Every way to drive a leg, with any pauses on it. `drivingLeft` is at least the driving from here to the end of
 * the day, and `arriveBy` at least the latest useful arrival.
 */
export function drive(
  labels: Label | null,
  leg: i32,
  truck: Truck,
  drivingLeft: i32,
  arriveBy: i32,
): Label | null {
  const lastDeparture = min(arriveBy, truck.shift.closes) - leg;
  let arrived: Label | null = null;
  for (let waiting = labels; waiting;) {
    let paused: Label | null = null;
    for (let label: Label | null = waiting; label; label = label!.next) {
      const deadline = deadlineOf(label, truck);
      if (label.ready > lastDeparture || max(label.ready, label.pausedUntil) > deadline) continue;
      if (label.allowance >= leg && label.ready + leg <= deadline)
        arrived = keep(arrived, afterDriving(label, leg, drivingLeft));
      const leastAllowance = min(label.allowance, label.allowanceEnds - label.latestStart);
      const mayNeedRest =
        truck.restSeconds > 0 && leastAllowance < min(drivingLeft, leg + truck.drivingLimit);
      if (mayNeedRest) paused = keep(paused, withRest(label, leg, truck));
      if (label.nextBreak === truck.breaks.length) continue;
      const due = truck.breaks[label.nextBreak];
      if (due.opens + due.seconds > arriveBy) continue;
      if (mayNeedRest) paused = keep(paused, withBreak(label, leg, truck, true));
      if (!mayNeedRest || due.seconds < truck.restSeconds)
        paused = keep(paused, withBreak(label, leg, truck, false));
    }
    waiting = paused;
  }
  return arrived;
}
