import { type Cell, isFilled, type Row, type Sheet } from '../sheets/sheet';
import { isNumeric, TOP } from './find-list';
import { isAmount, type Strip } from './grid-axis';
import type { Corner } from './grid-corner';
import { conceptOf, isTotal } from './headings';
import { isRemark } from './item-lines';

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

/** Every row and column that may be part of the grid. The demand row may stand just above the header. */
export function stripsOf(sheet: Sheet, corner: Corner): Strips {
  const { header, label, body } = corner;
  const above = sheet.rows.findLast(({ number }) => number < header.number);
  const unlabelled = unlabelledMargins(corner, above);
  const conceptOfRow = (row: Row) => (row === unlabelled?.row ? 'demand' : conceptOf(row.cells[label]));
  const lines =
    above && isAmount(conceptOfRow(above)) && above.cells.some(isNumeric) ? [above, ...body] : [...body];
  while (lines.length > 1 && isRemark(lines[lines.length - 1])) lines.pop();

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

  const [amountRow, amountColumn] = [
    rows.find(({ concept }) => isAmount(concept)),
    columns.find(({ concept }) => isAmount(concept)),
  ];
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
