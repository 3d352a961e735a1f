import { PassingError, SetupError } from '@haulplan/config';
import { escapeIdentifier } from 'pg';
import { schemaNamedIn } from './address';
import type { Session } from './session';

const OLDEST_MAJOR = 13;
/** SQL_ASCII converts nothing, so it keeps UTF-8 as it is. */
const WHOLE_ENCODINGS = ['UTF8', 'SQL_ASCII'];

export interface ServerFacts {
  version: string;
  database: string;
  role: string;
  encoding: string;
  /** How many connections the role may have to this database. */
  connections: number;
  isReplica: boolean;
  isReadOnly: boolean;
  hasSchema: boolean;
  mayCreateSchemas: boolean;
  mayCreateTables: boolean;
}

export async function factsOf({ client, schema }: Session): Promise<ServerFacts> {
  const { rows } = await client.query<ServerFacts>(
    `SELECT split_part(current_setting('server_version'), ' ', 1) AS version, datname AS database, rolname AS role,
       current_setting('server_encoding') AS encoding,
       least(current_setting('max_connections')::int,
         CASE WHEN NOT rolsuper THEN least(nullif(rolconnlimit, -1), nullif(datconnlimit, -1)) END) AS connections,
       pg_is_in_recovery() AS "isReplica", current_setting('transaction_read_only')::boolean AS "isReadOnly",
       nspname IS NOT NULL AS "hasSchema", has_database_privilege(datname, 'CREATE') AS "mayCreateSchemas",
       coalesce(has_schema_privilege(pg_namespace.oid, 'CREATE') AND has_schema_privilege(pg_namespace.oid, 'USAGE'), false) AS "mayCreateTables"
     FROM pg_database JOIN pg_roles ON rolname = current_user LEFT JOIN pg_namespace ON nspname = $1
     WHERE datname = current_database()`,
    [schema],
  );
  return rows[0];
}

const narrowEncoding = ({ database, encoding }: ServerFacts) =>
  WHOLE_ENCODINGS.includes(encoding)
    ? undefined
    : `The database "${database}" has the encoding ${encoding}, which cannot hold every name. Make one with CREATE DATABASE … ENCODING 'UTF8' TEMPLATE template0`;

function requireWritable({ version, isReplica, isReadOnly }: ServerFacts): void {
  if (parseInt(version) < OLDEST_MAJOR)
    throw new SetupError(`PostgreSQL ${version} is too old. Use version ${OLDEST_MAJOR} or later.`);
  if (isReplica) throw new PassingError("PostgreSQL is a read-only replica. Use the primary's address.");
  if (isReadOnly)
    throw new SetupError(
      'PostgreSQL is read-only for this role. Turn off its default_transaction_read_only.',
    );
}

function requireRoomForTables(facts: ServerFacts, schema: string): void {
  const role = escapeIdentifier(facts.role);
  const name = escapeIdentifier(schema);
  if (!facts.hasSchema && !facts.mayCreateSchemas)
    throw new SetupError(
      `The role ${role} may not create the schema ${name}. Have the database's owner run: CREATE SCHEMA ${name} AUTHORIZATION ${role};`,
    );
  if (facts.hasSchema && !facts.mayCreateTables)
    throw new SetupError(
      `The role ${role} may not create tables in the schema ${name}. Have its owner run: GRANT USAGE, CREATE ON SCHEMA ${name} TO ${role};`,
    );
}

/** Refuses a server that Haulplan cannot work on, and changes nothing. Returns warnings. */
export function checkServer(session: Session, facts: ServerFacts): string[] {
  const { schema, isInstalled, urls } = session;
  requireWritable(facts);
  const narrow = narrowEncoding(facts);
  if (!isInstalled) {
    if (narrow) throw new SetupError(`${narrow}.`);
    requireRoomForTables(facts, schema);
  }
  const named = schemaNamedIn(urls) ?? schema;
  return [
    narrow && `${narrow}, and move to it with haulplan backup and haulplan restore.`,
    named !== schema &&
      `DATABASE_URL names the schema "${named}", but Haulplan's tables are in "${schema}", and it uses those. Take ?schema= out, or use another database for a second installation.`,
  ].filter((warning) => typeof warning === 'string');
}
