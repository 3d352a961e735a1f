import { cellOf, spotOf, type Table } from '../layout/table';
import { type DateOrder, settingText } from '../options';
import { quoted, type Row, textOf } from '../sheets/sheet';
import { clockText, parseClock } from '../values/clock';
import { fromSerial, orderShownBy, parseDate, splitDateTime } from '../values/dates';
import { type ParsedInstant, parseInstant } from '../values/instant';
import { saysNothing } from '../values/words';
import type { Context } from './context';

const DATES = ['date', 'endDate'];
const TIMES = ['from', 'to', 'unavailableFrom', 'unavailableTo'];

type Periods = Partial<Record<string, string | boolean>>;

/** Reads when crews and tasks start and end, from any mix of dates and times in one cell or in two. */
export class PeriodReader {
  private readonly dateOrder: DateOrder | undefined;

  constructor(
    private readonly context: Context,
    private readonly table: Table,
    lines: Row[],
  ) {
    const dates = lines.flatMap((line) =>
      [...DATES, ...TIMES].map((field) => parseDate(this.dateIn(line, field))),
    );
    this.dateOrder = context.options.dateOrder ?? orderShownBy(dates);
  }

  read(line: Row): Periods {
    const isTimed = TIMES.some((field) => this.textIn(line, field));
    const periods = isTimed
      ? { ...this.periodIn(line, 'from', 'to'), ...this.periodIn(line, 'unavailableFrom', 'unavailableTo') }
      : this.wholeDaysIn(line);
    return Object.fromEntries(Object.entries(periods).filter(([, value]) => value !== undefined));
  }

  private textIn(line: Row, field: string): string {
    const cell = cellOf(this.table, line, field);
    if (saysNothing(cell)) return '';
    const clock = DATES.includes(field) || textOf(cell).includes(':') ? undefined : parseClock(cell);
    return clock === undefined ? fromSerial(textOf(cell)) : clockText(clock);
  }

  private dateIn(line: Row, field: string): string {
    return splitDateTime(this.textIn(line, field)).date;
  }

  private periodIn(line: Row, start: string, end: string): Periods {
    const { dateOrder } = this;
    const { timeZone } = this.context.options;
    const date = this.dateIn(line, 'date');
    const endDate = this.dateIn(line, 'endDate');
    const read = (field: string, text: string, day: string, after?: string) =>
      text
        ? this.orFault(line, field, day, parseInstant(text, { date: day, timeZone, dateOrder, after }))
        : undefined;
    const from = read(start, this.textIn(line, start), date);
    const last = this.textIn(line, end);
    const isOnEndDate = endDate !== '' && this.textIn(line, start) !== '' && this.dateIn(line, end) === '';
    const to = isOnEndDate
      ? read(last ? end : 'endDate', `${endDate} ${last}`.trim(), '', from)
      : read(end, last, date || this.dateIn(line, start), from);
    return { [start]: from, [end]: to };
  }

  /** A date with no times is that whole day. Such a list needs no time zone, and may have other things under "Day". */
  private wholeDaysIn(line: Row): Periods {
    const { options, findings } = this.context;
    const first = this.dateIn(line, 'date');
    if (first === '') return {};
    const spot = spotOf(this.table, line, this.table.fields.get('date'));
    const how = { date: '', timeZone: options.timeZone ?? 'UTC', dateOrder: this.dateOrder };
    const start = parseInstant(first, how);
    if ('lacks' in start && (start.lacks === 'form' || this.table.kind === 'tasks')) {
      findings.warnOnce(spot, `${quoted(first)} ${this.causeOf(start.lacks)} It was left out.`);
      return {};
    }
    if (!options.timeZone)
      findings.warnOnce(
        spot,
        `The day was taken to start at midnight UTC. Name your zone, as in ${settingText(options, 'timeZone', 'Europe/Brussels')}.`,
      );
    const from = this.orFault(line, 'date', '', start);
    const last = this.dateIn(line, 'endDate');
    const to = this.orFault(
      line,
      last ? 'endDate' : 'date',
      '',
      parseInstant(last || first, { ...how, after: from }),
    );
    return { from, to, isDateAlone: last === '' };
  }

  private causeOf(lacks: 'form' | 'date' | 'order' | 'zone'): string {
    const { options } = this.context;
    return {
      form: 'is not a date and a time. Write it like 2027-03-01 06:00.',
      date: 'has no date. Write it like 2027-03-01 06:00, or add a column "date".',
      order: `may have its day or its month first. Write the date like 2027-03-01, or say which, as in ${settingText(options, 'dateOrder', 'day-first')}.`,
      zone: `has no time zone. Add an offset such as +01:00, or name the zone, as in ${settingText(options, 'timeZone', 'Europe/Brussels')}.`,
    }[lacks];
  }

  private orFault(line: Row, field: string, date: string, parsed: ParsedInstant): string | undefined {
    if ('instant' in parsed) return parsed.instant;
    const { table } = this;
    const typed = quoted(cellOf(table, line, field));
    const subject = date && !this.dateIn(line, field) ? `${typed} on ${quoted(date)}` : typed;
    this.context.findings.fault(
      spotOf(table, line, table.fields.get(field)),
      `${subject} ${this.causeOf(parsed.lacks)}`,
    );
    return undefined;
  }
}
