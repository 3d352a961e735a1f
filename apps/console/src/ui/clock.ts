// A plan's times are clock times on its own day, whose hours may run past 24.
import type { TimeWindow } from '../api/types';

const two = (number: number) => String(number).padStart(2, '0');

export function secondsOf(time: string): number {
  const [hours, minutes, seconds = 0] = time.split(':').map(Number);
  return 3600 * hours + 60 * minutes + seconds;
}

export const clockAt = (seconds: number): string =>
  `${two(Math.floor(seconds / 3600))}:${two(Math.floor(seconds / 60) % 60)}`;

export const clock = (time: string): string => clockAt(secondsOf(time));

export const span = ({ from, to }: TimeWindow): string => `${clock(from)}–${clock(to)}`;

export const localZone = (): string => Intl.DateTimeFormat().resolvedOptions().timeZone;

export function today(): string {
  const now = new Date();
  return `${now.getFullYear()}-${two(now.getMonth() + 1)}-${two(now.getDate())}`;
}

export function timeNow(): string {
  const now = new Date();
  return `${two(now.getHours())}:${two(now.getMinutes())}`;
}

export const daysAfter = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);

export const isDate = (text: string): boolean =>
  /^[1-9]\d{3}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) && daysAfter(text, 0) === text;

export const WEEKDAYS = {
  mon: 'Mon',
  tue: 'Tue',
  wed: 'Wed',
  thu: 'Thu',
  fri: 'Fri',
  sat: 'Sat',
  sun: 'Sun',
};
