import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { messageOf, SetupError } from '@haulplan/config';
import type { Client } from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import type { Session } from '../connection/session';
import { lockMigrations, type Migration, pendingAmong, readMigrations, type Waiting } from '../migrate';
import { BACKUP_FORMAT, END_OF_ROWS, type Heading, targetOf } from './format';
import { sectionsOf, tablesToBackUp } from './tables';

async function* contentsOf(
  client: Client,
  applied: Migration[],
  tables: string[],
): AsyncGenerator<string | Buffer> {
  const sections = await sectionsOf(tables, client);
  const heading: Heading = {
    haulplanBackup: BACKUP_FORMAT,
    migrations: applied.map(({ name }) => name),
    tables: sections.length,
  };
  yield `${JSON.stringify(heading)}\n`;
  for (const section of sections) {
    yield `${JSON.stringify(section)}\n`;
    yield* client.query(copyTo(`COPY ${targetOf(section)} TO STDOUT`)) as AsyncIterable<Buffer>;
    yield `${END_OF_ROWS}\n`;
  }
}

/** Writes the database as of one instant, while it stays in use. Returns how many plans it holds. */
export async function backUp(session: Session, file: string, waiting?: Waiting): Promise<number> {
  const { client } = session;
  const draft = `${file}.${process.pid}.partial`;
  try {
    const known = readMigrations();
    await lockMigrations(session, waiting);
    const pending = await pendingAmong(known, session);
    if (pending.length === known.length) throw new Error('the database is empty');
    const applied = known.filter((migration) => !pending.includes(migration));
    const tables = await tablesToBackUp(applied, client);
    await client.query('SELECT pg_advisory_unlock_all(); SET statement_timeout = 0');
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
    const { rows } = await client.query<{ count: number }>('SELECT count(*)::int FROM plans');
    await pipeline(
      contentsOf(client, applied, tables),
      createGzip({ level: 3 }),
      createWriteStream(draft, { mode: 0o600, flush: true }),
    );
    await rename(draft, file);
    return rows[0].count;
  } catch (error) {
    await rm(draft, { force: true });
    throw new SetupError(`No backup was written to ${file}: ${messageOf(error)}`);
  }
}
