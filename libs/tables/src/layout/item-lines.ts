import { isFilled, type Row, textOf } from '../sheets/sheet';
import { isNumeric } from './find-list';
import { isUnit } from './headings';
import { SCHEMAS } from './schemas';
import { cellOf, type Table } from './table';
import { isSubtotal, isTotal, mentionsTotal, RunningTotal } from './totals';

/**
 * A sentence under the table, such as "Source: ERP". Without punctuation it might be a long name that lacks
 * its amount, and so it must also stand apart.
 */
export function isRemark({ cells }: Row, standsApart: boolean): boolean {
  const first = cells.findIndex(isFilled);
  const text = first === cells.findLastIndex(isFilled) ? textOf(cells[first]) : '';
  return /^[#*(] ?\D|: |:$/.test(text) || (standsApart && text.split(' ').length > 3);
}

/** Some cell must be more than a letter or a dash, or a depot "T" with its lanes closed would pass for one. */
export function isUnitsRow({ cells }: Row): boolean {
  const areUnits = cells.every((cell) => isUnit(cell) && !isNumeric(cell));
  return areUnits && cells.slice(1).some((cell) => /..|\p{Sc}/u.test(textOf(cell)) || !isFilled(cells[0]));
}

function withoutHeadersAndRemarks(table: Table): Row[] {
  const columns = [...table.fields.values()];
  const repeatsHeader = ({ cells }: Row) =>
    columns.every(({ at, heading }) => heading !== '' && textOf(cells[at]) === heading);
  const lines = table.lines.filter(
    (line, at) =>
      columns.some((column) => isFilled(line.cells[column.at])) &&
      !repeatsHeader(line) &&
      !(at === 0 && isUnitsRow(line)),
  );
  if (table.columns.length < 2) return lines;
  const lastFull = Math.max(
    0,
    lines.findLastIndex(({ cells }) => cells.filter(isFilled).length > 1),
  );
  const isClosed = lines.length > 0 && isTotal(lines[lastFull].cells.find(isFilled));
  const standsApart = (at: number) => isClosed || lines[at].number - lines[lastFull].number > at - lastFull;
  return lines.filter((line, at) => at <= lastFull || !isRemark(line, standsApart(at)));
}

export interface ItemLines {
  items: Row[];
  /** A totals row that is not the sum of the rows above, and so might have been a customer called Total. */
  doubtfulTotal?: Row;
}

/** A list's lines without its units, totals, repeated headers and closing remarks. */
export function itemLines(table: Table): ItemLines {
  const { keys, amount = '' } = SCHEMAS[table.kind];
  const lines = withoutHeadersAndRemarks(table);
  const found: ItemLines = { items: [] };
  const total = new RunningTotal();
  lines.forEach((line, at) => {
    const names = keys.map((key) => textOf(cellOf(table, line, key)));
    const value = cellOf(table, line, amount);
    const isLast = at === lines.length - 1;
    const isPlainTotal = names.includes('')
      ? line.cells.some(mentionsTotal) || (isLast && names.join('') === '' && total.equals(value, 2))
      : isSubtotal(names[0]) || (mentionsTotal(names[0]) && total.equals(value));
    if (isPlainTotal || (isLast && isTotal(names[0]))) {
      if (!isPlainTotal && isFilled(value)) found.doubtfulTotal = line;
      total.endPart();
    } else {
      found.items.push(line);
      total.add(value);
    }
  });
  return found;
}
