import { CellSpot } from '@haulplan/contracts';
import type { ValueType } from '../layout/schemas';
import { settingText } from '../options';
import { type Cell, quoted, type Sheet, textOf } from '../sheets/sheet';
import { parseInstant } from '../values/instant';
import { foldName } from '../values/names';
import { closesLane } from '../values/numeral';
import type { Context } from './load';

export type Value = string | number | boolean | null | string[];

export interface CellAt {
  sheet: Sheet;
  cell: Cell;
  spot: () => CellSpot;
}

const PRIORITIES = new Map(Object.entries({ low: -1, normal: 0, medium: 0, high: 1, urgent: 2 }));
const NOTHING = /^([-–—]|n\/?a|none)?$/i;

export const HOW_TO_CLOSE = 'To close the lane, leave the cell empty or write x.';

function readNumber({ numbers }: Context, { sheet, cell, spot }: CellAt, advice?: string, isSmall = false) {
  const number = numbers.tryRead(sheet, cell, spot, isSmall);
  if (number === undefined) numbers.refuse(cell, spot(), advice);
  return number;
}

function readDegrees(context: Context, at: CellAt): number | undefined {
  const [, degrees, side] = /^(.*?) ?°? ?([NESW]?)$/.exec(textOf(at.cell)) ?? [];
  const number = readNumber(
    context,
    { ...at, cell: typeof at.cell === 'number' ? at.cell : degrees },
    'Write decimal degrees, such as 51.05.',
    true,
  );
  return number && (side === 'S' || side === 'W') ? -number : number;
}

function readFlag({ findings }: Context, { cell, spot }: CellAt): boolean | undefined {
  if (/^(true|yes|y|x|1|✓)$/i.test(textOf(cell))) return true;
  if (/^(false|no|n|0)$/i.test(textOf(cell))) return false;
  findings.fault(spot(), `${quoted(cell)} is neither yes nor no.`);
  return undefined;
}

/** Undefined if the cell is empty, or if it is wrong, which is then reported. */
export function readValue(context: Context, type: Exclude<ValueType, 'time'>, at: CellAt): Value | undefined {
  const text = textOf(at.cell);
  if (type === 'text') return text || undefined;
  if (type === 'cost') return closesLane(at.cell) ? null : readNumber(context, at, HOW_TO_CLOSE);
  if (NOTHING.test(text)) return undefined;
  switch (type) {
    case 'number':
      return readNumber(context, at);
    case 'degrees':
      return readDegrees(context, at);
    case 'priority':
      return (
        PRIORITIES.get(foldName(text)) ??
        readNumber(context, at, 'Write a whole number, or low, normal, high or urgent.')
      );
    case 'flag':
      return readFlag(context, at);
    case 'words':
      return String(at.cell)
        .split(/[,;|\n、，]/)
        .map(textOf)
        .filter(Boolean);
  }
}

export function readTime(
  { options, findings }: Context,
  { cell, spot }: CellAt,
  date: string,
  after?: string,
): string | undefined {
  if (NOTHING.test(textOf(cell))) return undefined;
  const parsed = parseInstant(textOf(cell), { date, timeZone: options.timeZone, after });
  if ('instant' in parsed) return parsed.instant;
  const written = date && /^\d\d?:/.test(textOf(cell)) ? `${quoted(cell)} on ${quoted(date)}` : quoted(cell);
  const causes = {
    form: 'is not a date and a time. Write it like 2027-03-01 06:00.',
    date: 'has no date. Write it like 2027-03-01 06:00, or add a column "date".',
    order: 'may have its day or its month first. Write the date like 2027-03-01.',
    zone: `has no time zone. Add an offset such as +01:00, or name the zone, as in ${settingText(options, 'timeZone', 'Europe/Brussels')}.`,
  };
  findings.fault(spot(), `${written} ${causes[parsed.lacks]}`);
  return undefined;
}
