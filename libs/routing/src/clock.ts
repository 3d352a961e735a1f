import type { Time } from './problem';

const TIME = /^(\d{1,4}):([0-5]\d)(?::([0-5]\d))?$/;

/** Seconds since the start of the plan's day; NaN if the text is not a time. */
export function secondsOf(time: Time): number {
  const match = TIME.exec(time);
  return match ? 3600 * Number(match[1]) + 60 * Number(match[2]) + Number(match.at(3) ?? 0) : NaN;
}

export const timeOf = (seconds: number): Time =>
  [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
