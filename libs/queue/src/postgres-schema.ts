import { codeOf, oneLineOf, SetupError } from '@haulplan/config';
import { LATEST_SCHEMA_VERSION, type PgQueryable, runMigrations } from 'bullmq';
import { type Client, escapeIdentifier } from 'pg';

const OR_REDIS = 'or set REDIS_URL to run the queue on Redis';
const NAME_TAKEN = ['42P07', '42710', '42723'];

/** Outside `public` the queue lives with the tables, so it needs no more rights, and no two installations share it. */
export const queueSchemaBeside = (schema: string): string => (schema === 'public' ? 'bullmq' : schema);

interface Facts {
  role: string;
  encoding: string;
  exists: boolean;
  mayCreate: boolean;
  /** The columns of its table `migration`, which is BullMQ's ledger. */
  ledger: string[];
}

async function factsOf(client: Client, schema: string): Promise<Facts> {
  const { rows } = await client.query<Facts>(
    `SELECT current_user AS role, current_setting('server_encoding') AS encoding, space.oid IS NOT NULL AS exists,
       coalesce(has_schema_privilege(space.oid, 'CREATE') AND has_schema_privilege(space.oid, 'USAGE'),
         has_database_privilege(current_database(), 'CREATE')) AS "mayCreate",
       array(SELECT attname::text FROM pg_attribute JOIN pg_class ON pg_class.oid = attrelid
             WHERE relnamespace = space.oid AND relname = 'migration') AS ledger
     FROM (SELECT) AS one LEFT JOIN pg_namespace AS space ON nspname = $1`,
    [schema],
  );
  return rows[0];
}

async function isUpToDate(client: Client, schema: string): Promise<boolean> {
  const sql = `SELECT FROM ${escapeIdentifier(schema)}.migration WHERE version >= $1`;
  return (await client.query(sql, [LATEST_SCHEMA_VERSION])).rowCount !== 0;
}

const nameTaken = (schema: string, cause: string) =>
  new SetupError(
    `The queue cannot share the schema "${schema}" with another program (${cause}). Give Haulplan a schema of its own, ${OR_REDIS}.`,
  );

/** Changes nothing. Says what the queue's schema lacks, or why it cannot be made. */
export async function checkQueueSchema(
  client: Client,
  schema: string,
): Promise<'nothing' | 'tables' | 'schema'> {
  const { role, encoding, exists, mayCreate, ledger } = await factsOf(client, schema);
  if (!/^[a-z_][\w$]*$/i.test(schema))
    throw new SetupError(
      `The queue cannot use the schema "${schema}". Name it with letters, digits and underscores, ${OR_REDIS}.`,
    );
  if (ledger.length > 0 && !ledger.includes('min_client_version'))
    throw nameTaken(schema, 'it has a table "migration"');
  if (ledger.length > 0 && (await isUpToDate(client, schema))) return 'nothing';
  if (!['UTF8', 'SQL_ASCII'].includes(encoding))
    throw new SetupError(
      `The queue cannot run on a database with the encoding ${encoding}. Move to one in UTF8 with haulplan backup and haulplan restore, ${OR_REDIS}.`,
    );
  if (mayCreate) return exists ? 'tables' : 'schema';
  const name = escapeIdentifier(schema);
  const grant = exists
    ? `GRANT USAGE, CREATE ON SCHEMA ${name} TO ${escapeIdentifier(role)};`
    : `CREATE SCHEMA ${name} AUTHORIZATION ${escapeIdentifier(role)};`;
  throw new SetupError(
    `The role "${role}" may not create the queue's ${exists ? 'tables in the ' : ''}schema ${name}. Have the database's owner run ${grant} ${OR_REDIS}.`,
  );
}

/** Any number of processes may call it at once. */
export async function migrateQueueSchema(client: Client, schema: string): Promise<void> {
  const lacking = await checkQueueSchema(client, schema);
  if (lacking === 'nothing') return;
  // BullMQ's `CREATE SCHEMA IF NOT EXISTS` asks for the right to create one even if it exists.
  const isNeedless = (sql: string) => lacking === 'tables' && sql.startsWith('CREATE SCHEMA');
  const query = (sql: string, values?: unknown[]) => client.query(isNeedless(sql) ? '' : sql, values);
  await runMigrations({ query } as PgQueryable, schema).catch((error: unknown) => {
    throw NAME_TAKEN.includes(String(codeOf(error))) ? nameTaken(schema, oneLineOf(error)) : error;
  });
}
