import { type Cell, isFilled, type Row, type Sheet } from '../sheets/sheet';
import { isNumeric, TOP } from './find-list';
import { isAmount, type Strip } from './grid-axis';
import type { Corner } from './grid-corner';
import { conceptOf } from './headings';
import { isRemark } from './item-lines';
import { isSumOf, isTotal } from './totals';

export interface Strips {
  rows: (Strip & { row: Row })[];
  columns: Strip[];
}

const areMostlyNumbers = (cells: Cell[]) => cells.filter(isNumeric).length * 2 >= Math.max(1, cells.length);

/** Supply and demand with no heading count as such only together: alone, either may be a numbering. */
function unlabelledMargins({ header, label, body }: Corner, above: Row | undefined) {
  const named = [...header.cells.keys()].filter((at) => at !== label && isFilled(header.cells[at]));
  const row = [above, body.findLast(({ cells }) => !isFilled(cells[label]))].find(
    (each) => each && !isFilled(each.cells[label]) && areMostlyNumbers(named.map((at) => each.cells[at])),
  );
  const places = body
    .slice(0, TOP.rows)
    .filter(({ cells }) => isFilled(cells[label]) && !isTotal(cells[label]));
  const column = [label - 1, (named.at(-1) ?? 0) + 1].find(
    (at) => !isFilled(header.cells[at]) && areMostlyNumbers(places.map(({ cells }) => cells[at])),
  );
  return row && column !== undefined ? { row, column } : undefined;
}

/** Textbooks head the supply and the demand "Total". They can be told from sums, since they do not add up. */
function totalsAsMargins({ header, label, body }: Corner) {
  const column = header.cells.findLastIndex(isTotal);
  const row = body.findLast(({ cells }) => isTotal(cells[label]));
  if (column <= label || !row || row === body[0]) return undefined;
  const hasAmounts = [...header.cells, ...body.map(({ cells }) => cells[label])].some((cell) =>
    isAmount(conceptOf(cell)),
  );
  const firstRow = body[0].cells.slice(label + 1, column);
  const firstColumn = body.slice(0, body.indexOf(row)).map(({ cells }) => cells[label + 1]);
  const areSums = isSumOf(body[0].cells[column], firstRow) && isSumOf(row.cells[label + 1], firstColumn);
  return hasAmounts || areSums ? undefined : { row, column };
}

/** Every row and column that may be part of the grid. The demand row may stand just above the header. */
export function stripsOf(sheet: Sheet, corner: Corner): Strips {
  const { header, label, body } = corner;
  const above = sheet.rows.findLast(({ number }) => number < header.number);
  const unlabelled = unlabelledMargins(corner, above) ?? totalsAsMargins(corner);
  const conceptOfRow = (row: Row) => (row === unlabelled?.row ? 'demand' : conceptOf(row.cells[label]));
  const lines =
    above && isAmount(conceptOfRow(above)) && above.cells.some(isNumeric) ? [above, ...body] : [...body];
  while (lines.length > 1 && isRemark(lines[lines.length - 1], true)) lines.pop();

  const width = lines.reduce((most, { cells }) => Math.max(most, cells.length), header.cells.length);
  const rows = lines.map((row) => ({
    row,
    number: row.number,
    heading: row.cells[label],
    concept: conceptOfRow(row),
  }));
  const columns = Array.from({ length: width }, (_, at) => ({
    number: at + 1,
    heading: header.cells[at],
    concept: at === unlabelled?.column ? 'supply' : conceptOf(header.cells[at]),
  })).toSpliced(label, 1);

  const amountRow = rows.find(({ concept }) => isAmount(concept));
  const amountColumn = columns.find(({ concept }) => isAmount(concept));
  const sampleRows = rows
    .filter(({ concept }) => !isAmount(concept) && concept !== 'total')
    .slice(0, TOP.rows);
  const sampleColumns = columns.filter(({ heading }) => isFilled(heading)).slice(0, TOP.columns);
  return {
    rows: rows.map((strip) => ({
      ...strip,
      sample: () => sampleColumns.map(({ number }) => strip.row.cells[number - 1]),
      amount: () => amountColumn && strip.row.cells[amountColumn.number - 1],
    })),
    columns: columns.map((strip) => ({
      ...strip,
      sample: () => sampleRows.map(({ row }) => row.cells[strip.number - 1]),
      amount: () => amountRow?.row.cells[strip.number - 1],
    })),
  };
}
