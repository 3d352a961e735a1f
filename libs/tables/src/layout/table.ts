import { CellSpot } from '@haulplan/contracts';
import { type Cell, type Row, type Sheet, spotIn, textOf } from '../sheets/sheet';
import { type Concept, conceptOf } from './headings';
import { type ListKind, SCHEMAS } from './schemas';

export interface Column {
  /** Its place among a line's cells. */
  at: number;
  /** Its number in the sheet. */
  number: number;
  heading: string;
  concept: Concept | undefined;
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
}

/** A block whose columns have been matched with the fields of a kind of list. */
export interface Table extends Block {
  kind: ListKind;
  fields: Map<string, Column>;
  /** Columns that fit a field as well as the one that was taken. */
  ambiguous: { field: string; column: Column }[];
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

/** `given` has the fields whose column is known from the layout. */
export function tableOf(block: Block, kind: ListKind, given: Record<string, Column> = {}): Table {
  const fields = new Map(Object.entries(given));
  const ambiguous: Table['ambiguous'] = [];
  for (const [field, { headings }] of Object.entries(SCHEMAS[kind].fields)) {
    if (fields.has(field)) continue;
    const taken = [...fields.values()];
    const free = block.columns.filter((column) => !taken.includes(column));
    const concept = headings.find((each) => free.some((column) => column.concept === each));
    if (!concept) continue;
    const fitting = free.filter((column) => column.concept === concept);
    const exact = fitting.filter(({ heading }) => heading.toLowerCase() === field.toLowerCase());
    const [column, second] = (exact.length > 0 ? exact : fitting) as [Column, Column?];
    fields.set(field, column);
    if (second && field !== 'name') ambiguous.push({ field, column: second });
  }
  return { ...block, kind, fields, ambiguous };
}
