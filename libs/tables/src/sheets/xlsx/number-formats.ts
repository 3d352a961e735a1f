import { unitIn } from '../../values/units';
import type { Cell } from '../sheet';

/** Turns the number that is stored into the cell that the user sees. */
export type NumberFormat = (value: number) => Cell;

const DAY_MS = 86_400_000;
const LAST_DAY = 2_958_465;
const MOST_ELAPSED_DAYS = 100;

const isBuiltInTime = (id: number) => (id >= 18 && id <= 21) || (id >= 45 && id <= 47);
const isBuiltInMoney = (id: number) => (id >= 5 && id <= 8) || id === 42 || id === 44;
const isBuiltInDate = (id: number) =>
  (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);

/** Spreadsheets show 15 digits, and so a sum that is stored as 0.30000000000000004 means 0.3. */
export const asShown: NumberFormat = (value) =>
  Number.isInteger(value) ? value : Number(value.toPrecision(15));

function asDate(from1904: boolean): NumberFormat {
  const dayZero = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return (days) => {
    if (days < 0 || days > LAST_DAY) return days;
    const text = new Date(dayZero + Math.round(days * 86_400) * 1000).toISOString();
    if (days < 1) return text.slice(11, 19);
    return (days * DAY_MS) % DAY_MS === 0 ? text.slice(0, 10) : `${text.slice(0, 10)} ${text.slice(11, 19)}`;
  };
}

/** With no date in its format, 1 is midnight at the end of the day, and not a day in 1900. */
function asTime(from1904: boolean): NumberFormat {
  return (days) => {
    if (days < 1 || days >= MOST_ELAPSED_DAYS) return asDate(from1904)(days);
    const seconds = Math.round(days * 86_400);
    return `${Math.floor(seconds / 3600)}:${new Date(seconds * 1000).toISOString().slice(14, 19)}`;
  };
}

const TOKENS = /"[^"]*"|\\.|\[[^\]]*\]|[_*].|./g;

/** What a piece of a format shows as it is. */
function literalOf(token: string): string {
  if (token.startsWith('[')) return /^\[\$([^\]-]*)/.exec(token)?.[1] ?? '';
  return /^[_*0#?.,@]/.test(token) ? '' : token.replace(/^\\|"/g, '');
}

/** Formats such as `000`, `"K"0000` and `00\-000` are how a spreadsheet shows an id. */
function asId(tokens: string[]): NumberFormat {
  return (value) => {
    if (!Number.isSafeInteger(value) || value < 0) return asShown(value);
    const places = tokens.filter((token) => token === '0').length;
    const digits = String(value).padStart(places, '0');
    let used = 0;
    let end = digits.length - places;
    return tokens
      .map((token) => (token === '0' ? digits.slice(used, (used = ++end)) : literalOf(token)))
      .join('');
  };
}

export interface ShownAs {
  format: NumberFormat;
  /** What it shows beside the number, if that is a unit. */
  unit?: string;
}

/** `code` is the workbook's own format with this id, if it has one. */
export function shownAs(id: number, code: string | undefined, from1904: boolean): ShownAs {
  if (code === undefined) {
    if (isBuiltInTime(id)) return { format: asTime(from1904) };
    return {
      format: isBuiltInDate(id) ? asDate(from1904) : asShown,
      unit: isBuiltInMoney(id) ? '$' : undefined,
    };
  }
  const symbols = code.replace(/\[(h+|m+)\]/gi, '$1').replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  if (/[dhy]|m.*s/i.test(symbols) && !/[0#]/.test(symbols.replace(/\.0+/, '')))
    return { format: /[dy]/i.test(symbols) ? asDate(from1904) : asTime(from1904) };
  const tokens: string[] = code.split(';')[0].match(TOKENS) ?? [];
  const beside = tokens
    .map(literalOf)
    .join('')
    .replace(/general/i, '');
  const shown = tokens.map((token) => (token === '0' ? token : literalOf(token))).join('');
  const isPrefix = /^\p{L}[\p{L}-]*0+$/u.test(shown);
  const unit = unitIn(beside);
  if (unit && (!isPrefix || unit.dimension === 'money')) return { format: asShown, unit: beside };
  const isId = !/[#?.,%E]/.test(symbols) && (isPrefix || /0.*0/.test(symbols.split(';')[0]));
  return { format: isId ? asId(tokens) : asShown };
}
