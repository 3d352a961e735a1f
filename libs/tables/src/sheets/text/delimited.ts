import { CellSpot } from '@haulplan/contracts';
import { parse } from 'csv-parse/sync';
import { type Allowance, LIMITS } from '../../limits';
import { Pacer } from '../../pacer';
import { TableError } from '../../table-error';
import type { Row } from '../sheet';
import type { Lines } from './lines';

/** A quote that is still open after this many lines was not meant as one. */
const MOST_LINES_IN_RECORD = 50;

/** In cells that could have been split in the same time. */
const COST_OF_PARSING = 100;

const SIMPLY_QUOTED = /^ *"([^"]*)" *$/;

/** The cells of a line whose quotes, if it has any, hide no delimiter, quote or line end. */
function splitSimply(line: string, delimiter: string): string[] | undefined {
  const cells = line.split(delimiter);
  if (!line.includes('"')) return cells;
  const unquoted = cells.map((cell) => (cell.includes('"') ? SIMPLY_QUOTED.exec(cell)?.[1] : cell));
  return unquoted.every((cell) => cell !== undefined) ? unquoted : undefined;
}

function parseRecord(lines: string[], first: number, delimiter: string) {
  const options = { delimiter, record_delimiter: '\r', relax_quotes: true, trim: true };
  let record = lines[first];
  for (let next = first + 1; next <= Math.min(lines.length, first + MOST_LINES_IN_RECORD); next++) {
    try {
      return { cells: parse(record, options)[0], next };
    } catch (error) {
      if ((error as { code?: string }).code !== 'CSV_QUOTE_NOT_CLOSED') break;
      record += `\n${lines[next]}`;
    }
  }
  return undefined;
}

/** csv-parse needs ten seconds for a large grid, so it gets only the records that cannot simply be split. */
export async function splitDelimited(
  { texts: lines, gaps }: Lines,
  delimiter: string,
  allowance: Allowance,
  source: CellSpot,
): Promise<Row[]> {
  allowance.spend('cells', countCells(lines, delimiter));
  const rows: Row[] = [];
  const pacer = new Pacer();
  for (let at = 0; at < lines.length;) {
    const number = (rows.at(-1)?.number ?? 0) + gaps[at] + 1;
    const simple = splitSimply(lines[at], delimiter);
    const record = simple ? { cells: simple, next: at + 1 } : parseRecord(lines, at, delimiter);
    if (!record) {
      const detail = 'The quotes in this row do not pair up. Inside quotes, write a quote twice.';
      throw TableError.of({ ...source, row: number }, detail);
    }
    rows.push({ number, cells: record.cells });
    at = record.next;
    if (pacer.isDue(record.cells.length + (simple ? 0 : COST_OF_PARSING))) await pacer.letOthersRun();
  }
  return rows;
}

function countCells(lines: string[], delimiter: string): number {
  let cells = lines.length;
  for (const line of lines) {
    let at = -1;
    while (cells <= LIMITS.cells && (at = line.indexOf(delimiter, at + 1)) >= 0) cells++;
  }
  return cells;
}
