/** Decides which of a list's rows count, and says so of every row that does not. */
import { LeftOutRows } from '@haulplan/contracts';
import { count, groupBy, listed } from '@haulplan/planning';
import { filtersFor } from '../layout/column-rules';
import { isNumeric } from '../layout/find-list';
import { itemLines } from '../layout/item-lines';
import { SCHEMAS } from '../layout/schemas';
import { cellOf, spotOf, type Table } from '../layout/table';
import { ruleText, settingText } from '../options';
import { isFilled, quoted, type Row, textOf } from '../sheets/sheet';
import { TableError } from '../table-error';
import { foldName } from '../values/names';
import { parseFlag, saysCancelled } from '../values/words';
import type { Context } from './context';
import { rowsOfDay } from './rows-of-day';

const MOST_NAMED = 10;
const MOST_LISTED = 100;

/** `row 4`, or `rows 4, 7 and 12 more`. */
export function rowsText(rows: Row[]): string {
  const numbers = rows.slice(0, MOST_NAMED).map(({ number }) => number);
  const more = rows.length > MOST_NAMED ? ` and ${rows.length - MOST_NAMED} more` : '';
  return `row${rows.length > 1 ? 's' : ''} ${numbers.join(', ')}${more}`;
}

class Selection {
  readonly leftOut: LeftOutRows[] = [];

  constructor(
    private readonly context: Context,
    private readonly table: Table,
    public rows: Row[],
  ) {}

  warn(sentence: string): void {
    this.context.findings.warn(this.table.sheet.source, sentence);
  }

  record(reason: LeftOutRows['reason'], rows: Row[], why?: string): void {
    if (rows.length === 0) return;
    this.leftOut.push({
      reason,
      count: rows.length,
      rows: rows.slice(0, MOST_LISTED).map(({ number }) => number),
    });
    if (why) this.warn(`Left out ${why}: ${rowsText(rows)}.`);
  }

  keep(test: (row: Row) => boolean, reason: LeftOutRows['reason'], why: string): void {
    const groups = groupBy(this.rows, test);
    this.rows = groups.get(true) ?? [];
    this.record(reason, groups.get(false) ?? [], why);
  }
}

function withoutTotals(context: Context, table: Table): Selection {
  const { noun, keys } = SCHEMAS[table.kind];
  const places = keys.flatMap((key) => context.known[key === 'id' ? noun : key] ?? []);
  const found = itemLines(table, (name) => places.some((known) => known.idOf(name) !== undefined));
  const selection = new Selection(context, table, found.items);
  const warn = (rows: Row[], sentence: string) => {
    for (const row of rows.slice(0, MOST_NAMED)) context.findings.warn(spotOf(table, row), sentence);
  };
  selection.record(
    'total',
    [...found.totals, ...found.doubtfulTotals].sort((a, b) => a.number - b.number),
  );
  if (found.totals.length > 0) selection.warn(`Left out as totals: ${rowsText(found.totals)}.`);
  warn(found.doubtfulTotals, 'It was left out as a total, but it is not the sum of the rows above.');
  warn(
    found.doubtfulItems,
    'It looks like a total, but was counted as any other row. Delete it if it is one.',
  );
  selection.record('remark', found.remarks, 'as remarks');
  const above = table.sheet.rows.filter(({ number }) => number < (table.headerRow ?? 0));
  const lookAlike = above.filter(
    ({ cells }) => cells.filter(isFilled).length >= table.columns.length && cells.some(isNumeric),
  );
  selection.record('above-header', lookAlike, 'as standing above the header');
  return selection;
}

function applyFilters(table: Table, selection: Selection): void {
  for (const column of table.columns) {
    const values = filtersFor(table, column).map(({ argument = '' }) => argument);
    if (values.length === 0) continue;
    const wanted = new Set(values.map(foldName));
    const textIn = ({ cells }: Row) => textOf(cells[column.at]);
    const present = [...new Set(selection.rows.map(textIn))];
    selection.keep(
      (row) => wanted.has(foldName(textIn(row))),
      'filter',
      `by the filter on ${quoted(column.heading)}`,
    );
    if (selection.rows.length === 0 && present.length > 0) {
      throw TableError.of(
        spotOf(table, undefined, column),
        `No row has ${listed(values)} under ${quoted(column.heading)}. The rows have ${listed(present)}.`,
      );
    }
  }
}

function applyMarks({ options }: Context, selection: Selection): void {
  const { hiddenRows } = options;
  if (hiddenRows === 'skip') selection.keep(({ mark }) => !mark, 'hidden', 'as hidden or struck through');
  if (hiddenRows) return;
  for (const [mark, state] of Object.entries({
    hidden: 'hidden or filtered out',
    struck: 'struck through',
  })) {
    const rows = selection.rows.filter((row) => row.mark === mark);
    if (rows.length > 0)
      selection.warn(
        `Counted although ${state}: ${rowsText(rows)}. To leave such rows out, give ${settingText(options, 'hiddenRows', 'skip')}.`,
      );
  }
}

function applyStatus({ options, findings }: Context, table: Table, selection: Selection): void {
  const status = table.fields.get('status');
  const flag = table.fields.get('cancelled');
  const isChosen = [status, flag].some((column) => column && filtersFor(table, column).length > 0);
  const notes = table.fields.get('notes');
  const noted = notes ? selection.rows.filter(({ cells }) => saysCancelled(cells[notes.at])) : [];
  if (noted.length > 0) selection.warn(`Counted although the note says cancelled: ${rowsText(noted)}.`);
  if (isChosen || !(status ?? flag)) return;
  const isCancelled = (row: Row) =>
    saysCancelled(cellOf(table, row, 'status')) || parseFlag(cellOf(table, row, 'cancelled')) === true;
  selection.keep((row) => !isCancelled(row), 'cancelled', 'as cancelled');
  const states = [...new Set(selection.rows.map((row) => textOf(cellOf(table, row, 'status'))))].filter(
    Boolean,
  );
  const isLive = (state: string) =>
    /^(open|new|confirmed|released|approved|ready|active|ok|planned|offen|bestätigt|bevestigd)$/i.test(state);
  if (!status || states.every(isLive)) return;
  findings.warn(
    spotOf(table, undefined, status),
    `The rows with the status ${listed(states)} were all counted. To keep only some, name each, as in ${ruleText(options, status.heading, `only:${states.find(isLive) ?? states[0]}`)}.`,
  );
}

export function chooseRows(context: Context, table: Table): { rows: Row[]; leftOut: LeftOutRows[] } {
  const selection = withoutTotals(context, table);
  const total = selection.rows.length;
  if (total === 0) throw TableError.of(table.sheet.source, `There are no ${table.kind} under the header.`);
  applyFilters(table, selection);
  applyMarks(context, selection);
  if (table.choices.includes('unit')) {
    const ofDay = rowsOfDay(context, table, selection.rows);
    if (ofDay)
      selection.keep((row) => ofDay.has(row), 'date', `as having another date than ${context.date ?? ''}`);
  }
  applyStatus(context, table, selection);
  if (selection.rows.length === 0)
    throw TableError.of(
      table.sheet.source,
      `Nothing is left of its ${count(total, 'row')}: each is hidden or cancelled.`,
    );
  return selection;
}
