import { parseNumeral } from '../../values/numeral';
import type { Separator } from '../sheet';

export type Delimiter = Exclude<Separator, 'spaces'>;

/** In the order in which a tie is broken: a comma is the likeliest to mean something else. */
export const DELIMITERS: Record<Delimiter, string> = { tab: '\t', semicolon: ';', bar: '|', comma: ',' };

const SAMPLE_LINES = 50;
const SAMPLE_LENGTH = 2000;

/** The value that comes most often, the greatest of them on a tie. */
export function commonest(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0]).at(0)?.[0] ?? 0;
}

/** The right delimiter is on most lines, equally often, and leaves whole numbers between. */
function fitOf(lines: string[], delimiter: string): number {
  const rows = lines.map((line) => line.split(delimiter)).filter((cells) => cells.length > 1);
  if (rows.length < Math.max(Math.min(2, lines.length), lines.length / 4)) return 0;
  const width = commonest(rows.map(({ length }) => length));
  const even = rows.filter(({ length }) => length === width);
  const cells = rows.flat().filter((cell) => cell.trim() !== '');
  const numeric = cells.filter((cell) => parseNumeral(cell)).length / (cells.length || 1);
  return (rows.length + even.length) / lines.length + numeric;
}

/** `Ghent  1,5  2,5` has commas on every line, but they belong to the numbers. */
const areCommasInNumbers = (lines: string[]) =>
  lines.every((line) => !/(^|\D),|,(\D|$)|\p{L}\d+,/u.test(line)) &&
  lines.some((line) => /\S {2,}\S|,\d+ +\d/.test(line));

export function detectSeparator(allLines: string[]): Separator {
  const lines: string[] = [];
  for (let at = 0; at < allLines.length && lines.length < SAMPLE_LINES; at++) {
    const line = allLines[at].slice(0, SAMPLE_LENGTH).replace(/"[^"]*"/g, 'q');
    if (line.trim() !== '') lines.push(line);
  }
  const [best] = Object.entries(DELIMITERS)
    .map(([name, delimiter]) => ({ name: name as Delimiter, fit: fitOf(lines, delimiter) }))
    .sort((a, b) => b.fit - a.fit);
  return best.fit === 0 || (best.name === 'comma' && areCommasInNumbers(lines)) ? 'spaces' : best.name;
}
