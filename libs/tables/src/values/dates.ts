import { type Weekday, WEEKDAYS } from '@haulplan/planning';
import type { DateOrder } from '../options';

const LANGUAGES = ['en', 'de', 'fr', 'nl', 'es'];

const plain = (word: string) => word.normalize('NFKD').replace(/\P{L}/gu, '').toLowerCase();

/** Finds a month or a weekday by the start of its name. Asking Intl is slow, so that waits until it is needed. */
function finderOf(style: Intl.DateTimeFormatOptions, dates: number[], shortest: number) {
  const known = new Map<string, string[]>();
  const namesIn = (language: string) => {
    const names = known.get(language);
    if (names) return names;
    const formatter = new Intl.DateTimeFormat(language, { ...style, timeZone: 'UTC' });
    const made = dates.map((date) => plain(formatter.format(date)));
    known.set(language, made);
    return made;
  };
  return (word: string): number | undefined => {
    const start = plain(word).replace(/^mrt$|^mrz$/, 'mar');
    for (const language of start.length < shortest ? [] : LANGUAGES) {
      const at = namesIn(language).findIndex((name) => name.startsWith(start));
      if (at >= 0) return at;
    }
    return undefined;
  };
}

const monthNamed = finderOf(
  { month: 'long' },
  Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month)),
  3,
);
const weekdayNamed = finderOf(
  { weekday: 'long' },
  WEEKDAYS.map((_, day) => Date.UTC(2024, 0, 1 + day)),
  2,
);

export const weekdayOf = (date: string): Weekday => WEEKDAYS[(new Date(date).getUTCDay() + 6) % 7];

const RUNS = new Map(
  Object.entries({
    daily: 'mon-sun',
    all: 'mon-sun',
    'every day': 'mon-sun',
    weekdays: 'mon-fri',
    weekend: 'sat-sun',
    weekends: 'sat-sun',
  }),
);

/** Reads `Mon-Fri`, `Mon, Wed`, `Sat-Mon`, `ma/wo` and `weekdays`. */
export function parseWeekdays(text: string): Weekday[] | undefined {
  const written = (RUNS.get(text.toLowerCase()) ?? text).replace(/ ?[-–] ?| (to|bis|t\/m) /gi, '-');
  const days = new Set<Weekday>();
  for (const run of written.split(/[,;/&+ ]+(?:and )?/).filter(Boolean)) {
    const ends = run.split('-').map((word) => (/\d/.test(word) ? undefined : weekdayNamed(word)));
    const [first, last = first] = ends;
    if (first === undefined || last === undefined || ends.length > 2 || ends.includes(undefined))
      return undefined;
    for (let step = 0; step <= (last - first + 7) % 7; step++) days.add(WEEKDAYS[(first + step) % 7]);
  }
  return days.size > 0 ? WEEKDAYS.filter((day) => days.has(day)) : undefined;
}

/** What a text means if days come first, and if months do, as YYYY-MM-DD. Undefined where it cannot be. */
export type WrittenDate = Record<DateOrder, string | undefined>;

function isoDate(year: number, month: number, day: number): string | undefined {
  const date = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day
    ? date.toISOString().slice(0, 10)
    : undefined;
}

const YEAR_FIRST = /^(\d{4})[-/.年](\d\d?)[-/.月](\d\d?)日?$|^(20\d\d)(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)(?:\2 ?(\d{4}|\d\d)?)?$/;
const DAY_THEN_NAME =
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[- /]?(?<name>\p{L}+)\.?(?:[-,/ ]*(?<year>\d{4}|\d\d))?$/u;
const NAME_THEN_DAY = /^(?<name>\p{L}+)\.?[- ](?<day>\d\d?)(?:st|nd|rd|th)?(?:[-, ]+(?<year>\d{4}))?$/u;
/** How a spreadsheet stores the dates from 2009 to 2063. */
const SERIAL = /^[45]\d{4}$/;

function plainDate(text: string, usualYear: number): string | undefined {
  const parts = YEAR_FIRST.exec(text)?.slice(1).filter(Boolean).map(Number);
  if (parts) return isoDate(parts[0], parts[1], parts[2]);
  if (SERIAL.test(text)) return new Date(Date.UTC(1899, 11, 30 + Number(text))).toISOString().slice(0, 10);
  const named = (DAY_THEN_NAME.exec(text) ?? NAME_THEN_DAY.exec(text))?.groups;
  const month = named && monthNamed(named.name);
  if (!named || month === undefined) return undefined;
  return isoDate(named.year ? Number(named.year) : usualYear, month + 1, Number(named.day));
}

function withoutWeekday(text: string, usualYear: number): WrittenDate | undefined {
  const date = plainDate(text, usualYear);
  if (date) return { 'day-first': date, 'month-first': date };
  const [, first, mark, second, year] = YEAR_LAST.exec(text) ?? [];
  const inYear = year ? Number(year) : usualYear;
  const dayFirst = isoDate(inYear, Number(second), Number(first));
  const monthFirst = isoDate(inYear, Number(first), Number(second));
  // Nobody who puts the month first writes points between the numbers.
  const written = { 'day-first': dayFirst, 'month-first': mark === '.' && dayFirst ? undefined : monthFirst };
  return (dayFirst ?? monthFirst) ? written : undefined;
}

/** Without `usualYear`, a date must have its own. */
export function parseDate(text: string, usualYear = NaN): WrittenDate | undefined {
  return withoutWeekday(text, usualYear) ?? withoutWeekday(text.replace(/^\p{L}+\.?,? /u, ''), usualYear);
}

/** The order that these dates show, as 13/03/2027 does. */
export function orderShownBy(dates: (WrittenDate | undefined)[]): DateOrder | undefined {
  const orders = (['day-first', 'month-first'] as const).filter((order) =>
    dates.every((date) => !date || date[order]),
  );
  return orders.length === 1 ? orders[0] : undefined;
}

/** A date with a time, where a workbook's cell has lost its format and shows 46447.25. Any other text is returned as it is. */
export function fromSerial(text: string): string {
  if (!/^[45]\d{4}[.,]\d+$/.test(text)) return text;
  const seconds = Math.round(Number(text.replace(',', '.')) * 86_400);
  return new Date(Date.UTC(1899, 11, 30, 0, 0, seconds)).toISOString().slice(0, 19);
}

const TIME =
  /(?:^|[T ,]{1,3})(\d{1,2}):(\d\d)(?::(\d\d)(?:\.\d+)?)? ?([ap]m)? ?(Z|UTC|[-+]\d\d(?::?\d\d)?)?$/i;

/** Parts `2027-03-01 06:00` in two. Either part may be missing. */
export function splitDateTime(text: string): { date: string; time: RegExpExecArray | null } {
  const time = TIME.exec(text);
  return { date: text.slice(0, time?.index), time };
}
