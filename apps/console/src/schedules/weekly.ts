// The cron expressions that are one time on some weekdays, which is what a dispatcher sets.
import { clockAt, secondsOf, WEEKDAYS } from '../ui/clock';

export interface Weekly {
  time: string;
  days: string[];
}

const DAYS = Object.keys(WEEKDAYS);

/** Undefined if the expression says anything else. */
export function weeklyOf(cron: string): Weekly | undefined {
  const match = /^(\d+) (\d+) \* \* (\*|[0-7](?:-[0-7])?(?:,[0-7](?:-[0-7])?)*)$/.exec(cron);
  if (!match) return undefined;
  const [, minute, hour, weekdays] = match;
  const ranges = weekdays
    .replace('*', '1-7')
    .split(',')
    .map((range) => range.split('-').map(Number));
  if (ranges.some(([first, last]) => last < first)) return undefined;
  const has = (day: number) => ranges.some(([first, last = first]) => first <= day && day <= last);
  return {
    time: clockAt(secondsOf(`${hour}:${minute}`)),
    // Sunday is both 0 and 7.
    days: DAYS.filter((_, at) => has(at + 1) || has((at + 1) % 7)),
  };
}

export function cronOf({ time, days }: Weekly): string {
  const [hour, minute] = time.split(':').map(Number);
  const numbers = days.map((day) => (DAYS.indexOf(day) + 1) % 7);
  return `${minute} ${hour} * * ${numbers.length === DAYS.length ? '*' : numbers.sort().join()}`;
}

export function inWords(cron: string): string | undefined {
  const weekly = weeklyOf(cron);
  if (!weekly) return undefined;
  const names = Object.entries(WEEKDAYS).flatMap(([day, name]) => (weekly.days.includes(day) ? name : []));
  return `${names.length === DAYS.length ? 'Every day' : names.join(', ')} at ${weekly.time}`;
}
