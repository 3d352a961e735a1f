// Cron with daylight saving handled as people expect. A schedule for certain hours follows the wall clock:
// a time that the clock skips fires as the clock jumps, and a time that it repeats fires the first time only.
// A schedule for every hour follows elapsed time, and keeps its pace through both nights.
import { parseCron } from '@haulplan/contracts';
import type { Timetable } from '@haulplan/queue';
import { DateTime, IANAZone } from 'luxon';

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const DAY = 24 * 60 * MINUTE;

/** Wall times are written as the instants that show the same clock in UTC. */
function* wallTimes(cron: string, after: number): Generator<number> {
  const expression = parseCron(cron, new Date(after));
  while (expression.hasNext()) yield expression.next().getTime();
}

class Clock {
  private readonly zone: IANAZone;

  constructor(timeZone: string) {
    this.zone = IANAZone.create(timeZone);
  }

  offsetAt(instant: number): number {
    return this.zone.offset(instant) * MINUTE;
  }

  /** The first instant after `from`, up to `to`, at which the clock is changed; null if it stays. */
  changeBetween(from: number, to: number): number | null {
    const offset = this.offsetAt(from);
    let before = from;
    let changed = Math.min(from + DAY, to);
    while (this.offsetAt(changed) === offset) {
      if (changed === to) return null;
      before = changed;
      changed = Math.min(changed + DAY, to);
    }
    while (changed - before > 1) {
      const middle = Math.floor((before + changed) / 2);
      if (this.offsetAt(middle) === offset) before = middle;
      else changed = middle;
    }
    return changed;
  }

  /** The first instant at which the clock shows `wall` or later. */
  reaches(wall: number): number {
    const candidates = [wall - this.offsetAt(wall - DAY), wall - this.offsetAt(wall + DAY)].sort(
      (a, b) => a - b,
    );
    const exact = candidates.find((instant) => instant + this.offsetAt(instant) === wall);
    return exact ?? this.changeBetween(candidates[0], candidates[1]) ?? candidates[1];
  }
}

function nextByWallClock(cron: string, clock: Clock, after: number): number | null {
  for (const wall of wallTimes(cron, after + clock.offsetAt(after))) {
    const instant = clock.reaches(wall);
    if (instant > after) return instant;
  }
  return null;
}

function nextByElapsedTime(cron: string, clock: Clock, after: number): number | null {
  const offset = clock.offsetAt(after + 1);
  const wall = wallTimes(cron, after + offset).next();
  if (wall.done) return null;
  const change = clock.changeBetween(after + 1, wall.value - offset);
  return change === null ? wall.value - offset : nextByElapsedTime(cron, clock, change - 1);
}

export function nextFiring({ cron, timeZone }: Timetable, after: Date): Date | null {
  const everyHour = parseCron(cron).fields.hour.values.length === 24;
  const next = (everyHour ? nextByElapsedTime : nextByWallClock)(cron, new Clock(timeZone), after.getTime());
  return next === null ? null : new Date(next);
}

export function* firingsAfter(timetable: Timetable, after: Date): Generator<Date> {
  for (let next = nextFiring(timetable, after); next; next = nextFiring(timetable, next)) yield next;
}

/** The last firing up to `now`, given that there was one at `earliest`. It bisects, since downtime can be long. */
export function latestFiring(timetable: Timetable, earliest: Date, now: Date): Date {
  let latest = earliest;
  let noneAfter = now.getTime();
  for (
    let probe = latest.getTime();
    probe < noneAfter;
    probe = Math.floor((latest.getTime() + noneAfter) / 2)
  ) {
    const next = nextFiring(timetable, new Date(probe));
    if (next && next <= now) latest = next;
    else noneAfter = probe;
  }
  return latest;
}

/** The date that a firing plans: its own local date, plus `daysAhead`. */
export function planDateOf(
  { timeZone, daysAhead }: { timeZone: string; daysAhead: number },
  firing: Date,
): string {
  const { year, month, day } = DateTime.fromJSDate(firing, { zone: timeZone });
  return new Date(Date.UTC(year, month - 1, day + daysAhead)).toISOString().slice(0, 10);
}
