import { groupBy, listed } from '@haulplan/planning';
import { isDate } from '../layout/by-values';
import { type Column, holdsMostly, spotOf, type Table } from '../layout/table';
import { type DateOrder, ruleText, settingText } from '../options';
import { columnName, quoted, type Row, textOf } from '../sheets/sheet';
import { TableError } from '../table-error';
import {
  fromSerial,
  orderShownBy,
  parseDate,
  parseWeekdays,
  splitDateTime,
  weekdayOf,
  type WrittenDate,
} from '../values/dates';
import { saysNothing } from '../values/words';
import type { Context } from './context';

const ORDERS = ['day-first', 'month-first'] as const;
const OF_PAPERWORK = /order|creat|modif|updat|invoic|pay|expir|valid|best before/i;

/** Without a column of dates, the start of each window may have one. */
function dateColumnOf(table: Table): Column | undefined {
  const from = table.fields.get('from');
  const isDated = from && holdsMostly(table, from, (cell) => /^\S{8,}[ T]\d\d?:/.test(textOf(cell)));
  return table.fields.get('date') ?? (isDated ? from : undefined);
}

/** The different dates in a column, as they are written. */
class DateColumn {
  private readonly dates: Map<string, WrittenDate | undefined>;

  constructor(
    private readonly context: Context,
    private readonly table: Table,
    private readonly column: Column,
    private readonly rowsBy: Map<string, Row[]>,
  ) {
    const year = Number(context.date?.slice(0, 4));
    this.dates = new Map([...rowsBy.keys()].filter(Boolean).map((text) => [text, parseDate(text, year)]));
  }

  /** The texts that mean the day. Undefined if the column tells nothing. */
  textsOfDay(): string[] | undefined {
    const { context, dates, column } = this;
    const texts = [...dates.keys()];
    const unread = texts.filter((text) => !dates.get(text));
    if (texts.length === 0) return undefined;
    const isNoDate = (text: string) =>
      !parseWeekdays(text) && (texts.length === 1 || !/\d\D+\d|tomorrow/i.test(text));
    if (unread.length === texts.length && texts.every(isNoDate)) {
      this.warn(`${quoted(texts[0])} is not a date, so it was not checked that the rows are for this day.`);
      return undefined;
    }
    const wrong = unread.find((text) => !parseWeekdays(text));
    if (wrong !== undefined)
      throw this.refusal(`${quoted(wrong)} is not a date. Write it like 2027-03-01.`, wrong);
    const { date } = context;
    if (date === undefined) return this.onlyDay(texts);
    const order = this.orderFor(date);
    const same = texts.filter((text) =>
      dates.get(text) ? this.meaningOf(text, order) === date : parseWeekdays(text)?.includes(weekdayOf(date)),
    );
    if (same.length > 0) return same;
    // A due date may lie ahead, a standing order began earlier, and stock is counted the evening before.
    const hasBegun =
      /start|from/i.test(column.heading) &&
      column.concept === 'date' &&
      texts.every((text) => (this.meaningOf(text, order) ?? date) < date);
    if (
      ((column.concept === 'likelyDate' || hasBegun) && !this.table.ruled.has(column)) ||
      (this.table.kind === 'stock' && texts.length === 1)
    ) {
      this.warn(`${quoted(column.heading)} has ${listed(texts)}, and every row was counted for ${date}.`);
      return undefined;
    }
    if (this.rowsBy.has('')) return same;
    throw this.refusal(
      `No row is for ${date}: ${quoted(column.heading)} has ${listed(texts)}. ` +
        `If that is not the day of delivery, give ${ruleText(context.options, column.heading, 'ignore')}.`,
    );
  }

  private meaningOf(text: string, order: DateOrder): string | undefined {
    const written = this.dates.get(text);
    return written?.[order] ?? written?.['day-first'] ?? written?.['month-first'];
  }

  private get settledOrder(): DateOrder | undefined {
    return this.context.options.dateOrder ?? orderShownBy([...this.dates.values()]);
  }

  /** With no day given, the file must have only one. That is then the day. */
  private onlyDay(texts: string[]): string[] {
    const { context, settledOrder } = this;
    const orders = settledOrder ? [settledOrder] : ORDERS;
    const [days, otherwise = days] = orders.map((order) => [
      ...new Set(texts.map((text) => this.meaningOf(text, order) ?? text)),
    ]);
    if (days.length > 1) {
      throw this.refusal(
        `The rows are for several days: ${listed(texts)}. Choose one, as in ${settingText(context.options, 'date', this.meaningOf(texts[0], orders[0]) ?? '2027-03-01')}.`,
      );
    }
    if (this.dates.get(texts[0]) && days[0] === otherwise[0]) context.date = days[0];
    return texts;
  }

  private orderFor(date: string): DateOrder {
    const { settledOrder, dates, context } = this;
    if (settledOrder) return settledOrder;
    const [dayFirst, monthFirst] = ORDERS.map((order) =>
      [...dates.keys()].filter((text) => this.meaningOf(text, order) === date),
    );
    if (String(dayFirst) === String(monthFirst)) return 'day-first';
    const setting = (order: DateOrder) => settingText(context.options, 'dateOrder', order);
    if (dayFirst.length > 0 && monthFirst.length > 0) {
      const doubtful = dayFirst.find((text) => !monthFirst.includes(text)) ?? monthFirst[0];
      throw this.refusal(
        `${quoted(doubtful)} may have its day or its month first. Give ${setting('day-first')} or ${setting('month-first')}.`,
        doubtful,
      );
    }
    const [order, text] = dayFirst.length > 0 ? [ORDERS[0], dayFirst[0]] : [ORDERS[1], monthFirst[0]];
    this.warn(
      `${quoted(text)} was read as ${date}, since no row would be for that date otherwise. ${setting(order)} confirms that.`,
    );
    return order;
  }

  warn(sentence: string): void {
    this.context.findings.warn(spotOf(this.table, undefined, this.column), sentence);
  }

  private refusal(detail: string, text?: string): TableError {
    return TableError.of(
      spotOf(this.table, text ? this.rowsBy.get(text)?.[0] : undefined, this.column),
      detail,
    );
  }
}

/** A column that has the day and later days may well be the date, whatever its heading. */
function refuseUnnamedDates({ date, options }: Context, table: Table, rows: Row[]): void {
  if (date === undefined) return;
  const isUnnamed = (column: Column) =>
    !column.concept && !column.rules && !OF_PAPERWORK.test(column.heading);
  for (const column of table.columns.filter((each) => isUnnamed(each) && holdsMostly(table, each, isDate))) {
    const texts = new Set(rows.map(({ cells }) => splitDateTime(textOf(cells[column.at])).date));
    const written = [...texts].map((text) => parseDate(text));
    const spansDays = (order: DateOrder) =>
      written.some((each) => each?.[order] === date) && written.some((each) => (each?.[order] ?? '') > date);
    if (!ORDERS.some(spansDays)) continue;
    const name = column.heading || columnName(column.number);
    throw TableError.of(
      spotOf(table, undefined, column),
      `${quoted(name)} has ${date} and later dates. If it is the day of delivery, give ${ruleText(options, name, 'date')}, and if not, ${ruleText(options, name, 'ignore')}.`,
    );
  }
}

/** The rows of the day that is planned. Undefined if the list has no dates. */
export function rowsOfDay(context: Context, table: Table, rows: Row[]): Set<Row> | undefined {
  const column = dateColumnOf(table);
  if (!column) {
    refuseUnnamedDates(context, table, rows);
    return undefined;
  }
  const rowsBy = groupBy(rows, ({ cells }) =>
    saysNothing(cells[column.at]) ? '' : splitDateTime(fromSerial(textOf(cells[column.at]))).date,
  );
  const dates = new DateColumn(context, table, column, rowsBy);
  const texts = dates.textsOfDay();
  if (!texts) return undefined;
  const undated = rowsBy.get('') ?? [];
  if (undated.length > 0 && table.fields.has('date'))
    dates.warn(
      `The rows with no date were counted for this day. The first of ${undated.length} is row ${undated[0].number}.`,
    );
  return new Set([...texts.flatMap((text) => rowsBy.get(text) ?? []), ...undated]);
}
