import { cellOf, spotOf, type Table } from '../layout/table';
import { type DateOrder, settingText } from '../options';
import { quoted, type Row, textOf } from '../sheets/sheet';
import { clockText, parseClock } from '../values/clock';
import { orderShownBy, parseDate, splitDateTime } from '../values/dates';
import { parseInstant } from '../values/instant';
import { saysNothing } from '../values/words';
import type { Context } from './context';

const PERIODS = [
  ['from', 'to'],
  ['unavailableFrom', 'unavailableTo'],
] as const;
const DATED = ['date', 'endDate', ...PERIODS.flat()];

/** Reads when crews and tasks start and end, from any mix of dates and times in one cell or in two. */
export class PeriodReader {
  private readonly dateOrder: DateOrder | undefined;

  constructor(
    private readonly context: Context,
    private readonly table: Table,
    lines: Row[],
  ) {
    const dates = lines.flatMap((line) =>
      DATED.map((field) => parseDate(splitDateTime(this.textIn(line, field)).date)),
    );
    this.dateOrder = context.options.dateOrder ?? orderShownBy(dates);
  }

  read(line: Row): Partial<Record<string, string>> {
    const date = this.textIn(line, 'date');
    const endDate = this.textIn(line, 'endDate');
    const isLeave = PERIODS[1].some((field) => this.textIn(line, field));
    const instants: Partial<Record<string, string>> = {};
    for (const [start, end] of PERIODS) {
      // A date with no times is that whole day.
      const isWholeDay = start === 'from' && !isLeave && !this.textIn(line, start) && !this.textIn(line, end);
      const from = this.instantIn(line, isWholeDay ? 'date' : start, date);
      const last =
        isWholeDay || (start === 'from' && endDate && !this.textIn(line, end))
          ? endDate
            ? 'endDate'
            : 'date'
          : end;
      const to = this.instantIn(
        line,
        last,
        date || splitDateTime(this.textIn(line, start)).date,
        from,
        endDate,
      );
      if (from) instants[start] = from;
      if (to) instants[end] = to;
    }
    return instants;
  }

  private textIn(line: Row, field: string): string {
    const cell = cellOf(this.table, line, field);
    if (saysNothing(cell)) return '';
    const clock = /date/i.test(field) || textOf(cell).includes(':') ? undefined : parseClock(cell);
    return clock === undefined ? textOf(cell) : clockText(clock);
  }

  private instantIn(
    line: Row,
    field: string,
    date: string,
    after?: string,
    endDate = '',
  ): string | undefined {
    const { table, dateOrder } = this;
    const { options, findings } = this.context;
    const own = this.textIn(line, field);
    if (own === '') return undefined;
    const isTimeAlone = splitDateTime(own).date === '';
    const text = isTimeAlone && endDate ? `${splitDateTime(endDate).date} ${own}` : own;
    const written = /date/i.test(field) ? text.replace(/[ T]00:00(:00)?$/, '') : text;
    const parsed = parseInstant(written, { date, timeZone: options.timeZone, dateOrder, after });
    if ('instant' in parsed) return parsed.instant;
    const typed = quoted(cellOf(table, line, field));
    const causes = {
      form: 'is not a date and a time. Write it like 2027-03-01 06:00.',
      date: 'has no date. Write it like 2027-03-01 06:00, or add a column "date".',
      order: `may have its day or its month first. Write the date like 2027-03-01, or say which, as in ${settingText(options, 'dateOrder', 'day-first')}.`,
      zone: `has no time zone. Add an offset such as +01:00, or name the zone, as in ${settingText(options, 'timeZone', 'Europe/Brussels')}.`,
    };
    const subject = isTimeAlone && (endDate || date) ? `${typed} on ${quoted(endDate || date)}` : typed;
    findings.fault(spotOf(table, line, table.fields.get(field)), `${subject} ${causes[parsed.lacks]}`);
    return undefined;
  }
}
