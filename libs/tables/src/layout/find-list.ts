import { type Cell, isFilled, type Row, type Sheet, textOf } from '../sheets/sheet';
import { foldName } from '../values/names';
import { closesLane, parseNumeral } from '../values/numeral';
import { conceptByValues } from './by-values';
import { conceptOf, partyOf } from './headings';
import { type Block, type Column, columnOf } from './table';

/** How far into a sheet its header is looked for. */
export const TOP = { rows: 40, columns: 200 };

export const isNumeric = (cell: Cell): boolean => parseNumeral(cell) !== undefined;
export const isWordy = (cell: Cell): boolean => !closesLane(cell) && !isNumeric(cell);

const filledIn = ({ cells }: Row) => cells.slice(0, TOP.columns).filter(isFilled);
const widthOf = (rows: Row[]) => Math.max(...rows.slice(0, TOP.rows).map((row) => filledIn(row).length));

/** How many different things the row names. A title or a line such as "Depot: Ghent" names few. */
function headerScore(row: Row, sheetWidth: number, ruled: Set<string>): number {
  const cells = filledIn(row);
  const concepts = new Set(cells.filter((cell) => !textOf(cell).endsWith(':')).map(conceptOf));
  concepts.delete(undefined);
  concepts.delete('total');
  const named = concepts.size + cells.filter((cell) => ruled.has(foldName(textOf(cell)))).length;
  const isTitle = cells.length === 1 && sheetWidth > 1 && isFilled(row.cells[0]);
  if (named === 0 || isTitle || cells.filter(isNumeric).length * 2 >= cells.length) return 0;
  // Rows of data have words such as "pallet" and "delivery" too, and numbers beside them.
  return (cells.some(isNumeric) ? named / 2 : named) + cells.length / (TOP.columns + 1);
}

function listUnder(sheet: Sheet, header: Row): Block {
  const lines = sheet.rows.slice(sheet.rows.indexOf(header) + 1);
  const width = lines.slice(0, TOP.rows).reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const columns = Array.from({ length: Math.max(width, header.cells.length) }, (_, at) =>
    columnOf(header.cells[at], at),
  );
  const used = columns.filter(
    ({ at, heading }) => heading || lines.slice(0, TOP.rows).some(({ cells }) => isFilled(cells[at])),
  );
  const list = {
    sheet,
    columns: used,
    lines,
    isSideways: false,
    width: header.cells.length,
    headerRow: header.number,
  };
  for (const column of used) column.concept = conceptByValues(list, column);
  return list;
}

/** Names along one row, and their amounts along the next. */
function sidewaysList(sheet: Sheet, ruled: Set<string>): Block | undefined {
  const [names, amounts] = sheet.rows.slice(-2) as [Row, Row | undefined];
  if (!amounts || sheet.rows.slice(0, -2).some((row) => filledIn(row).length > 1)) return undefined;
  const label = amounts.cells.findIndex(isFilled);
  const concept = conceptOf(amounts.cells[label]);
  const isLabelled = concept === 'supply' || concept === 'demand' || concept === 'capacity';
  const from = isLabelled ? label + 1 : label;
  const areNames = filledIn(names).every(
    (cell, at) =>
      (isLabelled && at === 0) || (isWordy(cell) && !conceptOf(cell) && !ruled.has(foldName(textOf(cell)))),
  );
  const filled = filledIn(amounts);
  const areAmounts = filled.length > 1 && filled.slice(from - label).every(isNumeric);
  if (!areNames || !areAmounts) return undefined;
  const lines = names.cells.map((name, at) => ({ number: at + 1, cells: [name, amounts.cells[at]] }));
  return {
    sheet,
    columns: [
      columnOf('', 0, names.number),
      columnOf(isLabelled ? amounts.cells[label] : '', 1, amounts.number),
    ],
    lines: lines.slice(from).filter(({ cells }) => cells.some(isFilled)),
    isSideways: true,
    width: 2,
  };
}

/** With no heading that we know, the list starts at the first full row that ends in a number. */
function listByShape(sheet: Sheet): Block | undefined {
  const width = widthOf(sheet.rows);
  const top = sheet.rows.slice(0, TOP.rows);
  const start = top.findIndex((row) => {
    const cells = filledIn(row);
    // pandas heads a column that has no name with 0.
    const isHeader = textOf(cells.at(-1)) === '0' && partyOf(conceptOf(cells[0])) !== undefined;
    return cells.length === width && isNumeric(cells.at(-1)) && !isHeader;
  });
  if (start < 0 || width < 2 || width > 3) return undefined;
  const above = top[start - 1] as Row | undefined;
  if (above && isFilled(above.cells[top[start].cells.findLastIndex(isFilled)]))
    return listUnder(sheet, above);
  const columns = top[start].cells.flatMap((cell, at) => (isFilled(cell) ? [columnOf('', at)] : []));
  return {
    sheet,
    columns,
    lines: sheet.rows.slice(start),
    isSideways: false,
    width: top[start].cells.length,
  };
}

/** `ruled` are the headings that the user has named. */
export function findList(sheet: Sheet, ruled: Set<string>): Block | undefined {
  const width = widthOf(sheet.rows);
  const scores = sheet.rows.slice(0, TOP.rows).map((row) => headerScore(row, width, ruled));
  const best = Math.max(...scores);
  return (
    sidewaysList(sheet, ruled) ??
    (best > 0 ? listUnder(sheet, sheet.rows[scores.indexOf(best)]) : listByShape(sheet))
  );
}

export function isMostly({ lines }: Block, { at }: Column, test: (cell: Cell) => boolean): boolean {
  const top = lines.slice(0, TOP.rows);
  return top.filter(({ cells }) => test(cells[at])).length * 2 >= top.length;
}
