import { CellSpot } from '@haulplan/contracts';
import { type Cell, type Row, type Sheet, spotIn, textOf } from '../sheets/sheet';
import { saysNothing } from '../values/words';
import { type Concept, conceptOf, isUnit } from './headings';
import type { ListKind } from './schemas';

/** What the user says of a column: `Payload=weight:t` has the target `weight` and the argument `t`. */
export interface ColumnRule {
  text: string;
  /** The file, the sheet or the kind of list that it is for, if not for all. */
  scope?: string;
  heading: string;
  /** A field, `ignore` or `only`. */
  target: string;
  argument?: string;
}

export interface Column {
  /** Its place among a line's cells. */
  at: number;
  /** Its number in the sheet. */
  number: number;
  heading: string;
  concept: Concept | undefined;
  /** The rules that name it. A later one outweighs an earlier. */
  rules?: ColumnRule[];
}

/** Part of a sheet that has a line for each item. */
export interface Block {
  sheet: Sheet;
  columns: Column[];
  lines: Row[];
  /** Its lines are the sheet's columns, as along the top of a grid. */
  isSideways: boolean;
  /** How many cells its header has, filled or not. */
  width: number;
  headerRow?: number;
  /** The saved mapping that some of its rules came from. */
  mapping?: string;
}

/** A block whose columns have been matched with the fields of a kind of list. */
export interface Table extends Block {
  kind: ListKind;
  /** The fields that its columns may be. */
  choices: string[];
  fields: Map<string, Column>;
  /** The rules that it follows. */
  ruled: Map<Column, ColumnRule>;
  /** Columns that fit a field as well as the one that was taken. */
  ambiguous: { field: string; column: Column }[];
  /** Why a column is not the field that its heading suggests. */
  objections: Map<Column, string>;
}

export const columnOf = (heading: Cell, at: number, number = at + 1): Column => ({
  at,
  number,
  heading: textOf(heading),
  concept: conceptOf(heading),
});

export function spotOf({ sheet, isSideways }: Block, line?: Row, column?: Column): CellSpot {
  return isSideways
    ? spotIn(sheet, column?.number, line?.number)
    : spotIn(sheet, line?.number, column?.number);
}

export function cellOf({ fields }: Table, { cells }: Row, field: string): Cell {
  const column = fields.get(field);
  return column && cells[column.at];
}

const SAMPLE_SIZE = 50;
const samples = new WeakMap<Column, Cell[]>();

/** A column's first cells that say something. A repeated heading does not, and neither does a row of units. */
export function sampleOf({ lines }: Block, column: Column): Cell[] {
  const known = samples.get(column);
  if (known) return known;
  const sample: Cell[] = [];
  for (let at = 0; at < lines.length && sample.length < SAMPLE_SIZE; at++) {
    const { cells } = lines[at];
    const cell = cells[column.at];
    if (saysNothing(cell) || textOf(cell) === column.heading || (at === 0 && cells.every(isUnit))) continue;
    sample.push(cell);
  }
  samples.set(column, sample);
  return sample;
}

/** Whether the test holds for at least half of a column's sample. An empty column passes no test. */
export function holdsMostly(block: Block, column: Column, test: (cell: Cell) => boolean): boolean {
  const sample = sampleOf(block, column);
  return sample.length > 0 && sample.filter((cell) => test(cell)).length * 2 >= sample.length;
}
