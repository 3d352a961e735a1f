import { LIMITS, tooLarge } from '../limits';
import { type Cell, isFilled, type Row, type Sheet, textOf } from '../sheets/sheet';
import { isNumeric, isWordy, TOP } from './find-list';
import { isAmount } from './grid-axis';
import { conceptOf, partyOf } from './headings';
import { isUnitsRow } from './item-lines';

/** Where a grid's header row meets its column of names. */
export interface Corner {
  header: Row;
  label: number;
  /** The rows under the header. */
  body: Row[];
}

type CellType = 'blank' | 'number' | 'word';

const SAMPLE_COLUMNS = 60;

const cellTypeOf = (cell: Cell): CellType => (isNumeric(cell) ? 'number' : isWordy(cell) ? 'word' : 'blank');

function namesRows(heading: Cell): boolean {
  const concept = conceptOf(heading);
  return partyOf(concept) !== undefined || concept === 'id' || concept === 'name' || concept === 'from';
}

function labelColumn(header: Cell[], below: CellType[][], first: number): number {
  const positions = [...Array(SAMPLE_COLUMNS).keys()];
  const wordy = positions.filter((at) => below.filter((row) => row[at] === 'word').length * 2 > below.length);
  if (namesRows(header[first])) return first;
  // Its names are missing, and the first costs must not stand in for them.
  if (namesRows(header[first - 1]) && isFilled(header[first]) && !wordy.includes(first)) return first - 1;
  return (
    wordy.find((at) => namesRows(header[at])) ??
    wordy.find((at) => at === first || !isFilled(header[at]) || /[/\\]/.test(String(header[at]))) ??
    first
  );
}

/** R and pandas leave the corner out, so that the header is one cell short. */
function withCorner({ format }: Sheet, header: Row, body: Row[]): Row {
  const first = header.cells[0];
  const width = header.cells.length;
  const places = body.filter(({ cells }) => !/demand|total/.test(conceptOf(cells[0]) ?? ''));
  const isShort = places.every(({ cells }) => cells.length === width + 1 && isFilled(cells[0]));
  const lacksCorner = format === 'text' && isShort && isFilled(first) && !namesRows(first);
  const endsFilled = isFilled(header.cells.at(-1)) && body.some(({ cells }) => isFilled(cells[width]));
  return lacksCorner && endsFilled ? { ...header, cells: ['', ...header.cells] } : header;
}

/** A row with text among its costs, such as "on request", must not pass for the header above it. */
function isUnderHeader(row: Row, label: number, above: Row[]): boolean {
  const corner = textOf(row.cells[label]).split(/[/\\]/)[0];
  if (corner === '' || namesRows(corner)) return false;
  const columns = [...row.cells.slice(0, SAMPLE_COLUMNS).keys()].filter(
    (at) => at !== label && isFilled(row.cells[at]),
  );
  const areDistinct = ({ cells }: Row) =>
    new Set(columns.map((at) => textOf(cells[at]))).size === columns.length;
  const isWorded = columns.map((at) => isWordy(row.cells[at]));
  const looksLikeCosts = isWorded.includes(true) && (isWorded.includes(false) || !areDistinct(row));
  return above.some(
    (header) =>
      columns.length > 1 &&
      columns.every((at) => isFilled(header.cells[at])) &&
      areDistinct(header) &&
      (namesRows(header.cells[label]) || (looksLikeCosts && !isAmount(conceptOf(header.cells[label])))),
  );
}

/** The header is the row with the most numbers, and the fewest words, under its headings. */
export function findCorner(sheet: Sheet): Corner | undefined {
  const rows = sheet.rows.filter((row, at) => at === 0 || at > TOP.rows || !isUnitsRow(row));
  const top = rows.slice(0, TOP.rows);
  const cellTypes = top.map(({ cells }) => cells.slice(0, SAMPLE_COLUMNS).map(cellTypeOf));
  const starts = top.map(({ cells }) => cells.findIndex(isFilled));
  let best: { score: number; at: number; header: Row; label: number } | undefined;
  for (let at = 0; at < top.length - 1; at++) {
    const header = withCorner(sheet, top[at], top.slice(at + 1));
    const below = cellTypes.slice(at + 1);
    const label = labelColumn(header.cells, below, Math.min(...starts.slice(at + 1)));
    if (isUnderHeader(header, label, top.slice(0, at))) continue;
    let score = 0;
    header.cells.slice(0, SAMPLE_COLUMNS).forEach((heading, column) => {
      if (column === label || !isFilled(heading)) return;
      const numbers = below.filter((row) => row[column] === 'number').length;
      const words = below.filter((row) => row[column] === 'word').length;
      const isClosed = numbers + words === 0 && below.some((row) => row.length > column);
      if (numbers > 0) score += Math.max(0, numbers - words + (isNumeric(heading) ? 0 : 1));
      else if (isClosed && at === 0 && header.cells.length > 1) score += 0.1;
    });
    if (score > (best?.score ?? 0)) best = { score, at, header, label };
  }
  return best && { header: best.header, label: best.label, body: rows.slice(best.at + 1) };
}

/** A grid of numbers alone gets names, so that its first row and column are not mistaken for them. */
export function namedByCounting(sheet: Sheet): Corner | undefined {
  const start = sheet.rows.slice(0, TOP.rows).findIndex(({ cells }) => cells.filter(isFilled).length > 1);
  if (start < 0) return undefined;
  const rows = sheet.rows.slice(start);
  const firstColumn = rows.slice(0, TOP.rows).map(({ cells }) => cells[0]);
  if (!firstColumn.every(isFilled) || firstColumn.some(isWordy) || rows[0].cells.some(isWordy))
    return undefined;

  const label = rows.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(isFilled) + 1), 0);
  // Padding a few long rows' width onto many short ones could exhaust the memory.
  if (label * rows.length > LIMITS.cells) throw tooLarge('cells');
  const columns = [...Array(label).keys()];
  return {
    header: { number: 0, cells: columns.map((at) => String(at + 1)) },
    label,
    body: rows.map(({ number, cells }, at) => ({
      number,
      cells: [...columns.map((column) => cells[column]), String(at + 1)],
    })),
  };
}
