import { CellSpot } from '@haulplan/contracts';
import type { Weekday, WeeklyWindow } from '@haulplan/planning';
import type { ValueType } from '../layout/schemas';
import { type Cell, quoted, type Sheet, textOf } from '../sheets/sheet';
import { parseClock, parseDuration, parseHours } from '../values/clock';
import { parseAngle, parsePoint } from '../values/coordinates';
import { parseWeekdays } from '../values/dates';
import { closesLane } from '../values/numeral';
import { type Dimension, splitUnit, type Unit } from '../values/units';
import { isRoundedId, parseFlag, parseOrderType, priorityNamed, saysNothing } from '../values/words';
import type { NumberReader } from './number-reader';

export type Point = Record<'lat' | 'lon', number>;
export type Value = string | number | boolean | null | string[] | Weekday[] | WeeklyWindow[] | Point;

/** Why a cell cannot be read. */
export class Unreadable {
  constructor(readonly detail: string) {}
}

/** What holds for all the cells of a column. */
export interface Source {
  numbers: NumberReader;
  sheet: Sheet;
  field: string;
  heading: string;
  /** The unit of the cells that state none. */
  unit?: Unit;
  /** A doubt about its cells is only a warning. */
  isLenient: boolean;
}

type Spot = () => CellSpot;
type Reader = (cell: Cell, source: Source, spot: Spot) => Value | Unreadable;

export const HOW_TO_CLOSE = 'To close the lane, leave the cell empty or write x.';
export const DASH_AS_ZERO =
  'is how accountants write zero, and so the lane was read as free. To close it, write x.';

const LONGEST = { id: 200, text: 500, notes: 2000 };

function readNumber(
  cell: Cell,
  { numbers, sheet, isLenient }: Source,
  spot: Spot,
  typed = cell,
  advice = '',
) {
  return numbers.tryRead(sheet, cell, spot, { isLenient }) ?? new Unreadable(numbers.whyNot(typed, advice));
}

/** 2.3 tonnes are 2300 kg, and not 2299.9999999999995. */
const tidy = (value: number) => Number(value.toPrecision(12));

/** `size` is that of the field's own unit, which a bare number has too unless its column says otherwise. */
const measure =
  (dimension: Dimension, what: string, size = 1): Reader =>
  (cell, source, spot) => {
    const minutes = dimension === 'time' ? parseDuration(cell) : undefined;
    if (minutes !== undefined) return tidy(minutes / size);
    const { number, unit: own } = splitUnit(cell);
    if (own && own.dimension !== dimension) return new Unreadable(`${quoted(cell)} is not ${what}.`);
    const value = readNumber(number, source, spot, cell);
    if (value instanceof Unreadable) return value;
    if (value < 0) return new Unreadable(`${quoted(cell)} is less than zero.`);
    const unit = own ?? (source.unit?.dimension === dimension ? source.unit : undefined);
    return unit && unit.size !== size ? tidy((value * unit.size) / size) : value;
  };

const parsedBy =
  (parse: (cell: Cell, source: Source) => Value | undefined, complaint: string): Reader =>
  (cell, source) =>
    parse(cell, source) ?? new Unreadable(`${quoted(cell)} ${complaint}`);

const readDegrees: Reader = (cell, source, spot) => {
  const { numbers, sheet, field } = source;
  const angle = parseAngle(cell);
  if (angle?.axis && angle.axis !== field)
    return new Unreadable(
      `${quoted(cell)} is a ${angle.axis === 'lat' ? 'latitude' : 'longitude'}. Swap the two.`,
    );
  const degrees = numbers.tryRead(sheet, cell, spot, { isSmall: true }) ?? angle?.degrees;
  if (degrees === undefined)
    return new Unreadable(numbers.whyNot(cell, `Write degrees, such as 51.05 or 51°03'N.`));
  const isOffEarth = source.isLenient && Math.abs(degrees) > (field === 'lat' ? 90 : 180);
  return isOffEarth ? new Unreadable(`${quoted(cell)} is too many degrees.`) : degrees;
};

const readText = (cell: Cell, longest: number, { isLenient }: Source) =>
  isLenient && textOf(cell).length > longest
    ? new Unreadable(`${quoted(cell)} has more than ${longest} characters.`)
    : textOf(cell);

const readMoney = measure('money', 'a cost');
const MILE = 1.609344;

const READERS: Record<Exclude<ValueType, 'instant'>, Reader> = {
  id: (cell, source) =>
    isRoundedId(cell)
      ? new Unreadable(
          `${quoted(cell)} is a long id that a spreadsheet has rounded. Format its column as text, and export it again.`,
        )
      : readText(cell, LONGEST.id, source),
  text: (cell, source) => readText(cell, source.field === 'notes' ? LONGEST.notes : LONGEST.text, source),
  date: textOf,
  number: (cell, source, spot) => readNumber(cell, source, spot),
  whole(cell, source, spot) {
    const value = readNumber(cell, source, spot);
    const isWhole = value instanceof Unreadable || (Number.isInteger(value) && value >= 0);
    return isWhole ? value : new Unreadable(`${quoted(cell)} is not a whole number.`);
  },
  amount: (cell, source, spot) => readNumber(splitUnit(cell).number, source, spot, cell),
  weight: measure('weight', 'a weight'),
  volume: measure('volume', 'a volume'),
  distance: measure('distance', 'a distance'),
  minutes: measure('time', 'a duration'),
  hours: measure('time', 'a duration', 60),
  money(cell, source, spot) {
    const bare = typeof cell === 'string' ? cell.replace(/ ?(\/| per ) ?(km|h|hr|hour|day)$/i, '') : cell;
    const value = readMoney(bare, source, spot);
    return typeof value === 'number' && /\bmiles?\b/i.test(source.heading) ? tidy(value / MILE) : value;
  },
  cost(cell, source, spot) {
    if (closesLane(cell)) return null;
    const { number, unit } = splitUnit(cell);
    return readNumber(unit?.name === 'km' ? number : cell, source, spot, cell, HOW_TO_CLOSE);
  },
  degrees: readDegrees,
  point: parsedBy(
    (cell, { heading }) => parsePoint(cell, /^\W*(lon|lng)/i.test(heading)),
    'is not a latitude and a longitude. Write them like 51.05, 3.72.',
  ),
  priority: (cell, source, spot) =>
    priorityNamed(cell) ??
    readNumber(cell, source, spot, cell, 'Write a whole number, or low, normal, high or urgent.'),
  orderType: parsedBy(parseOrderType, 'is neither a delivery nor a pickup.'),
  flag: parsedBy(parseFlag, 'is neither yes nor no.'),
  words: (cell) => [
    ...new Set(
      String(cell)
        .split(/[,;|\n、，]/)
        .map(textOf)
        .filter(Boolean),
    ),
  ],
  clock: parsedBy(parseClock, 'is not a time of day. Write it like 08:30.'),
  windows: parsedBy(parseHours, 'is not a period of the day. Write it like 08:00-12:00.'),
  weekdays: parsedBy(
    (cell) => parseWeekdays(textOf(cell)),
    'names no weekdays. Write them like Mon-Fri, or Mon, Wed.',
  ),
};

/** Undefined if the cell is empty. */
export function readValue(
  type: keyof typeof READERS,
  cell: Cell,
  source: Source,
  spot: Spot,
): Value | Unreadable | undefined {
  // A place may be called "NA", and an empty cost closes its lane.
  const isLiteral =
    (type === 'id' || type === 'text') && /^(id|name|depot|customer|crew|task)$/.test(source.field);
  if (type !== 'cost' && (isLiteral ? textOf(cell) === '' : saysNothing(cell))) return undefined;
  return READERS[type](cell, source, spot);
}
