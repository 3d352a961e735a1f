import { CellSpot } from '@haulplan/contracts';
import { type Allowance, LIMITS, tooLarge } from '../../limits';
import { TableError } from '../../table-error';
import { isFilled, type Row, type Sheet } from '../sheet';
import { splitAligned } from './aligned';
import { splitDelimited } from './delimited';
import { type Lines, linesOf } from './lines';
import { type Delimiter, DELIMITERS, detectSeparator } from './separator';

const MARKUP = /^\s*(?:<(?:!doctype|\?xml|html|table)|\{\s*"|\[\s*[[{])/i;

/** Excel's own way to say what separates the cells: a first line such as `sep=;`. */
function declaredDelimiter(line: string): Delimiter | undefined {
  const declared = /^"?sep=(.)/i.exec(line)?.[1];
  return (Object.keys(DELIMITERS) as Delimiter[]).find((name) => DELIMITERS[name] === declared);
}

function alignedRows({ texts, gaps }: Lines, allowance: Allowance): Row[] {
  let number = 0;
  return splitAligned(texts, allowance).map((cells, at) => ({ number: (number += gaps[at] + 1), cells }));
}

export async function splitText(
  text: string,
  allowance: Allowance,
  source: CellSpot,
): Promise<Pick<Sheet, 'separator' | 'rows'>> {
  if (MARKUP.test(text.slice(0, 200))) {
    throw TableError.of(source, 'This is JSON or a web page, not a table. Save the table as CSV or .xlsx.');
  }
  const lines = linesOf(text, allowance);
  if (lines.texts.length === 0) return { rows: [] };
  const declared = declaredDelimiter(lines.texts[0]);
  if (declared) lines.texts[0] = '';
  const separator = declared ?? detectSeparator(lines.texts);
  const rows =
    separator === 'spaces'
      ? alignedRows(lines, allowance)
      : await splitDelimited(lines, DELIMITERS[separator], allowance, source);
  if (rows.some(({ cells }) => cells.length > LIMITS.columns)) throw tooLarge('columns');
  return { separator, rows: rows.filter(({ cells }) => cells.some(isFilled)) };
}
