import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, PACKAGE_ROOT, SetupError } from '@haulplan/config';
import { Client } from 'pg';

/** The lock and the table are those of `prisma migrate`, so either tool can follow the other. */
const MIGRATION_LOCK = 72_707_369;
const CREATE_LEDGER = `
  CREATE TABLE _prisma_migrations (
    id VARCHAR(36) PRIMARY KEY NOT NULL,
    checksum VARCHAR(64) NOT NULL,
    finished_at TIMESTAMPTZ,
    migration_name VARCHAR(255) NOT NULL,
    logs TEXT,
    rolled_back_at TIMESTAMPTZ,
    started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
    applied_steps_count INTEGER NOT NULL DEFAULT 0
  )`;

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

/** Takes the migration lock, which is held until the session ends. */
export async function pendingAmong(migrations: Migration[], client: Client): Promise<Migration[]> {
  await client.query('SELECT pg_advisory_lock($1)', [MIGRATION_LOCK]);
  const ledger = await client.query<{ found: boolean }>(
    `SELECT to_regclass('_prisma_migrations') IS NOT NULL AS found`,
  );
  if (!ledger.rows[0].found) await client.query(CREATE_LEDGER);
  const { rows: applied } = await client.query<{ name: string; checksum: string }>(
    `SELECT migration_name AS name, checksum FROM _prisma_migrations
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL`,
  );
  for (const { name, checksum } of applied) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known)
      throw new SetupError(`The database has migration ${name}, from a newer Haulplan or another program.`);
    if (known.checksum !== checksum)
      throw new SetupError(`Migration ${name} was changed after the database applied it.`);
  }
  return migrations.filter(({ name }) => !applied.some((done) => done.name === name));
}

/** Call it inside a transaction. */
export async function apply({ name, sql, checksum }: Migration, client: Client): Promise<void> {
  try {
    await client.query(sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, clock_timestamp(), 1)`,
      [randomUUID(), checksum, name],
    );
  } catch (error) {
    throw new SetupError(`Migration ${name} failed and was undone: ${messageOf(error)}`);
  }
}

export async function connect(databaseUrl: string): Promise<Client> {
  try {
    const client = new Client({ connectionString: databaseUrl, connectionTimeoutMillis: 10_000 });
    // A broken connection also fails the query under way, which is where it is handled.
    client.on('error', () => undefined);
    await client.connect();
    return client;
  } catch (error) {
    throw new SetupError(`PostgreSQL cannot be reached (${messageOf(error)}). Check DATABASE_URL.`);
  }
}

/** Applies the pending migrations and returns their names. Any number of processes may call it at once. */
export async function migrate(databaseUrl: string, folder?: string): Promise<string[]> {
  const client = await connect(databaseUrl);
  try {
    const pending = await pendingAmong(readMigrations(folder), client);
    for (const migration of pending) {
      await client.query('BEGIN');
      await apply(migration, client);
      await client.query('COMMIT');
    }
    return pending.map(({ name }) => name);
  } finally {
    // Ending the session releases the lock, and rolls back a migration that failed.
    await client.end();
  }
}
