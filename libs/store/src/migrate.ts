import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, oneLineOf, PACKAGE_ROOT, SetupError } from '@haulplan/config';
import { type Client, escapeIdentifier } from 'pg';
import type { Session } from './connection/session';
import { isUnavailable } from './database';

/** The lock and the table are those of `prisma migrate`, so either tool can follow the other. */
const MIGRATION_LOCK = 72_707_369;
const LOCK_POLL_MS = 100;
const POLLS_BEFORE_TELLING = 30;
const CREATE_LEDGER = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id VARCHAR(36) PRIMARY KEY NOT NULL,
    checksum VARCHAR(64) NOT NULL,
    finished_at TIMESTAMPTZ,
    migration_name VARCHAR(255) NOT NULL,
    logs TEXT,
    rolled_back_at TIMESTAMPTZ,
    started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
    applied_steps_count INTEGER NOT NULL DEFAULT 0
  )`;

const OWN_SCHEMA = ' Give Haulplan a schema of its own, by adding ?schema=haulplan to DATABASE_URL.';
const ADVICE: Partial<Record<string, string>> = {
  '42P07': OWN_SCHEMA,
  '42710': OWN_SCHEMA,
  '42501': " Run haulplan migrate once as the role that owns Haulplan's tables.",
};

export interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

export function readMigrations(folder = join(PACKAGE_ROOT, 'prisma', 'migrations')): Migration[] {
  const names = readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? [entry.name] : [],
  );
  return names.sort().map((name) => {
    const sql = readFileSync(join(folder, name, 'migration.sql'), 'utf8');
    return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
  });
}

export interface Waiting {
  signal?: AbortSignal;
  tell?: (message: string) => void;
}

/** The lock is held until the session ends. There is no time limit, because a migration may take long. */
export async function lockMigrations({ client }: Session, { signal, tell }: Waiting = {}): Promise<void> {
  for (let polls = 1; ; polls++) {
    const { rows } = await client.query<{ locked: boolean; holder: number | null }>(
      `SELECT pg_try_advisory_lock($1::int) AS locked,
         (SELECT min(pid) FROM pg_locks JOIN pg_database ON oid = database
          WHERE locktype = 'advisory' AND objid = $1::oid AND granted AND datname = current_database()) AS holder`,
      [MIGRATION_LOCK],
    );
    const { locked, holder } = rows[0];
    if (locked) return;
    if (polls === POLLS_BEFORE_TELLING)
      tell?.(
        `Waiting for another migration of this database. If none is under way, a pooler has kept its lock: run SELECT pg_terminate_backend(${String(holder)});`,
      );
    await sleep(LOCK_POLL_MS, undefined, { signal });
  }
}

/** Changes nothing. */
export async function pendingAmong(
  migrations: Migration[],
  { client, isInstalled }: Session,
): Promise<Migration[]> {
  // A catalog query, since the session may have cached that there is no such table.
  const ledger = await client.query(
    `SELECT FROM pg_tables WHERE schemaname = current_schema() AND tablename = '_prisma_migrations'`,
  );
  if (ledger.rowCount === 0) return migrations;
  const { rows: applied } = await client.query<{ name: string; checksum: string }>(
    `SELECT migration_name AS name, checksum FROM _prisma_migrations
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL`,
  );
  for (const { name, checksum } of applied) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known)
      throw new SetupError(
        isInstalled
          ? `The database has migration ${name}, from a newer Haulplan or another program. Run the version that made it.`
          : `The database has another program's migration ${name}.${OWN_SCHEMA}`,
      );
    if (known.checksum !== checksum)
      throw new SetupError(
        `Migration ${name} was changed after the database applied it. Install Haulplan again.`,
      );
  }
  return migrations.filter(({ name }) => !applied.some((done) => done.name === name));
}

/** `CREATE SCHEMA IF NOT EXISTS` asks for the right to create one even if it exists. */
async function createSchemaIfMissing(client: Client, schema: string): Promise<void> {
  const { rowCount } = await client.query('SELECT FROM pg_namespace WHERE nspname = $1', [schema]);
  if (rowCount === 0) await client.query(`CREATE SCHEMA ${escapeIdentifier(schema)}`);
}

/** Call it inside a transaction, with the lock. */
export async function apply({ name, sql, checksum }: Migration, { client, schema }: Session): Promise<void> {
  try {
    await createSchemaIfMissing(client, schema);
    await client.query(CREATE_LEDGER);
    await client.query(sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, clock_timestamp(), 1)`,
      [randomUUID(), checksum, name],
    );
  } catch (error) {
    if (isUnavailable(error)) throw error;
    const advice = ADVICE[String(codeOf(error))] ?? '';
    throw new SetupError(`Migration ${name} failed and was undone: ${oneLineOf(error)}.${advice}`);
  }
}

/** Applies the pending migrations and returns their names. Any number of processes may call it at once. */
export async function migrate(session: Session, waiting?: Waiting): Promise<string[]> {
  const migrations = readMigrations();
  if ((await pendingAmong(migrations, session)).length === 0) return [];
  await lockMigrations(session, waiting);
  const pending = await pendingAmong(migrations, session);
  for (const migration of pending) {
    // A limit that was meant for requests must not cut short the upgrade of a large database.
    await session.client.query('BEGIN; SET LOCAL statement_timeout = 0');
    await apply(migration, session);
    await session.client.query('COMMIT');
  }
  return pending.map(({ name }) => name);
}
