import { type Cell, isFilled, type Sheet, textOf } from '../sheets/sheet';
import { classifyAxis, isAmount, type Strip } from './grid-axis';
import { findCorner, namedByCounting } from './grid-corner';
import { stripsOf } from './grid-strips';
import { type Concept, conceptOf, partyOf } from './headings';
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

function sideOf(concept: Concept | undefined): Grid['rowsAre'] {
  const party = partyOf(concept) ?? concept ?? '';
  if (/^(supply|capacity|depot|crew)$/.test(party)) return 'depots';
  return /^(demand|ordered|order|crewsNeeded|customer|shipTo|task)$/.test(party) ? 'customers' : undefined;
}

/** A supply column says that the rows are depots, and so does a demand row, or a corner such as "Depot/Store". */
function orientation(corner: Cell, marginColumns: Strip[], marginRows: Strip[]): Grid['rowsAre'] {
  const saidBy = (strips: Strip[]) => strips.map(({ concept }) => sideOf(concept)).find(Boolean);
  const columnsAre = saidBy(marginRows);
  const opposite = columnsAre && (columnsAre === 'depots' ? 'customers' : 'depots');
  return saidBy(marginColumns) ?? opposite ?? sideOf(conceptOf(textOf(corner).split(/[/\\]/)[0]));
}

export function findGrid(sheet: Sheet): Grid | undefined {
  const unnamed = namedByCounting(sheet);
  const corner = unnamed ?? findCorner(sheet);
  if (!corner) return undefined;
  const { header, label } = corner;
  const strips = stripsOf(sheet, corner);
  const rows = classifyAxis(strips.rows, false);
  const columns = classifyAxis(strips.columns, true);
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
