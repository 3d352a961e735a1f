import { FieldReading, TableReading } from '@haulplan/contracts';
import { filtersFor } from '../layout/column-rules';
import { type Block, type Column, sampleOf, spotOf, type Table } from '../layout/table';
import { columnName, type Row, type Sheet, textOf } from '../sheets/sheet';

const MOST_COLUMNS = 500;
const MOST_ROWS = 100;
const SAMPLES = { count: 3, length: 60 };

function rangeOf(block: Block, lines: Row[], column: Column): string {
  const ends = [lines.at(0), lines.at(-1)].map((line) => spotOf(block, line, column));
  return [...new Set(ends.map(({ column = '', row = '' }) => `${column}${row}`))].join(':');
}

const samplesOf = (cells: Row['cells']) =>
  [...new Set(cells.map((cell) => textOf(textOf(cell).slice(0, SAMPLES.length))))].slice(0, SAMPLES.count);

/** Each column, as not used. */
export function columnReadings(block: Block, lines = block.lines): FieldReading[] {
  return block.columns.slice(0, MOST_COLUMNS).map((column) => ({
    field: null,
    heading: column.heading,
    cells: rangeOf(block, lines, column),
    samples: samplesOf(sampleOf(block, column)),
  }));
}

export function fieldReadings(
  table: Table,
  lines: Row[],
  rename: Partial<Record<string, string>> = {},
): FieldReading[] {
  const fieldOf = new Map(
    [...table.fields].reverse().map(([field, column]) => [column, rename[field] ?? field]),
  );
  return columnReadings(table, lines).flatMap((reading, at) => {
    const column = table.columns[at];
    const rules = [table.ruled.get(column) ?? [], filtersFor(table, column)].flat().map(({ text }) => text);
    const field = fieldOf.get(column) ?? null;
    return column.number > 0 ? { ...reading, field, ...(rules.length > 0 && { rules }) } : [];
  });
}

export function costsReading(rows: Row[], columns: Row[]): FieldReading {
  const corner = (at: number) => `${columnName(columns.at(at)?.number ?? 1)}${rows.at(at)?.number ?? 1}`;
  const samples = samplesOf(columns.slice(0, SAMPLES.count).map(({ number }) => rows[0].cells[number - 1]));
  return { field: 'cost', heading: '', cells: `${corner(0)}:${corner(-1)}`, samples };
}

/** `others` has the numbers of the header and of any other row that was used. */
export function tableReading(
  sheet: Sheet,
  content: string,
  data: Row[],
  others: number[],
  fields: FieldReading[],
): TableReading {
  const { source, format, encoding, separator } = sheet;
  const used = new Set([...data.map(({ number }) => number), ...others]);
  const skipped = sheet.rows.filter(({ number }) => !used.has(number)).slice(0, MOST_ROWS);
  const skippedRows = skipped.map(({ number }) => number);
  return {
    ...source,
    content,
    format,
    encoding,
    separator,
    rows: data.length,
    fields,
    choices: [],
    skippedRows,
    leftOut: [],
  };
}

export function listReading(table: Table, lines: Row[]): TableReading {
  const { sheet, kind, columns, isSideways, headerRow, choices, mapping } = table;
  const others = isSideways ? columns.map(({ number }) => number) : [headerRow ?? 0];
  const reading = tableReading(sheet, kind, isSideways ? [] : lines, others, fieldReadings(table, lines));
  return { ...reading, rows: lines.length, choices, mapping };
}
