import type { Blob } from 'node:buffer';
import type { Stream } from 'node:stream';
import type { CellObject, Sheet } from 'write-excel-file/node' with { 'resolution-mode': 'import' };
import type { Entry } from './plan-report';

export type FileContent = Stream | Buffer | Blob;

export interface Worksheet extends Sheet<FileContent> {
  /** The rows after which a printed page ends. */
  pageBreaks?: number[];
  isLandscape?: boolean;
}

export type Row = CellObject[];

export type Style = Omit<CellObject, 'value' | 'type'>;

export const TITLE: Style = { fontWeight: 'bold', fontSize: 14 };
export const HEADER: Style = { fontWeight: 'bold', textColor: '#FFFFFF', backgroundColor: '#1F3A5F' };
export const TOTAL: Style = { fontWeight: 'bold', topBorderStyle: 'thin' };

export const RULED: Style = {
  bottomBorderStyle: 'thin',
  bottomBorderColor: '#BFBFBF',
  alignVertical: 'center',
  height: 22,
};

const WIDTHS = { least: 10, most: 80 };

/** Text has the text format as well as the type, so that it does not become a formula when it is edited. */
export function cellOf(entry: Entry, style: Style = {}): CellObject {
  if (entry === null) return { ...style, format: undefined };
  if (typeof entry === 'number') return { value: entry, type: Number, ...style };
  // Excel reads `_x0041_` as A, and shows long text in the text format as ####.
  const value = entry.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  return { value, type: String, ...(entry.length <= 255 && { format: '@' }), ...style };
}

/** As many decimals as the column needs and no more, so that its digits line up and none is hidden. */
export function numberFormat(entries: Entry[], heading = ''): string {
  let decimals = 0;
  for (const entry of entries) {
    while (typeof entry === 'number' && decimals < 6 && Number(entry.toFixed(decimals)) !== entry) decimals++;
  }
  if (decimals === 1 && /cost|price/i.test(heading)) decimals = 2;
  return decimals > 0 ? `#,##0.${'0'.repeat(decimals)}` : '#,##0';
}

/** Not every spreadsheet grows a row to fit its text. */
export function wrapped(entry: Entry, width = WIDTHS.most): Style {
  const lines = typeof entry === 'string' ? Math.ceil(entry.length / (width * 0.95)) : 1;
  return lines > 1 ? { wrap: true, height: Math.min(lines * 15, 400) } : {};
}

export function widthOf(entries: Entry[]): { width: number } {
  const lengthOf = (entry: Entry) =>
    typeof entry === 'number' ? entry.toFixed(0).length * 1.4 + 5 : (entry?.length ?? 0);
  const longest = entries.reduce<number>((most, entry) => Math.max(most, lengthOf(entry)), 0);
  return { width: Math.min(WIDTHS.most, Math.max(WIDTHS.least, Math.ceil(longest) + 3)) };
}
