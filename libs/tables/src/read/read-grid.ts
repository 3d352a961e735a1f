import { CellSpot } from '@haulplan/contracts';
import { type CostGrid, count, listed } from '@haulplan/planning';
import type { Edge, Grid } from '../layout/find-grid';
import { conceptOf } from '../layout/headings';
import { edgeTable } from '../layout/match-columns';
import { type ListKind, SCHEMAS } from '../layout/schemas';
import type { Table } from '../layout/table';
import { LIMITS, tooLarge } from '../limits';
import { Pacer } from '../pacer';
import { type Cell, columnName, quoted, type Row, spotIn, textOf } from '../sheets/sheet';
import { closesLane, isDashAsZero } from '../values/numeral';
import { rowsText } from './choose-rows';
import type { Item } from './items';
import type { Context } from './context';
import type { Locate } from './load';
import { readLines } from './read-table';
import { DASH_AS_ZERO, HOW_TO_CLOSE } from './read-value';
import { costsReading, fieldReadings, tableReading } from './reading';

export interface GridCosts {
  /** The depots, and then the customers. */
  edges: Item[][];
  /** A row per depot, whichever way the grid lies. */
  costs: CostGrid;
  locate: Locate;
}

const MOST_NAMED = 10;

function readRow(
  { numbers, findings }: Context,
  { sheet, across }: Grid,
  { number, cells }: Row,
  dashes: [CellSpot, Cell][],
): (number | null)[] {
  let column = 0;
  const spot = () => spotIn(sheet, number, column);
  // Editors trim the tabs at the end of a line, but nothing trims commas.
  const missing = across.lines.length - 1 - across.lines.findLastIndex((line) => line.number <= cells.length);
  if (missing > 0 && sheet.format === 'text' && sheet.separator !== 'tab') {
    findings.fault(
      spotIn(sheet, number, cells.length + 1),
      `This row is ${count(missing, 'cost')} short. Write x where a lane is closed.`,
    );
  }
  return across.lines.map((line) => {
    column = line.number;
    const cell = cells[column - 1];
    const cost = numbers.tryRead(sheet, cell, spot);
    if (cost === undefined && !findings.isFull && !closesLane(cell))
      findings.fault(spot(), numbers.whyNot(cell, HOW_TO_CLOSE));
    if (cost === 0 && isDashAsZero(cell)) dashes.push([spot(), cell]);
    return cost ?? null;
  });
}

/** A price that is merged over several cells holds for each. Read as empty, they would close their lanes. */
function spreadMerged({ findings }: Context, { sheet, down, across }: Grid, costs: CostGrid): void {
  if (!sheet.merged?.length) return;
  const [rows, columns] = [down, across].map(
    ({ lines }) => new Map(lines.map(({ number }, at) => [number, at])),
  );
  let left = LIMITS.cells;
  const spend = (cells: number) => {
    if ((left -= cells) < 0) throw tooLarge('cells');
  };
  const within = (positions: Map<number, number>, from: number, to: number) => {
    const length = Math.max(0, Math.min(to - from + 1, positions.size));
    spend(length);
    return Array.from({ length }, (_, step) => positions.get(from + step) ?? []).flat();
  };
  for (const { from, to } of sheet.merged) {
    const cost = costs[rows.get(from.row) ?? -1]?.[columns.get(from.column) ?? -1] as
      number | null | undefined;
    if (typeof cost !== 'number') continue;
    const spanned = within(columns, from.column, to.column);
    for (const row of within(rows, from.row, to.row)) {
      spend(spanned.length);
      for (const column of spanned) costs[row][column] = cost;
    }
    findings.warnOnce(
      sheet.source,
      `The cost in ${columnName(from.column)}${from.row} is merged over several cells, and was read for each.`,
    );
  }
}

function warnOfLayout(
  { findings }: Context,
  { sheet, down, across, strayRows, strayColumns, isUnnamed }: Grid,
): void {
  const headings = across.lines.slice(0, MOST_NAMED).map(({ cells }) => textOf(cells[0]));
  if (headings.every(conceptOf) && headings.some((heading) => /cost/i.test(conceptOf(heading) ?? '')))
    findings.warn(
      sheet.source,
      `It was read as a grid, with ${listed(headings)} as places. A list of lanes needs the columns depot, customer and cost.`,
    );
  const marked = down.lines.filter(({ mark }) => mark);
  if (marked.length > 0)
    findings.warn(sheet.source, `Counted although hidden or struck through: ${rowsText(marked)}.`);
  const warn = (noun: string, names: (string | number)[]) => {
    if (names.length === 0) return;
    const list = names.slice(0, MOST_NAMED).join(', ') + (names.length > MOST_NAMED ? '…' : '');
    findings.warn(
      sheet.source,
      `Left out as no part of the cost grid: ${noun}${names.length > 1 ? 's' : ''} ${list}.`,
    );
  };
  warn('row', strayRows);
  warn('column', strayColumns.map(columnName));
  if (isUnnamed)
    findings.warn(
      sheet.source,
      'The grid has only numbers, so its rows and columns were named 1, 2, 3 and so on.',
    );
}

interface Orientation {
  rowsAreCustomers: boolean;
  kinds: [depots: ListKind, customers: ListKind];
  /** A stored matrix has no use for supply and demand. */
  namesOnly: boolean;
}

export async function readGrid(
  context: Context,
  grid: Grid,
  { rowsAreCustomers, kinds, namesOnly }: Orientation,
): Promise<GridCosts> {
  const { sheet, down, across } = grid;
  const inOrder = <Each>(first: Each, second: Each) => (rowsAreCustomers ? [second, first] : [first, second]);
  const tableOfEdge = (edge: Edge, kind: ListKind): Table => ({
    ...edgeTable({ ...edge, columns: namesOnly ? [] : edge.columns }, kind, edge.label),
    columns: edge.columns,
  });
  const tables = inOrder(down, across).map((edge, side) => tableOfEdge(edge, kinds[side]));
  const edges = tables.map((table) => readLines(context, table, table.lines));
  const rows: CostGrid = [];
  const pacer = new Pacer();
  const dashes: [CellSpot, Cell][] = [];
  if (down.lines.length * across.lines.length > LIMITS.cells) throw tooLarge('cells');
  for (const row of down.lines) {
    rows.push(readRow(context, grid, row, dashes));
    if (pacer.isDue(across.lines.length)) await pacer.letOthersRun();
  }

  const fields = tables.flatMap((table) =>
    fieldReadings(table, table.lines, { id: SCHEMAS[table.kind].noun }),
  );
  const others = across.columns.map(({ number }) => number);
  context.tables.set(
    sheet,
    tableReading(sheet, 'costs', down.lines, others, [...fields, costsReading(down.lines, across.lines)]),
  );
  warnOfLayout(context, grid);
  spreadMerged(context, grid, rows);
  for (const [spot, cell] of dashes.slice(0, 1)) {
    const more = dashes.length > 1 ? ` (And ${dashes.length - 1} more like it.)` : '';
    context.findings.warn(spot, `${quoted(cell)} ${DASH_AS_ZERO}${more}`);
  }
  return {
    edges,
    costs: rowsAreCustomers ? across.lines.map((_, column) => rows.map((row) => row[column])) : rows,
    locate(path) {
      const [row, column] = inOrder(path.at(0), path.at(1)).map(Number);
      const numberAt = ({ lines }: Edge, at: number) => (lines[at] as Row | undefined)?.number;
      return spotIn(sheet, numberAt(down, row), numberAt(across, column));
    },
  };
}
