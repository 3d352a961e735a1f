/** Turns the columns of a row into the API's nested fields. */
import { type Weekday, WEEKDAYS, type WeeklyWindow } from '@haulplan/planning';
import { DAY, parseClock, windowOf } from '../values/clock';
import type { Context } from './context';
import { type Item, spotOfItem } from './items';
import { reject } from './read-cells';

export type Fields = Record<string, unknown>;

type Numbers = Partial<Record<string, number>>;

const LONGEST_ADDRESS = 500;

/** The columns that together say when. */
export const TIME_COLUMNS = [
  'from',
  'to',
  'secondFrom',
  'secondTo',
  'hours',
  'window',
  'shift',
  'days',
  ...WEEKDAYS,
];

function defined(fields: Fields): Fields {
  const kept: Fields = {};
  for (const name in fields) if (fields[name] !== undefined) kept[name] = fields[name];
  return kept;
}

/** The item's values of these names, and those of `more` that are given. */
export function picked({ values }: Item, names: string[], more: Fields = {}): Fields {
  const kept: Fields = {};
  for (const name of names) if (values[name] !== undefined) kept[name] = values[name];
  return Object.assign(kept, defined(more));
}

const rejectIn = (context: Context, { origins: [{ table, line }] }: Item, field: string, detail: string) =>
  reject(context, table, line, field, detail);

/** Undefined if the row says nothing about time. Empty if it says "closed". */
export function windowsIn({ values }: Item): WeeklyWindow[] | undefined {
  if (TIME_COLUMNS.every((name) => values[name] === undefined)) return undefined;
  const { from, to, secondFrom, secondTo } = values as Numbers;
  const lists = values as Partial<Record<string, WeeklyWindow[]>>;
  const written = lists.hours ?? lists.window ?? lists.shift;
  const ends = [
    [from, to],
    [secondFrom, secondTo],
  ].filter((pair) => pair.some((end) => end !== undefined));
  const own = [...ends.map(([start, end]) => windowOf(start, end)), ...(written ?? [])];
  const byDay = WEEKDAYS.flatMap((day) => (lists[day] ?? []).map((window) => ({ ...window, days: [day] })));
  const hasOwnHours = WEEKDAYS.filter((day) => lists[day]);
  const open = values.days as Weekday[] | undefined;
  const days = hasOwnHours.length > 0 ? (open ?? WEEKDAYS).filter((day) => !hasOwnHours.includes(day)) : open;
  const usual = own.length === 0 && open && !written ? [windowOf(0, DAY)] : own;
  if (days?.length === 0) return byDay;
  return [...usual.map((window) => (days && !window.days ? { ...window, days } : window)), ...byDay];
}

/** The windows of all the rows of one depot, customer or truck. */
export function hoursIn({ findings }: Context, rows: Item[]): WeeklyWindow[] | undefined {
  const lists = rows.map(windowsIn).filter((windows) => windows !== undefined);
  if (lists.length === 0) return undefined;
  const windows = [...new Map(lists.flat().map((window) => [JSON.stringify(window), window])).values()];
  if (windows.length > 0) return windows;
  const field = TIME_COLUMNS.find((name) => rows[0].values[name] !== undefined);
  findings.warnOnce(
    spotOfItem(rows[0], field),
    'It has no hours on any day, which was read as no limit. Delete the row if it is never open.',
  );
  return undefined;
}

export function measuresIn({ values }: Item): Record<string, number> | undefined {
  const { weight, unitWeight, quantity = 0, volume } = values as Numbers;
  const own = Object.keys(values).filter((field) => field.startsWith('measure:'));
  const measures = defined({
    kg: weight ?? (unitWeight === undefined ? undefined : Number((unitWeight * quantity).toPrecision(12))),
    m3: volume,
    ...Object.fromEntries(own.map((field) => [field.slice('measure:'.length), values[field]])),
  });
  return Object.keys(measures).length > 0 ? (measures as Record<string, number>) : undefined;
}

/** Those in its list, and those that have a column of their own with a yes in it. */
export function skillsIn({ values }: Item, field: 'skills' | 'requires'): string[] | undefined {
  const ticked = Object.keys(values).filter((name) => name.startsWith('skill:') && values[name] === true);
  const skills = [
    ...((values[field] ?? []) as string[]),
    ...ticked.map((name) => name.slice('skill:'.length)),
  ];
  return skills.length > 0 ? [...new Set(skills)] : undefined;
}

export function addressIn({ values }: Item): string | undefined {
  const { address, postcode, city } = values as Partial<Record<string, string>>;
  const town = [postcode, city].filter(Boolean).join(' ');
  return [address, town].filter(Boolean).join(', ').slice(0, LONGEST_ADDRESS) || undefined;
}

/** A truck has one shift a day. */
export function shiftsIn(context: Context, rows: Item[]): Fields {
  const windows = hoursIn(context, rows) ?? [];
  const usual = windows.filter(({ days }) => !days);
  const shifts = windows.filter(({ days }) => days);
  const days = shifts.flatMap((shift) => shift.days ?? []);
  if (usual.length <= 1 && new Set(days).size === days.length)
    return { shift: usual.at(0), shifts: shifts.length > 0 ? shifts : undefined };
  const last = rows[rows.length - 1];
  const field = TIME_COLUMNS.find((name) => last.values[name] !== undefined) ?? 'shift';
  rejectIn(
    context,
    last,
    field,
    'A truck has one shift a day, and this is a second. Give the time between the two as a break.',
  );
  return {};
}

/** With a length, the break starts between its two times. With none, it lasts from one to the other. */
function timedBreaksIn(context: Context, item: Item, shiftStart: number): Fields[] | undefined {
  const { breakMinutes, breakFrom, breakTo, drivingBreakAfter } = item.values as Numbers;
  const hasOwnLength = breakMinutes !== undefined && breakMinutes >= 1;
  const isTimed = breakFrom !== undefined && (breakTo !== undefined || hasOwnLength);
  const windows = isTimed
    ? [windowOf(breakFrom, breakTo ?? breakFrom)]
    : ((item.values.breakWindow ?? []) as WeeklyWindow[]);
  if (
    windows.length === 0 &&
    ((hasOwnLength && drivingBreakAfter === undefined) || (breakFrom ?? breakTo) !== undefined)
  ) {
    const field = ['breakMinutes', 'breakFrom', 'breakTo'].find((name) => name in item.values) ?? '';
    rejectIn(
      context,
      item,
      field,
      'A break needs its length and its time. Give "Break minutes", with "Break from" and "Break to", or with "Break after".',
    );
  }
  if (windows.length === 0 || breakMinutes === 0) return undefined;
  return windows.map((window) => {
    const [start = 0, end = 0] = [window.from, window.to].map(parseClock);
    // In a night shift, a break at 02:00 is on the next day.
    const later = end < shiftStart ? DAY : 0;
    const { from, to } = windowOf(start + later, end + later);
    return hasOwnLength
      ? { minutes: breakMinutes, from, to }
      : { minutes: Math.max(1, (end - start) / 60), from, to: from };
  });
}

/** Undefined, and told, unless both columns are filled. */
function pairIn(
  context: Context,
  item: Item,
  fields: Record<string, string>,
  detail: string,
): Fields | undefined {
  const given = Object.values(fields).filter((field) => item.values[field] !== undefined);
  if (given.length === 1) rejectIn(context, item, given[0], detail);
  if (given.length < 2) return undefined;
  return Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, item.values[field]]));
}

export function workRulesIn(context: Context, item: Item, shift: WeeklyWindow | undefined): Fields {
  const { values } = item;
  const isNight = shift !== undefined && (parseClock(shift.to) ?? 0) > DAY;
  const length =
    'drivingBreakAfter' in values && !('drivingBreakMinutes' in values)
      ? 'breakMinutes'
      : 'drivingBreakMinutes';
  const driving = { afterMinutes: 'drivingBreakAfter', minutes: length };
  const isTooSoon = Number(values.drivingBreakAfter) < 10;
  if (isTooSoon)
    rejectIn(
      context,
      item,
      'drivingBreakAfter',
      'This is too few minutes of driving. If it is hours, put "(h)" in the heading.',
    );
  return {
    breaks: timedBreaksIn(context, item, isNight ? (parseClock(shift.from) ?? 0) : 0),
    drivingBreak: isTooSoon
      ? undefined
      : pairIn(
          context,
          item,
          driving,
          'A driving break needs both "Break after" and "Driving break minutes".',
        ),
    overtime: pairIn(
      context,
      item,
      { afterHours: 'overtimeAfter', costPerHour: 'overtimeCost' },
      'Overtime needs both "Overtime after" and "Overtime cost".',
    ),
  };
}
