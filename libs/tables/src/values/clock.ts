import type { Weekday, WeeklyWindow } from '@haulplan/planning';
import { type Cell, textOf } from '../sheets/sheet';
import { parseDate, parseWeekdays, splitDateTime } from './dates';

const HOUR = 3600;
export const DAY = 24 * HOUR;

const CLOCK = /^(\d\d?)(?:[:.hu](\d\d)(?::(\d\d))?|(\d\d))? ?(?:([ap])\.?m\.?|h|hrs?|u|uur|uhr)?$/i;

/** The seconds since midnight of `8:00`, `8.30`, `8h30`, `0830`, `2 pm` or `26:00`. A date before it is passed over. */
export function parseClock(cell: Cell): number | undefined {
  // A workbook stores a time as a part of a day, and shows that if the cell has lost its format.
  if (typeof cell === 'number' && !Number.isInteger(cell))
    return cell > 0 && cell < 1 ? Math.round(cell * DAY) : undefined;
  const text = textOf(cell);
  const { date, time } = splitDateTime(text);
  const own = date && time && parseDate(date) ? time[0].replace(/^[T ,]+/, '') : text;
  const match = CLOCK.exec(own) as (string | undefined)[] | null;
  if (!match) return undefined;
  const [, hours, parted, seconds = '0', joined, half] = match;
  const minutes = Number(parted ?? joined ?? 0);
  const latest = half ? 12 : own.includes(':') ? 99 : 24;
  if (Number(hours) > latest || minutes > 59 || Number(seconds) > 59) return undefined;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return hour * HOUR + minutes * 60 + Number(seconds);
}

export function clockText(seconds: number): string {
  const parts = [Math.floor(seconds / HOUR), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts
    .slice(0, parts[2] > 0 ? 3 : 2)
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
}

/** With no start it opens at midnight, and with no end it closes at midnight. An earlier end is on the next day. */
export function windowOf(from = 0, to?: number, days?: Weekday[]): WeeklyWindow {
  const end = to ?? DAY;
  const daysOn = end === 0 && from === 0 ? 1 : Math.max(0, Math.ceil((from - end) / DAY));
  return { from: clockText(from), to: clockText(end + daysOn * DAY), ...(days && { days }) };
}

const CLOSED = /^(closed|off|gesloten|geschlossen|ferm[ée]|cerrado)$/i;
const ALWAYS = /^(24 ?h(ours|rs)?|24\/7|all day|any ?time|any|open)$/i;
const ONE_END = /^(?:(before|by|until|till|<)|after|from|>) ?(.+)$/i;
/** A comma parts two spans only after a time, since it also parts weekdays. */
const BETWEEN_SPANS = /[;|\n]|(?<=\d ?(?:[ap]m|h|u)?|closed|off) ?(?:[,&+]| and |\/(?!7$))/i;
const DAYS_FIRST = /^([\p{L}][\p{L}.,/&+–\- ]*?):? (?=\d|closed|off|before|after)/iu;

function parseSpan(text: string, days?: Weekday[]): WeeklyWindow[] | undefined {
  if (CLOSED.test(text)) return [];
  if (ALWAYS.test(text)) return [windowOf(0, DAY, days)];
  const ends = text.split(/ ?[-–—~] ?| (?:to|tot|bis|à) /i);
  const [from, to] = ends.map(parseClock);
  if (ends.length === 2) {
    // "9-5" is an office day to some, and a night to others.
    const isDoubtful =
      ends.every((end) => /^\d\d?$/.test(end)) && Number(ends[0]) <= 12 && +ends[1] < +ends[0];
    return from === undefined || to === undefined || isDoubtful ? undefined : [windowOf(from, to, days)];
  }
  const [, isEnd, time] = ONE_END.exec(text) ?? [];
  const clock = parseClock(time);
  if (clock === undefined) return undefined;
  return [isEnd ? windowOf(0, clock, days) : windowOf(clock, undefined, days)];
}

/** Reads `08:00-12:00, 14:00-17:00`, `Mon-Fri 8-17; Sat 9-12` and `before 12:00`. `closed` has no windows. */
export function parseHours(cell: Cell): WeeklyWindow[] | undefined {
  const parts = String(cell).slice(0, 1000).split(BETWEEN_SPANS).map(textOf).filter(Boolean);
  const windows: WeeklyWindow[] = [];
  let days: Weekday[] | undefined;
  for (const part of parts) {
    const [start = '', named = ''] = DAYS_FIRST.exec(part) ?? [];
    const own = parseWeekdays(named);
    days = own ?? days;
    const span = parseSpan(own ? part.slice(start.length) : part, days);
    if (!span) return undefined;
    windows.push(...span);
  }
  return windows;
}

/** The minutes of a duration that is written like a time: `0:45`, `00:45:00` or `1h30`. */
export function parseDuration(cell: Cell): number | undefined {
  const match = /^(\d{1,4})(?::| ?h ?)([0-5]\d)(?::([0-5]\d)| ?min| ?m)?$/i.exec(textOf(cell));
  return match ? Number(match[1]) * 60 + Number(match[2]) + Number(match.at(3) ?? 0) / 60 : undefined;
}
