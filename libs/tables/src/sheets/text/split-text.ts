import { CellSpot } from '@haulplan/contracts';
import { type Allowance, LIMITS, tooLarge } from '../../limits';
import { TableError } from '../../table-error';
import { isFilled, type Row, type Sheet } from '../sheet';
import { splitAligned } from './aligned';
import { splitDelimited } from './delimited';
import { type Delimiter, DELIMITERS, detectSeparator } from './separator';

const LINE_END = /\r\n?|\n/;
const MARKUP = /^\s*(?:<(?:!doctype|\?xml|html|table)|\{\s*"|\[\s*[[{])/i;

/** Lines that are drawn and not meant: a rule under the header, or the fence round a pasted table. */
const isDecoration = (line: string) =>
  line.startsWith('```') || (/^[-=+|: ]+$/.test(line) && /---|===/.test(line));

/** Excel's own way to say what separates the cells: a first line such as `sep=;`. */
function declaredDelimiter(line: string): Delimiter | undefined {
  const declared = /^"?sep=(.)/i.exec(line)?.[1];
  return (Object.keys(DELIMITERS) as Delimiter[]).find((name) => DELIMITERS[name] === declared);
}

export async function splitText(
  text: string,
  allowance: Allowance,
  source: CellSpot,
): Promise<Pick<Sheet, 'separator' | 'rows'>> {
  if (MARKUP.test(text.slice(0, 200))) {
    throw TableError.of(source, 'This is JSON or a web page, not a table. Save the table as CSV or .xlsx.');
  }
  const lines = text.split(LINE_END, LIMITS.rows + 1).map((line) => (isDecoration(line) ? '' : line));
  allowance.spend('rows', lines.length);
  const declared = declaredDelimiter(lines[0]);
  if (declared) lines[0] = '';
  const separator = declared ?? detectSeparator(lines);
  const records =
    separator === 'spaces'
      ? splitAligned(lines, allowance)
      : await splitDelimited(lines, DELIMITERS[separator], allowance, source);
  const rows: Row[] = [];
  records.forEach((cells, at) => {
    if (cells.length > LIMITS.columns) throw tooLarge('columns');
    if (cells.some(isFilled)) rows.push({ number: at + 1, cells });
  });
  return { separator, rows };
}
