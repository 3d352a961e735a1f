import { DateTime } from 'luxon';

export type ParsedInstant = { instant: string } | { lacks: 'form' | 'date' | 'order' | 'zone' };

const TIME =
  /(?:^|[T ,]{1,3})(\d{1,2}):(\d\d)(?::(\d\d)(?:\.\d+)?)? ?([ap]m)? ?(Z|UTC|[-+]\d\d(?::?\d\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})$/;

function parseDate(text: string): { year: number; month: number; day: number } | 'form' | 'order' {
  const [year, month, day] = YEAR_FIRST.exec(text)?.slice(1).map(Number) ?? [];
  if (year) return { year, month, day };
  const match = YEAR_LAST.exec(text);
  if (!match) {
    const named = DateTime.fromFormat(text, 'd MMM yyyy', { locale: 'en' });
    return named.isValid ? { year: named.year, month: named.month, day: named.day } : 'form';
  }
  const [first, , second, last] = match.slice(1).map(Number);
  if (match[2] === '.' || first > 12 || first === second) return { year: last, month: second, day: first };
  return second > 12 ? { year: last, month: first, day: second } : 'order';
}

interface InstantContext {
  /** The date that the row gives in a column of its own. */
  date: string;
  timeZone: string | undefined;
  /** For the end of a span: its start. A date alone then means the end of that day, and 22:00 to 06:00 is a night. */
  after?: string;
}

export function parseInstant(text: string, { date, timeZone, after }: InstantContext): ParsedInstant {
  const time = TIME.exec(text);
  const ownDate = text.slice(0, time?.index);
  if (!ownDate && !date) return { lacks: 'date' };
  const day = parseDate(ownDate || date);
  if (typeof day === 'string') return { lacks: day };

  const [hours = '0', minute = '0', second = '0', half, offset] = (time?.slice(1) ?? []) as (
    string | undefined
  )[];
  const zone = offset ? `UTC${offset.replace(/^(z|utc)$/i, '').replace(/(\d\d)(\d\d)/, '$1:$2')}` : timeZone;
  if (!zone) return { lacks: 'zone' };
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const start = DateTime.fromObject(
    { ...day, hour, minute: Number(minute), second: Number(second) },
    { zone },
  );
  const isNextDay = after !== undefined && (!time || (!ownDate && start.toMillis() <= Date.parse(after)));
  const instant = (isNextDay ? start.plus({ days: 1 }) : start).toISO({ suppressMilliseconds: true });
  return instant ? { instant } : { lacks: 'form' };
}
