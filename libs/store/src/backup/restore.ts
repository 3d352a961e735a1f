import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { messageOf, SetupError } from '@haulplan/config';
import { type Client, escapeIdentifier } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import type { Session } from '../connection/session';
import {
  apply,
  lockMigrations,
  type Migration,
  pendingAmong,
  readMigrations,
  type Waiting,
} from '../migrate';
import { BACKUP_FORMAT, END_OF_ROWS, type Heading, type Section, targetOf } from './format';
import { tablesToBackUp } from './tables';

const NEWLINE = 10;
const END_LINE = Buffer.from(`${END_OF_ROWS}\n`);

type Lines = AsyncGenerator<Buffer, undefined>;

async function* linesOf(file: string): Lines {
  let begun: Buffer[] = [];
  const unzipped = createGunzip();
  // A fault in either stream ends the loop below with that fault.
  pipeline(createReadStream(file), unzipped).catch(() => undefined);
  for await (const chunk of unzipped as AsyncIterable<Buffer>) {
    let from = 0;
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, from)) {
      yield Buffer.concat([...begun, chunk.subarray(from, end + 1)]);
      begun = [];
      from = end + 1;
    }
    begun.push(chunk.subarray(from));
  }
}

async function nextLine(lines: Lines): Promise<Buffer> {
  const { value } = await lines.next();
  if (!value) throw new Error('the file is cut short');
  return value;
}

async function* rowsOf(lines: Lines): AsyncGenerator<Buffer> {
  for (let line = await nextLine(lines); !line.equals(END_LINE); line = await nextLine(lines)) yield line;
}

async function readHeading(lines: Lines, known: Migration[]): Promise<Heading> {
  const heading = JSON.parse((await nextLine(lines)).toString()) as Partial<Heading>;
  if (heading.haulplanBackup === undefined) throw new Error('the file is not a Haulplan backup');
  if (
    heading.haulplanBackup > BACKUP_FORMAT ||
    heading.migrations?.some((name, at) => name !== known.at(at)?.name)
  ) {
    throw new Error('it was made by a newer Haulplan');
  }
  return heading as Heading;
}

async function requireEmpty(client: Client, tables: string[]): Promise<void> {
  for (const table of tables) {
    const { rowCount } = await client.query(`SELECT FROM ${escapeIdentifier(table)} LIMIT 1`);
    if (rowCount)
      throw new Error(
        `the database holds data already (in ${table}). Restore into a new database or data folder`,
      );
  }
}

/** Loads a backup into an empty database and migrates it, all or nothing. Returns how many plans it holds. */
export async function restore(session: Session, file: string, waiting?: Waiting): Promise<number> {
  const { client } = session;
  const lines = linesOf(file);
  try {
    const known = readMigrations();
    const heading = await readHeading(lines, known);
    const older = known.slice(0, heading.migrations.length);
    const newer = known.slice(heading.migrations.length);
    const tables = await tablesToBackUp(older, client);
    await lockMigrations(session, waiting);
    await client.query('BEGIN; SET LOCAL statement_timeout = 0');
    const pending = await pendingAmong(known, session);
    if (!newer.every((migration) => pending.includes(migration))) {
      throw new Error(
        'the database has a newer schema than the backup. Restore into a new database or data folder',
      );
    }
    for (const migration of older) if (pending.includes(migration)) await apply(migration, session);
    await requireEmpty(client, tables);

    for (let table = 0; table < heading.tables; table++) {
      const section = JSON.parse((await nextLine(lines)).toString()) as Section;
      await pipeline(rowsOf(lines), client.query(copyFrom(`COPY ${targetOf(section)} FROM STDIN`)));
    }
    // Reading to the end is what checks the file's checksum.
    if (!(await lines.next()).done) throw new Error('the file goes on after its last table');
    const { rows } = await client.query<{ count: number }>(
      `SELECT count(*)::int, setval(pg_get_serial_sequence('plans', 'serial'), coalesce(max(serial), 0) + 1, false) FROM plans`,
    );
    for (const migration of newer) await apply(migration, session);
    await client.query('COMMIT');
    await client.query('ANALYZE');
    return rows[0].count;
  } catch (error) {
    throw new SetupError(`Nothing was restored from ${file}: ${messageOf(error)}.`);
  } finally {
    await lines.return(undefined);
  }
}
