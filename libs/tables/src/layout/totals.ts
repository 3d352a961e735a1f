import { type Cell, textOf } from '../sheets/sheet';
import { parseNumeral } from '../values/numeral';
import { splitUnit } from '../values/units';
import { conceptOf } from './headings';
import { OTHERS } from './vocabulary';

const WORDS = OTHERS.total.replaceAll(', ', '|');
const ONLY_TOTAL = new RegExp(`^(?:${WORDS})s?:?$`, 'i');
const HAS_TOTAL = new RegExp(`(?:^|[ (-])(?:${WORDS})s?(?:[:) ]|$)`, 'i');

/** "Total" and "Total demand", which are hardly ever a place. It is asked of every name, so the cheap test is first. */
export function isTotal(cell: Cell): boolean {
  const text = textOf(cell);
  return ONLY_TOTAL.test(text) || (/^total /i.test(text) && conceptOf(text) !== undefined);
}

/** "North total" and "Total Bruges" are totals only if they add up. */
export const mentionsTotal = (cell: Cell): boolean => HAS_TOTAL.test(textOf(cell));

/** "North" of "North total". */
export const withoutTotal = (cell: Cell): string => textOf(textOf(cell).replace(HAS_TOTAL, ' '));

export const endsInTotal = (cell: Cell): boolean => HAS_TOTAL.exec(textOf(cell))?.index !== 0;

export const isSubtotal = (cell: Cell): boolean =>
  /^(sub-?tota+l|zwischensumme|sous-total|小计)/i.test(textOf(cell));

const NOTHING = { point: 0, comma: 0, terms: 0 };

const isNear = (given = NaN, sum: number) => sum !== 0 && Math.abs(given - sum) <= Math.abs(sum) / 1000;

/** The sums of all the amounts so far, and of those since the last total. The decimal mark is not known yet. */
export class RunningTotal {
  private readonly whole = { ...NOTHING };
  private readonly part = { ...NOTHING };

  add(cell: Cell): void {
    const { point = 0, comma = 0 } = parseNumeral(splitUnit(cell).number) ?? {};
    for (const sum of [this.whole, this.part]) {
      sum.point += point;
      sum.comma += comma;
      sum.terms++;
    }
  }

  endPart(): void {
    Object.assign(this.part, NOTHING);
  }

  equals(cell: Cell, leastTerms = 1): boolean {
    const given = parseNumeral(splitUnit(cell).number);
    return [this.whole, this.part].some(
      ({ point, comma, terms }) =>
        terms >= leastTerms && (isNear(given?.point, point) || isNear(given?.comma, comma)),
    );
  }
}

export function isSumOf(cell: Cell, terms: Cell[]): boolean {
  const total = new RunningTotal();
  for (const term of terms) total.add(term);
  return total.equals(cell);
}
