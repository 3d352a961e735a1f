import { FieldReading, TableReading } from '@haulplan/contracts';
import { type Column, spotOf, type Table } from '../layout/table';
import { columnName, type Row, type Sheet } from '../sheets/sheet';

const MOST_LISTED = 100;

function rangeOf(table: Table, lines: Row[], column: Column): string {
  const ends = [lines.at(0), lines.at(-1)].map((line) => spotOf(table, line, column));
  return [...new Set(ends.map(({ column = '', row = '' }) => `${column}${row}`))].join(':');
}

export function fieldReadings(
  table: Table,
  lines: Row[],
  rename: Partial<Record<string, string>> = {},
): FieldReading[] {
  const fieldOf = new Map([...table.fields].map(([field, column]) => [column, rename[field] ?? field]));
  return table.columns
    .filter(({ number }) => number > 0)
    .slice(0, MOST_LISTED)
    .map((column) => ({
      field: fieldOf.get(column) ?? null,
      heading: column.heading,
      cells: rangeOf(table, lines, column),
    }));
}

export function costsReading(rows: Row[], columns: Row[]): FieldReading {
  const corner = (at: number) => `${columnName(columns.at(at)?.number ?? 1)}${rows.at(at)?.number ?? 1}`;
  return { field: 'cost', heading: '', cells: `${corner(0)}:${corner(-1)}` };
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
  const skipped = sheet.rows.filter(({ number }) => !used.has(number)).slice(0, MOST_LISTED);
  const skippedRows = skipped.map(({ number }) => number);
  return { ...source, content, format, encoding, separator, rows: data.length, fields, skippedRows };
}
