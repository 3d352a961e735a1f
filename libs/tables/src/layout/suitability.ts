/** Whether a column's values suit the field that its heading suggests. */
import { type Cell, textOf } from '../sheets/sheet';
import { parseClock, parseDuration, parseHours } from '../values/clock';
import { parseAngle, parsePoint } from '../values/coordinates';
import { parseWeekdays } from '../values/dates';
import { parseNumeral } from '../values/numeral';
import { splitUnit } from '../values/units';
import { parseFlag, parseOrderType } from '../values/words';
import { measuredBy } from './column-units';
import type { Field, ValueType } from './schemas';
import { type Block, type Column, holdsMostly, sampleOf } from './table';

export const isMeasured = (cell: Cell): boolean => parseNumeral(splitUnit(cell).number) !== undefined;
const isDuration = (cell: Cell) => isMeasured(cell) || parseDuration(cell) !== undefined;
const parses = (parse: (cell: Cell) => unknown) => (cell: Cell) => parse(cell) !== undefined;

const FORMS: Partial<Record<ValueType, [what: string, test: (cell: Cell) => boolean]>> = {
  whole: ['numbers', isMeasured],
  weight: ['weights', isMeasured],
  volume: ['volumes', isMeasured],
  distance: ['distances', isMeasured],
  money: ['costs', isMeasured],
  minutes: ['durations', isDuration],
  hours: ['durations', isDuration],
  degrees: ['degrees', parses(parseAngle)],
  point: ['coordinates', parses(parsePoint)],
  orderType: ['"delivery" or "pickup"', parses(parseOrderType)],
  flag: ['yes or no', parses(parseFlag)],
  clock: ['times of day', parses(parseClock)],
  windows: ['hours such as 08:00-12:00', parses(parseHours)],
  weekdays: ['weekdays', parses((cell) => parseWeekdays(textOf(cell)))],
};

const wholeNumbers = (block: Block, column: Column) =>
  sampleOf(block, column).map((cell) => (/^(0|[1-9]\d*)$/.test(textOf(cell)) ? Number(cell) : NaN));

/** 1, 2, 3 and so on, perhaps with gaps where rows were deleted. */
export function countsRows(block: Block, column: Column): boolean {
  const numbers = wholeNumbers(block, column);
  return numbers.every((number) => number < 100) || (numbers[0] <= 1 && !numbers.includes(NaN));
}

/** Codes, long numbers of one length, or numbers that go up by one. */
export function holdsIds(block: Block, column: Column): boolean {
  const texts = [...new Set(sampleOf(block, column).map(textOf))];
  const numbers = texts.map(Number);
  const isRun = texts.length > 2 && numbers.every((number, at) => number === numbers[0] + at);
  const areLong = texts.every((text) => /^\d{4,}$/.test(text) && text.length === texts[0].length);
  const areRound = texts.every((text) => text.endsWith('0'));
  return isRun || (areLong && !areRound) || texts.some((text) => /^0\d/.test(text));
}

/** Small quantities may go up by one for a few rows, by chance. */
export function isRunningNumber(block: Block, column: Column): boolean {
  const numbers = wholeNumbers(block, column);
  return (
    numbers.length >= (numbers[0] >= 1000 ? 3 : 10) &&
    numbers.every((number, at) => number === numbers[0] + at)
  );
}

export const holdsCents = (block: Block, column: Column): boolean =>
  holdsMostly(block, column, (cell) => /\d[.,]\d\d$/.test(textOf(cell)));

/** "Amount" and "Value" are as often money as goods. */
export const isVague = ({ heading }: Column): boolean => /^(total )?(amount|value)$/i.test(heading);

const isQuantity = ({ concept }: Column) => /^(quantity|count|ordered)$/.test(concept ?? '');

/** In each of the first rows, it is a quantity times another column. */
function isLineTotal(block: Block, column: Column): boolean {
  const valuesOf = ({ at }: Column) =>
    block.lines.slice(0, 20).map(({ cells }) => {
      const numeral = parseNumeral(splitUnit(cells[at]).number);
      return numeral?.point ?? numeral?.comma ?? NaN;
    });
  const totals = valuesOf(column);
  const others = block.columns.slice(0, 50).filter((other) => other !== column);
  return others.filter(isQuantity).some((quantity) => {
    const counts = valuesOf(quantity);
    return others.some((rate) => {
      const misses = valuesOf(rate).map((value, at) => Math.abs(value * counts[at] - totals[at]));
      const isProduct = misses.filter((miss) => miss < 0.011).length * 2 > misses.length;
      return rate !== quantity && isProduct && counts.some((each) => each > 1);
    });
  });
}

function objectionToAmount(block: Block, column: Column): string | undefined {
  const isOutright = column.concept === 'supply' || column.concept === 'demand';
  if (measuredBy(block, column) === 'money' && !isOutright) return 'holds money';
  const hasRival = () =>
    block.columns.some(
      (other) => !other.concept && other.heading !== '' && holdsMostly(block, other, isMeasured),
    );
  if (isVague(column)) return holdsCents(block, column) && hasRival() ? 'looks like money' : undefined;
  if (column.concept !== 'order') return undefined;
  return holdsIds(block, column) || !holdsMostly(block, column, isMeasured) || hasRival()
    ? 'looks like ids'
    : undefined;
}

/** A lone "Open" with whole numbers under it is more likely a quantity than an hour. */
function isLoneNumber(block: Block, column: Column): boolean {
  const isTime = ({ concept }: Column) =>
    /^(start|end|from|to|break(From|To)|second\w+)$/.test(concept ?? '');
  return (
    !block.columns.some((other) => other !== column && isTime(other)) &&
    sampleOf(block, column).every((cell) => /^[1-9]?\d$/.test(textOf(cell)))
  );
}

/** Undefined if the column can be this field, and otherwise words that follow its heading. */
export function objectionTo(block: Block, column: Column, { type, isExtra }: Field): string | undefined {
  if (type === 'amount') return objectionToAmount(block, column);
  if (type === 'cost') {
    const isTotal =
      column.concept === 'lineTotal' ? block.columns.some(isQuantity) : isLineTotal(block, column);
    return isTotal ? "holds each line's total, and not the cost of a unit" : undefined;
  }
  const form = isExtra ? FORMS[type] : undefined;
  if (!form || sampleOf(block, column).length === 0) return undefined;
  const [what, test] = form;
  // One pickup among many kinds of order must not be lost.
  const suits = type === 'orderType' ? sampleOf(block, column).some(test) : holdsMostly(block, column, test);
  return suits && !(type === 'clock' && isLoneNumber(block, column)) ? undefined : `does not hold ${what}`;
}
