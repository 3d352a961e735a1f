import { type Allowance, LIMITS } from '../../limits';
import { parseNumeral } from '../../values/numeral';
import { commonest } from './separator';

type Records = string[][];
type Stretch = [from: number, to: number];

const MOST_TITLE_LINES = 10;
/** Beyond this many lines times characters, nobody lined the columns up by eye. */
const MOST_ALIGNED_LENGTH = 20_000_000;

const unquoted = (cell: string) => cell.replace(/^"([^"]*)"$/, '$1');
const wordsOf = (line: string): string[] =>
  line.includes('"')
    ? (line.match(/"[^"]*"|[^ \t]+/g) ?? []).map(unquoted)
    : line.split(/[ \t]+/, LIMITS.cells + 3).filter(Boolean);
const phrasesOf = (line: string) =>
  line
    .trim()
    .split(/ {2,}|\t+/)
    .filter(Boolean)
    .map(unquoted);

const longestOf = (lines: string[]) => lines.reduce((longest, { length }) => Math.max(longest, length), 0);
const widthOf = (records: Records) => commonest(records.map(({ length }) => length).filter(Boolean));

/** Under any titles, every line has as many cells. A header may lack its corner, and a demand row its end. */
function isEven(records: Records): boolean {
  const width = widthOf(records);
  const filled = records.filter(({ length }) => length > 0);
  const body = filled.slice(filled.findIndex((cells) => cells.some((cell) => parseNumeral(cell))));
  const header = filled[filled.length - body.length - 1] as string[] | undefined;
  const lacksOnlyItsEnd = (cells: string[]) =>
    cells.length === width - 1 && /^(demand|total)/i.test(cells[0]);
  return (
    width > 1 &&
    (header?.length ?? width) <= width &&
    body.every(
      (cells, at) =>
        cells.length === width ||
        lacksOnlyItsEnd(cells) ||
        (at === 0 && !header && cells.length === width - 1),
    )
  );
}

const runsNumbersTogether = (records: Records) =>
  records.some((cells) => cells.some((cell) => /(^| )[\d.,]+ [\d.,]+( |$)/.test(cell)));

/** The stretches of character positions that some line uses. */
function columnsOf(lines: string[]): Stretch[] {
  const used = Buffer.alloc(longestOf(lines), ' ');
  for (const line of lines) for (let at = 0; at < line.length; at++) if (line[at] !== ' ') used[at] = 0x78;
  return [...used.toString('latin1').matchAll(/x+/g)].map(({ index, 0: run }) => [index, index + run.length]);
}

/** A single space parts two words of one name, if either side has only a heading or the second has none. */
function joinWords(columns: Stretch[], [header, ...body]: string[]): Stretch[] {
  const uses = (line: string, [from, to]: Stretch) => line.slice(from, to).trim() !== '';
  const isHeadingOnly = (column: Stretch) => !body.some((line) => uses(line, column));
  const joined: Stretch[] = [];
  for (const column of columns) {
    const last = joined.at(-1);
    const isOneName =
      last?.[1] === column[0] - 1 && (isHeadingOnly(last) || isHeadingOnly(column) || !uses(header, column));
    if (isOneName) last[1] = column[1];
    else joined.push([...column]);
  }
  return joined;
}

/** Cuts where every line has a space, which finds empty cells and names of several words. */
function cutAtGutters(lines: string[], allowance: Allowance): Records {
  const starts = [...lines.slice(0, MOST_TITLE_LINES + 1).keys()];
  const firstNumber = lines.findIndex((line) => / [\d.,]+( |$)/.test(line) && / {2}/.test(line));
  const cuts = starts
    .filter((start) => start === 0 || (start < firstNumber && lines[start].trim() !== ''))
    .map((start) => ({ start, columns: joinWords(columnsOf(lines.slice(start)), lines.slice(start)) }));
  const { start, columns } = cuts.reduce((best, cut) =>
    cut.columns.length > best.columns.length ? cut : best,
  );
  allowance.spend('cells', lines.length * columns.length);
  return lines.map((line, at) =>
    at < start ? [line] : columns.map(([from, to]) => unquoted(line.slice(from, to).trim())),
  );
}

/** Text whose columns are set apart by spaces, lined up or not. */
export function splitAligned(written: string[], allowance: Allowance): Records {
  // Web pages align with no-break spaces. Among ordinary spaces, one between digits sets off thousands.
  const lines = written.map((line) =>
    line.replace(line.includes(' ') ? /(?<!\d)\u00a0|\u00a0(?!\d{3})/g : /\u00a0/g, ' '),
  );
  const words = lines.map((line) => {
    const cells = wordsOf(line);
    allowance.spend('cells', cells.length);
    return cells;
  });
  if (lines.length * longestOf(lines) > MOST_ALIGNED_LENGTH) return words;
  const phrases = lines.map(phrasesOf);
  if (isEven(phrases) && !runsNumbersTogether(phrases)) return phrases;
  if (isEven(words)) return words;
  const cut = cutAtGutters(lines, allowance);
  return runsNumbersTogether(cut) ? words : cut;
}
