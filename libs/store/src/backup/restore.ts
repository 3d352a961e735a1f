import { pipeline } from 'node:stream/promises';
import { messageOf, SetupError } from '@haulplan/config';
import { type Client, escapeIdentifier } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import type { Session } from '../connection/session';
import { apply, lockMigrations, pendingAmong, readMigrations, type Waiting } from '../migrate';
import { BackupReader } from './backup-reader';
import { targetOf } from './format';
import { sectionsOf, tablesToBackUp } from './tables';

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
  const backup = new BackupReader(file);
  try {
    const known = readMigrations();
    const heading = await backup.heading(known.map(({ name }) => name));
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

    for await (const section of backup.sections(heading, await sectionsOf(tables, client)))
      await pipeline(backup.rows(), client.query(copyFrom(`COPY ${targetOf(section)} FROM STDIN`)));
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
    await backup.close();
  }
}
