import type { Cell } from '../sheet';
import { elementsOf } from './xml';

/** Turns the number that is stored into the cell that the user sees. */
export type NumberFormat = (value: number) => Cell;

const DAY_MS = 86_400_000;
const LAST_DAY = 2_958_465;

const isBuiltInDate = (id: number) =>
  (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);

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

/** A format such as `000` is how a spreadsheet shows the id 007. */
const asPadded =
  (digits: number): NumberFormat =>
  (value) =>
    Number.isSafeInteger(value) && value >= 0 ? String(value).padStart(digits, '0') : asShown(value);

/** The format of each of the workbook's cell styles. */
export async function numberFormatsOf(
  styles: string | undefined,
  from1904: boolean,
): Promise<NumberFormat[]> {
  if (!styles) return [];
  const codes = new Map(
    (await elementsOf(styles, 'numFmt', 'numFmts')).map((each) => [each.numFmtId, each.formatCode]),
  );
  return (await elementsOf(styles, 'xf', 'cellXfs')).map(({ numFmtId }) => {
    const code = codes.get(numFmtId)?.slice(0, 255);
    if (code === undefined) return isBuiltInDate(Number(numFmtId)) ? asDate(from1904) : asShown;
    if (/^00+$/.test(code)) return asPadded(code.length);
    const symbols = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
    return /[dhy]|m.*s/i.test(symbols) && !/[0#]/.test(symbols.replace(/\.0+/, ''))
      ? asDate(from1904)
      : asShown;
  });
}
