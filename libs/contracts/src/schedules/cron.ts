import { type CronExpression, CronExpressionParser } from 'cron-parser';

interface Cycle {
  first: number;
  last: number;
  names?: string[];
  /** It does not always reach `last`, so a step cannot be counted across its end. */
  varies?: boolean;
}

const SIXTY: Cycle = { first: 0, last: 59 };
const WEEK: Cycle = { first: 0, last: 6, names: 'sun mon tue wed thu fri sat'.split(' ') };
const CYCLES: Cycle[] = [
  SIXTY,
  SIXTY,
  { first: 0, last: 23 },
  { first: 1, last: 31, varies: true },
  { first: 1, last: 12, names: 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ') },
  WEEK,
];

const fieldsOf = (cron: string) => cron.trim().split(/\s+/);

function valueOf(text: string, cycle: Cycle): number {
  const named = cycle.names?.indexOf(text.toLowerCase()) ?? -1;
  if (named >= 0) return cycle.first + named;
  const value = /^\d+$/.test(text) ? Number(text) : NaN;
  const isSunday = cycle === WEEK && value === 7;
  return isSunday || (value >= cycle.first && value <= cycle.last) ? value : NaN;
}

/** A range that wraps, such as FRI-MON, as the list of its values. Anything else is left for the parser to judge. */
function unwrapped(term: string, cycle: Cycle): string {
  const range = /^(\w+)-(\w+)(?:\/([1-9]\d*))?$/.exec(term);
  if (!range) return term;
  const from = valueOf(range[1], cycle);
  const to = valueOf(range[2], cycle);
  const step = Number(range.at(3) ?? 1);
  if (!(from > to)) return term;
  if (cycle.varies && step > 1)
    throw new Error(`${term} counts steps across the end of a month, and months differ in length`);
  const length = cycle.last - cycle.first + 1;
  const values: number[] = [];
  for (let value = from; value <= to + length; value += step)
    values.push(value > cycle.last ? value - length : value);
  return values.join();
}

/** The times of an expression after an instant, with the clock read as UTC. */
export function parseCron(cron: string, after?: Date): CronExpression {
  const fields = fieldsOf(cron);
  const cycles = CYCLES.slice(-fields.length);
  const plain = fields.map((field, at) => field.replace(/[^,]+/g, (term) => unwrapped(term, cycles[at])));
  return CronExpressionParser.parse(plain.join(' '), { tz: 'UTC', currentDate: after });
}

/** Why the expression cannot be a schedule's; undefined if it can. */
export function cronFault(cron: string): string | undefined {
  const { length } = fieldsOf(cron);
  if (length !== 5 && length !== 6) {
    return `It needs five fields (minute, hour, day, month, weekday), or six with seconds first, and has ${length}.`;
  }
  // The parser draws a random value for H each time, so workers would not agree on the firings.
  if (/(^|[^a-z])h/i.test(cron)) return 'H (a random time) is not supported. Name the time.';
  try {
    return parseCron(cron).hasNext() ? undefined : 'It never fires.';
  } catch (error) {
    return `It cannot be read: ${(error as Error).message}.`;
  }
}
