import type { Trip } from '../plan';
import type { Truck } from '../problem';
import { type Case, duration, shared, type Span, spanOf, sum } from './case';

export interface Timeline {
  /** From the first loading to the end of the last trip. */
  day: Span;
  /** Loading and service. */
  busy: Span[];
  drives: { leaves: number; takes: number }[];
}

/** A truck drives from the moment it leaves, except during breaks, until the leg is done. */
function drivingBetweenRests({ drives }: Timeline, breaks: Span[], restSeconds: number): number[] {
  const stretches = [0];
  const waiting = breaks.toReversed();
  for (const { leaves, takes } of drives) {
    let now = leaves;
    for (let left = takes; left > 0;) {
      const next = waiting.at(-1) ?? [Infinity, Infinity];
      const driven = Math.max(0, Math.min(left, next[0] - now));
      stretches[stretches.length - 1] += driven;
      left -= driven;
      if (left === 0) break;
      if (next[1] - next[0] >= restSeconds) stretches.push(0);
      now = Math.max(now, next[1]);
      waiting.pop();
    }
  }
  return stretches;
}

export function checkBreaks(the: Case, truck: Truck, trips: Trip[], timeline: Timeline): void {
  const where = { truck: truck.id };
  const [first, last] = timeline.day;
  const breaks = trips.flatMap((trip) => trip.breaks.map(spanOf)).sort((a, b) => a[0] - b[0]);
  breaks.forEach((span, at) => {
    const clash = sum([...timeline.busy, ...breaks.slice(0, at)].map((other) => shared(span, other)));
    if (span[0] < first || span[1] > last || span[1] <= span[0] || clash > 0)
      the.report('figures', where, `Truck "${truck.id}" has a break outside its day, or while it is busy.`);
  });
  for (const due of truck.breaks ?? []) {
    const [from, to] = spanOf(due);
    const isTaken = breaks.some(
      ([start, end]) => start >= from && start <= to && end - start >= duration(due.minutes),
    );
    if (!isTaken && first < to && to < last)
      the.report(
        'break',
        where,
        `Truck "${truck.id}" has no time for its break between ${due.from} and ${due.to}.`,
        due.minutes,
      );
  }
  if (!truck.drivingBreak) return;
  const { afterMinutes, minutes } = truck.drivingBreak;
  const longest = Math.max(...drivingBetweenRests(timeline, breaks, duration(minutes)));
  the.reportSeconds(
    'driving-break',
    where,
    longest - duration(afterMinutes),
    (by) => `Truck "${truck.id}" drives ${by} too long without a break.`,
  );
}
