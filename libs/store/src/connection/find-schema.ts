import { type Client, escapeIdentifier } from 'pg';

const FIRST_MIGRATION = '20261221000000_initial';

export interface Home {
  schema: string;
  /** Whether Haulplan's tables are there already. */
  isInstalled: boolean;
}

/** Other programs that use Prisma have a ledger of the same name. */
async function holdsHaulplan(client: Client, schema: string): Promise<boolean> {
  const ledger = await client.query(
    `SELECT FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
     WHERE nspname = $1 AND relname = '_prisma_migrations'
       AND has_schema_privilege(relnamespace, 'USAGE') AND has_table_privilege(pg_class.oid, 'SELECT')`,
    [schema],
  );
  if (ledger.rowCount === 0) return false;
  const sql = `SELECT FROM ${escapeIdentifier(schema)}._prisma_migrations WHERE migration_name = $1`;
  return (await client.query(sql, [FIRST_MIGRATION])).rowCount !== 0;
}

/** Tables in `public` win over an empty schema, because release 0.1.0 put them there whatever the URL said. */
export async function findSchema(client: Client, named: string | undefined): Promise<Home> {
  const { rows } = await client.query<{ path: string[] }>('SELECT current_schemas(false)::text[] AS path');
  const candidates = [...(named === undefined ? rows[0].path : [named]), 'public'];
  for (const schema of candidates)
    if (await holdsHaulplan(client, schema)) return { schema, isInstalled: true };
  return { schema: candidates[0], isInstalled: false };
}
