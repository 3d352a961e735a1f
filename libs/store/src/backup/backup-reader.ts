import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { codeOf, messageOf } from '@haulplan/config';
import { BACKUP_FORMAT, END_OF_ROWS, type Heading, type Section } from './format';

const NEWLINE = 10;
const BACKSLASH = 92;
const END_LINE = Buffer.from(`${END_OF_ROWS}\n`);
/** PostgreSQL neither writes nor reads a longer one. */
const LONGEST_LINE = 2 ** 30;
const LONGEST_HEADING = 2 ** 20;
const NO_BACKUP = 'the file is not a Haulplan backup';

async function* chunksOf(file: string): AsyncGenerator<Buffer> {
  const unzipped = createGunzip();
  // A fault in either stream ends the reading below with that fault.
  pipeline(createReadStream(file), unzipped).catch(() => undefined);
  try {
    yield* unzipped as AsyncIterable<Buffer>;
  } catch (error) {
    if (codeOf(error) === 'Z_BUF_ERROR') throw new Error('the file is cut short');
    if (codeOf(error) !== 'Z_DATA_ERROR') throw error;
    throw new Error(`${NO_BACKUP}, or it is damaged or was unpacked (${messageOf(error)})`);
  }
}

async function* linesOf(file: string): AsyncGenerator<Buffer, undefined> {
  let begun: Buffer[] = [];
  let length = 0;
  for await (const chunk of chunksOf(file)) {
    let from = 0;
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, from)) {
      yield Buffer.concat([...begun, chunk.subarray(from, end + 1)]);
      begun = [];
      length = 0;
      from = end + 1;
    }
    begun.push(chunk.subarray(from));
    length += chunk.length - from;
    if (length > LONGEST_LINE) throw new Error(NO_BACKUP);
  }
  if (length > 0) yield Buffer.concat(begun);
}

function fieldsIn(line: Buffer): Partial<Record<string, unknown>> {
  try {
    const value: unknown = line.length > LONGEST_HEADING ? null : JSON.parse(line.toString());
    return typeof value === 'object' && !Array.isArray(value) ? { ...value } : {};
  } catch {
    return {};
  }
}

const isNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.length > 0 && value.every((name) => typeof name === 'string');

/** Before version 18, PostgreSQL takes this mark for the end even inside a line, and drops the other rows in silence. */
function hasEndMark(row: Buffer): boolean {
  for (let at = row.indexOf(END_OF_ROWS); at >= 0; at = row.indexOf(END_OF_ROWS, at + 1)) {
    let backslashes = 1;
    while (row[at - backslashes] === BACKSLASH) backslashes++;
    if (backslashes % 2 === 1) return true;
  }
  return false;
}

/** Reads a backup from its start to its end, and refuses one that `backUp` could not have written. */
export class BackupReader {
  private readonly lines: ReturnType<typeof linesOf>;
  private lineNumber = 0;

  constructor(file: string) {
    this.lines = linesOf(file);
  }

  /** `known` are the names of this version's migrations. */
  async heading(known: string[]): Promise<Heading> {
    const { haulplanBackup, migrations, tables } = fieldsIn(await this.nextLine());
    if (typeof haulplanBackup !== 'number') throw new Error(NO_BACKUP);
    if (
      haulplanBackup > BACKUP_FORMAT ||
      (isNames(migrations) && migrations.some((name, at) => name !== known[at]))
    )
      throw new Error('it was made by a newer Haulplan');
    if (haulplanBackup !== BACKUP_FORMAT || !isNames(migrations) || typeof tables !== 'number')
      throw this.damage('is not a whole heading');
    return { haulplanBackup, migrations, tables };
  }

  /** The file must have each of the `expected` once, and no other. Read each one's rows before the next. */
  async *sections({ tables }: Heading, expected: Section[]): AsyncGenerator<Section> {
    if (tables !== expected.length) throw this.damage(`counts ${tables} tables, and not ${expected.length}`);
    const left = new Map(expected.map(({ table, columns }) => [table, columns]));
    while (left.size > 0) {
      const { table, columns } = fieldsIn(await this.nextLine());
      const ours = typeof table === 'string' && left.get(table);
      if (!ours) throw this.damage("should start another of Haulplan's tables");
      if (!isNames(columns) || columns.some((column) => !ours.includes(column)))
        throw this.damage(`does not name the columns of ${table}`);
      left.delete(table);
      yield { table, columns };
    }
    // Reading to the end is what checks the file's checksum.
    if (!(await this.lines.next()).done) throw new Error('the file goes on after its last table');
  }

  async *rows(): AsyncGenerator<Buffer> {
    for (let line = await this.nextLine(); !line.equals(END_LINE); line = await this.nextLine()) {
      if (hasEndMark(line)) throw this.damage('has an end mark inside a row');
      yield line;
    }
  }

  async close(): Promise<void> {
    await this.lines.return(undefined);
  }

  private async nextLine(): Promise<Buffer> {
    const { value } = await this.lines.next();
    if (!value) throw new Error('the file is cut short');
    this.lineNumber++;
    return value;
  }

  private damage(what: string): Error {
    return new Error(`the file is damaged: its line ${this.lineNumber} ${what}`);
  }
}
