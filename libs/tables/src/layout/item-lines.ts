import { type Cell, isFilled, type Row, textOf } from '../sheets/sheet';
import { parseNumeral } from '../values/numeral';
import { isNumeric } from './find-list';
import { isTotal, isUnit } from './headings';
import { SCHEMAS } from './schemas';
import { cellOf, type Table } from './table';

/** A sentence under the table, such as "Source: ERP" or "Printed on Monday at 6". */
export function isRemark({ cells }: Row): boolean {
  const first = cells.findIndex(isFilled);
  return first === cells.findLastIndex(isFilled) && /^[#*(]\s?\D|: |:$|(\S+ ){3}/.test(textOf(cells[first]));
}

/** Some cell must be more than a letter or a dash, or a depot "T" with its lanes closed would pass for one. */
export function isUnitsRow({ cells }: Row): boolean {
  const areUnits = cells.every((cell) => isUnit(cell) && !isNumeric(cell));
  return areUnits && cells.slice(1).some((cell) => /..|\p{Sc}/u.test(textOf(cell)) || !isFilled(cells[0]));
}

const repeatsHeader = ({ fields }: Table, { cells }: Row) =>
  [...fields.values()].every(({ at, heading }) => heading !== '' && textOf(cells[at]) === heading);

/** A running sum, kept for both decimal marks since the right one is not known yet. */
class Sum {
  private point = 0;
  private comma = 0;
  private terms = 0;

  add(cell: Cell): void {
    const { point = 0, comma = 0 } = parseNumeral(cell) ?? {};
    [this.point, this.comma, this.terms] = [this.point + point, this.comma + comma, this.terms + 1];
  }

  equals(cell: Cell, leastTerms: number): boolean {
    const { point = NaN, comma = NaN } = parseNumeral(cell) ?? {};
    const isNear = (given: number, sum: number) => sum !== 0 && Math.abs(given - sum) <= Math.abs(sum) / 1000;
    return this.terms >= leastTerms && (isNear(point, this.point) || isNear(comma, this.comma));
  }
}

export interface ItemLines {
  items: Row[];
  /** A totals row that is not the sum of the rows above, and so might have been a customer called Total. */
  doubtfulTotal?: Row;
}

/** A list's lines without its units, totals, repeated headers and closing remarks. */
export function itemLines(table: Table): ItemLines {
  const { keys, amount = '' } = SCHEMAS[table.kind];
  const columns = [...table.fields.values()];
  const lines = table.lines.filter(
    (line, at) =>
      columns.some((column) => isFilled(line.cells[column.at])) &&
      !repeatsHeader(table, line) &&
      !(at === 0 && isUnitsRow(line)),
  );
  const hasWiderLines = table.columns.length > 1;
  while (hasWiderLines && lines.length > 1 && isRemark(lines[lines.length - 1])) lines.pop();

  const found: ItemLines = { items: [] };
  const whole = new Sum();
  let part = new Sum();
  lines.forEach((line, at) => {
    const names = keys.map((key) => textOf(cellOf(table, line, key)));
    const label = textOf(line.cells.find(isFilled));
    const value = cellOf(table, line, amount);
    const isLast = at === lines.length - 1;
    const lacksName = names.includes('');
    const saysTotal = isTotal(names[0]) || (lacksName && /\b(sub)?totals?\b/i.test(label));
    const addsUp = (leastTerms: number) => whole.equals(value, leastTerms) || part.equals(value, leastTerms);
    const isUnlabelledTotal = isLast && names.every((name) => name === '') && addsUp(2);
    if (isUnlabelledTotal || (saysTotal && (isLast || lacksName || addsUp(1) || /^sub/i.test(label)))) {
      if (!lacksName && isFilled(value) && !addsUp(1)) found.doubtfulTotal = line;
      part = new Sum();
      return;
    }
    found.items.push(line);
    whole.add(value);
    part.add(value);
  });
  return found;
}
