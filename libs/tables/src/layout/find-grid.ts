import { type Cell, isFilled, type Row, type Sheet } from '../sheets/sheet';
import { isNumeric, TOP } from './find-list';
import { type Axis, isAmount, sortAxis, type Strip } from './grid-axis';
import { type Corner, findCorner } from './grid-corner';
import { type Concept, conceptOf } from './headings';
import { isRemark, isUnitsRow } from './item-lines';
import { type Block, type Column, columnOf } from './table';

/** The places along one edge of a grid, with what its margins say about them. */
export interface Edge extends Block {
  label: Column;
}

export interface Grid {
  sheet: Sheet;
  /** A line per row. Its cells are the whole row's, and so hold the costs. */
  down: Edge;
  /** A line per column. */
  across: Edge;
  /** What the rows are, if a margin or the corner says so. */
  rowsAre?: 'depots' | 'customers';
  /** It has only numbers, and its places are named by counting. */
  isUnnamed: boolean;
  strayRows: number[];
  strayColumns: number[];
}

type RowStrip = Strip & { row: Row };

const OF_DEPOTS: (Concept | undefined)[] = ['supply', 'capacity', 'depot', 'depotName', 'crew', 'crewName'];
const OF_CUSTOMERS: (Concept | undefined)[] = [
  'demand',
  'ordered',
  'crewsNeeded',
  'customer',
  'customerName',
  'task',
  'taskName',
];

/** A grid of numbers alone gets names, so that its first row and column are not mistaken for them. */
function namedByCounting(sheet: Sheet): Corner | undefined {
  const top = sheet.rows.slice(0, TOP.rows);
  const start = top.findIndex(({ cells }) => cells.slice(0, TOP.columns).filter(isFilled).length > 1);
  const rows = sheet.rows.slice(start);
  const isNameless = ({ cells }: Row) => isNumeric(cells[0]) || /^[-x.m]$/i.test(String(cells[0]).trim());
  if (
    start < 0 ||
    !rows.slice(0, TOP.rows).every(isNameless) ||
    rows[0].cells.some((cell) => isFilled(cell) && !isNameless({ number: 0, cells: [cell] }))
  ) {
    return undefined;
  }
  const label = rows.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(isFilled) + 1), 0);
  if (label > rows[0].cells.length * 2) return undefined;
  return {
    header: { number: 0, cells: Array.from({ length: label }, (_, at) => String(at + 1)) },
    label,
    body: rows.map(({ number, cells }, at) => ({
      number,
      cells: [...Array.from({ length: label }, (_, column) => cells[column]), String(at + 1)],
    })),
  };
}

/** Supply and demand with no heading count as such only together: alone, either may be a numbering. */
function unlabelledMargins({ header, label, body }: Corner, above: Row | undefined) {
  const named = [...header.cells.keys()].filter((at) => at !== label && isFilled(header.cells[at]));
  const isAmounts = (row: Row | undefined): row is Row =>
    row !== undefined && !isFilled(row.cells[label]) && named.every((at) => isNumeric(row.cells[at]));
  const row = [above, body.findLast((each) => !isFilled(each.cells[label]))].find(isAmounts);
  const places = body
    .slice(0, TOP.rows)
    .filter(({ cells }) => isFilled(cells[label]) && conceptOf(cells[label]) !== 'total');
  const column = [label - 1, (named.at(-1) ?? 0) + 1].find(
    (at) => !isFilled(header.cells[at]) && places.every(({ cells }) => isNumeric(cells[at])),
  );
  return row && column !== undefined ? { row, column } : undefined;
}

function axesOf(sheet: Sheet, corner: Corner): { rows: Axis<RowStrip>; columns: Axis<Strip> } {
  const { header, label, body } = corner;
  const above = sheet.rows.findLast(({ number }) => number < header.number);
  const unlabelled = unlabelledMargins(corner, above);
  const isMarginAbove =
    above &&
    (above === unlabelled?.row || isAmount(conceptOf(above.cells[label]))) &&
    above.cells.some(isNumeric);
  const rows = [...(isMarginAbove ? [above] : []), ...body].filter(
    (row, at) => at > 0 || isFilled(row.cells[label]) || !isUnitsRow(row),
  );
  while (rows.length > 1 && isRemark(rows[rows.length - 1])) rows.pop();

  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), header.cells.length);
  const positions = [...Array(width).keys()].filter((at) => at !== label);
  const rowConcepts = rows.map((row) => (row === unlabelled?.row ? 'demand' : conceptOf(row.cells[label])));
  const columnConcepts = positions.map((at) =>
    at === unlabelled?.column ? 'supply' : conceptOf(header.cells[at]),
  );
  const amountRow = rows[rowConcepts.findIndex(isAmount)] as Row | undefined;
  const amountColumn = positions[columnConcepts.findIndex(isAmount)];
  const sampleRows = rows
    .filter((_, at) => !isAmount(rowConcepts[at]) && rowConcepts[at] !== 'total')
    .slice(0, TOP.rows);
  const sampleColumns = positions.filter((at) => isFilled(header.cells[at])).slice(0, TOP.columns);
  return {
    rows: sortAxis(
      rows.map((row, at) => ({
        row,
        number: row.number,
        heading: row.cells[label],
        concept: rowConcepts[at],
        sample: () => sampleColumns.map((column) => row.cells[column]),
        amount: () => row.cells[amountColumn],
      })),
    ),
    columns: sortAxis(
      positions.map((column, at) => ({
        number: column + 1,
        heading: header.cells[column],
        concept: columnConcepts[at],
        sample: () => sampleRows.map(({ cells }) => cells[column]),
        amount: () => amountRow?.cells[column],
      })),
    ),
  };
}

function orientation(corner: Cell, down: Strip[], across: Strip[]): Grid['rowsAre'] {
  const says = (concepts: (Concept | undefined)[], strips: Strip[]) =>
    strips.some(({ concept }) => concepts.includes(concept));
  if (
    says(OF_CUSTOMERS, down) ||
    (says(OF_DEPOTS, across) && !says(OF_CUSTOMERS, across) && !says(OF_DEPOTS, down))
  )
    return 'customers';
  if (says(OF_DEPOTS, down) || says(OF_CUSTOMERS, across)) return 'depots';
  const concept = conceptOf(String(corner ?? '').split(/[/\\]/)[0]);
  return OF_CUSTOMERS.includes(concept) ? 'customers' : OF_DEPOTS.includes(concept) ? 'depots' : undefined;
}

export function findGrid(sheet: Sheet): Grid | undefined {
  const unnamed = namedByCounting(sheet);
  const corner = unnamed ?? findCorner(sheet);
  if (!corner) return undefined;
  const { header, label } = corner;
  const { rows, columns } = axesOf(sheet, corner);
  if (rows.places.length === 0 || columns.places.length === 0) return undefined;

  const marginOf = ({ heading, concept, number }: Strip, at: number): Column => ({
    ...columnOf(heading, at, number),
    concept,
  });
  const rowNames = columnOf(header.cells[label], label, unnamed ? 0 : label + 1);
  const columnNames = columnOf('', 0, header.number);
  return {
    sheet,
    down: {
      sheet,
      label: rowNames,
      columns: [rowNames, ...columns.margins.map((strip) => marginOf(strip, strip.number - 1))],
      lines: rows.places.map(({ row }) => row),
      isSideways: false,
      width: Math.max(header.cells.length, label + 1, ...columns.margins.map(({ number }) => number)),
    },
    across: {
      sheet,
      label: columnNames,
      columns: [columnNames, ...rows.margins.map((strip, at) => marginOf(strip, at + 1))],
      lines: columns.places.map(({ number, heading }) => ({
        number,
        cells: [heading, ...rows.margins.map(({ row }) => row.cells[number - 1])],
      })),
      isSideways: true,
      width: rows.margins.length + 1,
    },
    rowsAre: orientation(header.cells[label], columns.margins, rows.margins),
    isUnnamed: unnamed !== undefined,
    strayRows: rows.strays.map(({ number }) => number),
    strayColumns: columns.strays.map(({ number }) => number),
  };
}

export const hasAmounts = ({ columns, lines }: Edge): boolean =>
  columns
    .slice(1)
    .some(({ at, concept }) => isAmount(concept) && lines.some(({ cells }) => isFilled(cells[at])));
