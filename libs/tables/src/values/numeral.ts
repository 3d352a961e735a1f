import type { DecimalMark } from '../options';
import { type Cell, textOf } from '../sheets/sheet';

/** What a text is worth if the decimal mark is a point, and if it is a comma. Undefined where it cannot be. */
export type Numeral = Record<DecimalMark, number | undefined>;

const WHOLE = /^-?\d+$/;
/** Most numbers in most files: decimals that cannot be mistaken for thousands. */
const CLEAR_DECIMAL = /^-?\d+[.,](?:\d\d?|\d{4,})$/;
const THREE_DECIMALS = /^-?[1-9]\d{0,2}\.\d{3}$/;

const LONGEST = 60;
const FULL_WIDTH = /[\uff01-\uffe6]/g;
const CURRENCY = String.raw`(?:[A-Z]{0,2}\p{Sc}|EUR|USD|GBP|CHF|CNY|RMB|JPY|INR|CAD|AUD|PLN|SEK|NOK|DKK|CZK|kr\.?|zł|Kč|Rs\.?|元|円)`;
const CURRENCY_AT_AN_END = new RegExp(String.raw`^([-+(]?) ?${CURRENCY} ?| ?${CURRENCY}(\)?)$`, 'u');

/** Thousands set apart by commas, also as in India, or by spaces or apostrophes. */
const WITH_POINT =
  /^(?=\.?\d)(?:\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}|[1-9]\d{0,2}(?:[ ']\d{3})+)(?:\.\d*)?(?:e[-+]?\d+)?$/i;

function valueWithPoint(digits: string, sign: number): number | undefined {
  const value = WITH_POINT.test(digits) ? sign * Number(digits.replace(/[, ']/g, '')) : NaN;
  return Number.isFinite(value) ? value + 0 : undefined;
}

const swapMarks = (digits: string) => digits.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'));

/** Reads `1,234.50`, `€ 1.234,50`, `1 234`, `(12)`, `12-` and the like. Undefined if it is no number. */
export function parseNumeral(cell: Cell): Numeral | undefined {
  if (typeof cell === 'number') return { point: cell, comma: cell };
  if (cell === undefined) return undefined;
  if (cell.length <= LONGEST) {
    if (CLEAR_DECIMAL.test(cell)) {
      return cell.includes('.')
        ? { point: Number(cell), comma: undefined }
        : { point: undefined, comma: Number(cell.replace(',', '.')) };
    }
    if (THREE_DECIMALS.test(cell)) return { point: Number(cell), comma: Number(cell.replace('.', '')) };
    if (WHOLE.test(cell)) return parseNumeral(Number(cell) + 0);
  }
  const written = textOf(cell)
    .replace(FULL_WIDTH, (character) => character.normalize('NFKC'))
    .replace(/[−–]/g, '-')
    .replaceAll('’', "'");
  if (written.length > LONGEST) return undefined;
  const bare = written.replace(CURRENCY_AT_AN_END, '$1$2');
  // Accountants write nothing as "$ -", and a round sum as "12,-".
  if (bare === '-' && written !== bare) return parseNumeral(0);
  const [, bracketed, signed] = /^\((.+)\)$|^(.*?)(?:[.,]--?)?$/.exec(bare) ?? [];
  const [, before = '', digits = '', after = ''] =
    /^([-+]?) ?(.*?)(-?)$/.exec(bracketed || signed || '') ?? [];
  if ([bracketed, before, after].filter(Boolean).length > 1) return undefined;
  const sign = bracketed || before === '-' || after ? -1 : 1;
  const numeral = { point: valueWithPoint(digits, sign), comma: valueWithPoint(swapMarks(digits), sign) };
  return (numeral.point ?? numeral.comma) === undefined ? undefined : numeral;
}

export const isDashAsZero = (cell: Cell): boolean =>
  typeof cell === 'string' && !/\d/.test(cell) && parseNumeral(cell) !== undefined;

const CLOSED = new Set([
  '',
  '-',
  '--',
  '–',
  '—',
  '−',
  'x',
  '×',
  '.',
  'm',
  'na',
  'n/a',
  'null',
  'closed',
  'inf',
  'infinity',
  '∞',
]);

/** The ways in which people write that there is no such lane. */
export const closesLane = (cell: Cell): boolean => CLOSED.has(textOf(cell).normalize('NFKC').toLowerCase());
