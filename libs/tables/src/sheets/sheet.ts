import { CellSpot } from '@haulplan/contracts';

/** Text as it was typed, or a workbook's number. A row that ends early has no more cells. */
export type Cell = string | number | undefined;

export interface Row {
  /** Counted from 1. */
  number: number;
  cells: Cell[];
  /** In a workbook: it is hidden or filtered out, or its text is struck through. */
  mark?: 'hidden' | 'struck';
}

export type Separator = 'comma' | 'semicolon' | 'tab' | 'bar' | 'spaces';

export interface Sheet {
  source: Pick<CellSpot, 'file' | 'sheet'>;
  /** What it is called, the most telling name first. */
  names: string[];
  format: 'text' | 'xlsx';
  encoding?: string;
  separator?: Separator;
  /** Those that are not empty. */
  rows: Row[];
  /** In a workbook: what the format of a column's numbers shows beside them, such as `kg` or `€`. */
  shownUnits?: Map<number, string>;
  /** In a workbook: the first and the last cell of each merged range that has a value. */
  merged?: Record<'from' | 'to', { row: number; column: number }>[];
}

/** What a formula reads as when the program that wrote it never worked it out. */
export const UNCALCULATED = '#UNCALCULATED!';

/** Longer than any field may be, so that what is cut is still refused, and no pattern has far to search. */
export const LONGEST_TEXT = 2100;
const NEEDS_NO_CLEANING = /^(?:[!-&(-<>-~](?:[ -~]*[!-~])?)?$/;
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]|\p{Cs}/gu;

/** What a person sees in the cell: no stray spaces, and none of the tricks that keep text from being a formula. */
export function textOf(cell: Cell): string {
  if (typeof cell !== 'string') return cell === undefined ? '' : String(cell);
  if (cell.length > LONGEST_TEXT) return textOf(cell.trim().slice(0, LONGEST_TEXT));
  if (NEEDS_NO_CLEANING.test(cell) && !cell.includes('  ')) return cell;
  return cell
    .normalize('NFC')
    .replace(INVISIBLE, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?='*[=+\-@＝＋－＠])/, '');
}

export const isFilled = (cell: Cell): boolean => textOf(cell) !== '';

/** 1 is A, and 27 is AA. */
export function columnName(number: number): string {
  const before = Math.floor((number - 1) / 26);
  return (before > 0 ? columnName(before) : '') + String.fromCharCode(65 + ((number - 1) % 26));
}

export function spotIn({ source }: Sheet, row?: number, column?: number): CellSpot {
  return { ...source, ...(row && { row }), ...(column && { column: columnName(column) }) };
}

export function cellAt(sheets: Sheet[], { file, sheet, row, column }: CellSpot): Cell {
  const { rows = [] } = sheets.find(({ source }) => source.file === file && source.sheet === sheet) ?? {};
  return rows.find(({ number }) => number === row)?.cells.find((_, at) => columnName(at + 1) === column);
}

const LONGEST_QUOTE = 40;

export function quoted(cell: Cell): string {
  const text = textOf(cell);
  return `"${text.length > LONGEST_QUOTE ? `${textOf(text.slice(0, LONGEST_QUOTE))}…` : text}"`;
}
