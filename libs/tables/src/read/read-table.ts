import { asList } from '../layout/match-columns';
import { type ListKind, SCHEMAS } from '../layout/schemas';
import { type Block, spotOf, type Table } from '../layout/table';
import { ruleText } from '../options';
import { quoted, type Row } from '../sheets/sheet';
import { TableError } from '../table-error';
import { chooseRows } from './choose-rows';
import type { Context } from './context';
import { type Item, requireValues } from './items';
import { readCells } from './read-cells';
import { PeriodReader } from './read-periods';
import type { Point } from './read-value';
import { listReading } from './reading';
import { checkWidths } from './row-width';
import { accountForColumns } from './unused-columns';

const MOST_HEADINGS = 30;

export const tableFor = ({ purpose, known }: Context, list: Block, kind: ListKind): Table =>
  asList(list, kind, { forRoutes: purpose !== 'allocation', known });

function refuseAmbiguous({ findings, options }: Context, table: Table): void {
  for (const { field, column } of table.ambiguous) {
    const first = table.fields.get(field)?.heading ?? '';
    findings.fault(
      spotOf(table, undefined, column),
      `Both ${quoted(first)} and ${quoted(column.heading)} could be the ${field}. ` +
        `Delete one, or choose, as in ${ruleText(options, first === column.heading ? (spotOf(table, undefined, column).column ?? '') : column.heading, table.ruled.has(column) ? 'ignore' : field)}.`,
    );
  }
}

export function readLines(context: Context, table: Table, lines: Row[]): Item[] {
  refuseAmbiguous(context, table);
  checkWidths(context, table, lines);
  const periods = table.choices.includes('endDate') ? new PeriodReader(context, table, lines) : undefined;
  const items = readCells(context, table, lines).map((values, at): Item => {
    if (values.coordinates) {
      Object.assign(values, values.coordinates as Point);
      delete values.coordinates;
    }
    const line = lines[at];
    return { values: periods ? { ...values, ...periods.read(line) } : values, origins: [{ table, line }] };
  });
  requireValues(context, items, SCHEMAS[table.kind].keys);
  return items;
}

function requireColumns({ options }: Context, table: Table, fields: string[]): void {
  const missing = fields.filter((field) => !table.fields.has(field));
  if (missing.length === 0) return;
  const headings = table.columns.filter(({ heading }) => heading).slice(0, MOST_HEADINGS);
  const found =
    headings.length > 0
      ? `The headings are ${headings.map(({ heading }) => quoted(heading)).join(', ')}.`
      : 'No headings were found.';
  const objections = [...table.objections]
    .map(([{ heading }, why]) => ` ${quoted(heading)} ${why}.`)
    .join('');
  throw new TableError(
    missing.map((field) => ({
      pointer: '',
      detail:
        `A list of ${table.kind} needs a column "${field === 'id' ? SCHEMAS[table.kind].noun : field}". ${found}${objections} ` +
        `If it has another heading, name it, as in ${ruleText(options, 'Heading', field)}.`,
      ...table.sheet.source,
      row: table.headerRow,
    })),
  );
}

/** A quantity that is merged over several rows counts once, which the user may not expect. */
function warnOfMerged({ findings }: Context, table: Table, lines: Row[]): void {
  const { sheet } = table;
  const rows = new Map(sheet.merged?.length ? lines.map((line) => [line.number, line]) : []);
  for (const { from, to } of sheet.merged ?? []) {
    const line = rows.get(from.row);
    const column = [...table.fields.values()].find(({ number }) => number === from.column);
    if (line && column && to.row > from.row && typeof line.cells[column.at] === 'number')
      findings.warnOnce(
        spotOf(table, line, column),
        'This number is merged over several rows, and was read for the first only.',
      );
  }
}

/** `required` are the columns that it must have, beside those that name its rows. */
export function readTable(context: Context, table: Table, required: string[] = []): Item[] {
  const { sheet, kind } = table;
  // Noted first, so that a refusal shows the columns too.
  context.lists.push(table);
  context.tables.set(sheet, listReading(table, table.lines));
  requireColumns(context, table, [...SCHEMAS[kind].keys, ...required]);
  accountForColumns(context, table);
  const { rows, leftOut } = chooseRows(context, table);
  context.tables.set(sheet, { ...listReading(table, rows), leftOut });
  warnOfMerged(context, table, rows);
  return readLines(context, table, rows);
}
