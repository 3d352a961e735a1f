import { DateTime } from 'luxon';
import type { DateOrder } from '../options';
import { parseDate, splitDateTime } from './dates';

export type ParsedInstant = { instant: string } | { lacks: 'form' | 'date' | 'order' | 'zone' };

/** Luxon takes any two numbers, and reads +01:75 as +02:15. */
const REAL_OFFSET = /^(z|utc|[-+]([01]\d|2[0-3])(:?[0-5]\d)?)$/i;

interface InstantContext {
  /** The date that the row gives in a column of its own. */
  date: string;
  timeZone: string | undefined;
  dateOrder?: DateOrder;
  /** For the end of a span: its start. A date alone then means the end of that day, and 22:00 to 06:00 is a night. */
  after?: string;
}

export function parseInstant(
  text: string,
  { date, timeZone, dateOrder, after }: InstantContext,
): ParsedInstant {
  const { date: ownDate, time } = splitDateTime(text);
  if (!ownDate && !date) return { lacks: 'date' };
  const written = parseDate(ownDate || splitDateTime(date).date);
  if (!written) return { lacks: 'form' };
  const meanings = new Set(Object.values(written).filter(Boolean));
  const day = meanings.size === 1 ? [...meanings][0] : dateOrder && written[dateOrder];
  if (!day) return { lacks: 'order' };

  const [hours = '0', minute = '0', second = '0', half, offset] = (time?.slice(1) ?? []) as (
    string | undefined
  )[];
  if (offset && !REAL_OFFSET.test(offset)) return { lacks: 'form' };
  const zone = offset ? `UTC${offset.replace(/^(z|utc)$/i, '').replace(/(\d\d)(\d\d)/, '$1:$2')}` : timeZone;
  if (!zone) return { lacks: 'zone' };
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  // Rosters count on past midnight, as in 22:00 to 30:00.
  const daysOn = !ownDate && hour >= 24 && hour < 48 ? 1 : 0;
  const [year, month, dayOfMonth] = day.split('-').map(Number);
  const start = DateTime.fromObject(
    {
      year,
      month,
      day: dayOfMonth,
      hour: hour - 24 * daysOn,
      minute: Number(minute),
      second: Number(second),
    },
    { zone },
  ).plus({ days: daysOn });
  const isNextDay = after !== undefined && (!time || (!ownDate && start.toMillis() <= Date.parse(after)));
  const instant = (isNextDay ? start.plus({ days: 1 }) : start).toISO({ suppressMilliseconds: true });
  return instant ? { instant } : { lacks: 'form' };
}
