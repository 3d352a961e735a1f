import { CellSpot } from '@haulplan/contracts';
import { capitalized, listed } from '@haulplan/planning';
import { itemLines } from '../layout/item-lines';
import { SCHEMAS } from '../layout/schemas';
import { type Block, cellOf, spotOf, type Table } from '../layout/table';
import { isFilled, quoted, type Row, spotIn, textOf } from '../sheets/sheet';
import { TableError } from '../table-error';
import type { Context } from './load';
import { readTime, readValue, type Value } from './read-value';
import { fieldReadings, tableReading } from './reading';

interface Origin {
  table: Table;
  line: Row;
}

/** A depot, an order, a lane or the like. */
export interface Item {
  values: Partial<Record<string, Value>>;
  /** The lines that it was read from. */
  origins: Origin[];
}

export const textIn = ({ values }: Item, field: string): string | undefined =>
  values[field] as string | undefined;

/** The cell that gave an item's field, or that should have; else the cell that names the item. */
export function spotOfItem({ origins }: Item, field?: string): CellSpot {
  const having = origins.filter(({ table }) => field !== undefined && table.fields.has(field));
  const origin =
    having.findLast(({ table, line }) => isFilled(cellOf(table, line, field ?? ''))) ?? having.at(0);
  const { table, line } = origin ?? origins[0];
  return spotOf(table, line, table.fields.get(origin && field ? field : SCHEMAS[table.kind].keys[0]));
}

/** `path` is a position in the list, and then perhaps a field. */
export function locateIn(items: Item[], [position, ...fields]: string[]): CellSpot | undefined {
  const item = items[Number(position)] as Item | undefined;
  const field = fields.findLast((part) => !/^\d+$/.test(part));
  return item ? spotOfItem(item, field) : items.at(0)?.origins[0].table.sheet.source;
}

/** A line of text that is too long has had a cell split in two, and every cell after that has moved. */
function checkWidth({ findings }: Context, block: Block, line: Row): void {
  const { sheet, width, isSideways } = block;
  const { cells } = line;
  if (sheet.format !== 'text' || isSideways || cells.length <= width) return;
  const hasSplitNumber = sheet.separator === 'comma' && /(^|,)\d{1,3},\d{3}(,|\.|$)/.test(cells.join());
  const areAllAsLong = block.lines.slice(0, 5).every((other) => other.cells.length > width);
  if (!cells.slice(width).some(isFilled) && (!hasSplitNumber || areAllAsLong)) return;
  findings.fault(
    spotIn(sheet, line.number, width + 1),
    `This row has ${cells.length} cells, and the header has ${width}. ` +
      `Put quotes round any name or number with ${sheet.separator === 'spaces' ? 'a space' : `a ${sheet.separator ?? ''}`} in it.`,
  );
}

function readItem(context: Context, table: Table, line: Row): Item {
  const { fields } = SCHEMAS[table.kind];
  const values: Item['values'] = {};
  checkWidth(context, table, line);
  for (const [field, column] of table.fields) {
    const { type } = fields[field];
    const at = { sheet: table.sheet, cell: line.cells[column.at], spot: () => spotOf(table, line, column) };
    const value =
      type === 'time'
        ? readTime(context, at, textOf(cellOf(table, line, 'date')), values.from as string | undefined)
        : readValue(context, type, at);
    if (value !== undefined && field !== 'date') values[field] = value;
  }
  return { values, origins: [{ table, line }] };
}

export function readLines(context: Context, table: Table, lines: Row[]): Item[] {
  for (const { field, column } of table.ambiguous) {
    const both = `${quoted(table.fields.get(field)?.heading)} and ${quoted(column.heading)}`;
    context.findings.fault(
      spotOf(table, undefined, column),
      `Both ${both} could be the ${field}. Rename or delete one.`,
    );
  }
  const items = lines.map((line) => readItem(context, table, line));
  requireValues(context, items, SCHEMAS[table.kind].keys);
  return items;
}

export function requireValues({ findings }: Context, items: Item[], fields: string[]): void {
  for (const item of items) {
    for (const field of fields) {
      if (item.values[field] !== undefined || findings.isFull) continue;
      const { noun, keys } = SCHEMAS[item.origins[0].table.kind];
      const name = textIn(item, keys[0]);
      const subject =
        name === undefined
          ? `This ${noun}`
          : `${capitalized(noun === 'order' ? 'the order of' : noun)} ${quoted(name)}`;
      const advice = field === 'id' || keys.includes(field) ? '' : ' Write a number, or 0 for none.';
      findings.fault(
        spotOfItem(item, field),
        `${subject} has no ${field === 'id' ? 'name' : field}.${advice}`,
      );
    }
  }
}

function requireColumns(table: Table, fields: string[]): void {
  const missing = fields.filter((field) => !table.fields.has(field));
  if (missing.length === 0) return;
  const headings = table.columns.map(({ heading }) => heading).filter(Boolean);
  const found = headings.length > 0 ? `The headings are ${listed(headings)}.` : 'No headings were found.';
  const { source } = table.sheet;
  throw new TableError(
    missing.map((field) => ({
      pointer: '',
      detail: `A list of ${table.kind} needs a column "${field}". ${found}`,
      ...source,
      row: table.headerRow,
    })),
  );
}

/** `required` are the columns that it must have, beside those that name its rows. */
export function readTable(context: Context, table: Table, required: string[] = []): Item[] {
  const { sheet, kind, columns, isSideways, headerRow } = table;
  requireColumns(table, [...SCHEMAS[kind].keys, ...required]);
  const { items: lines, doubtfulTotal } = itemLines(table);
  if (lines.length === 0) throw TableError.of(sheet.source, `There are no ${kind} under the header.`);
  if (doubtfulTotal) {
    context.findings.warn(
      spotOf(table, doubtfulTotal),
      'It was left out as a total, but it is not the sum of the rows above.',
    );
  }
  const others = isSideways ? columns.map(({ number }) => number) : [headerRow ?? 0];
  const reading = tableReading(sheet, kind, isSideways ? [] : lines, others, fieldReadings(table, lines));
  context.tables.set(sheet, { ...reading, rows: lines.length });
  return readLines(context, table, lines);
}
