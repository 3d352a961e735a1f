import { type Client, DatabaseError } from 'pg';
import type { Migration } from '../migrate';
import type { Section } from './format';

/** A cache of roads, and the installation's id: a copy must not share its jobs. */
const LEFT_OUT = ['road_legs', 'installation'];

/** A replica, and a role without the TEMPORARY privilege. */
const NO_TEMPORARY_TABLES = ['0A000', '25006', '42501'];

const TABLE_STATEMENT =
  /^(CREATE|DROP|ALTER) TABLE (?:IF (?:NOT )?EXISTS )?"?(\w+)"?(?: RENAME TO "?(\w+))?/gim;

/** For a database that cannot be asked. A test holds this to the database's answer. */
function tablesNamedIn(migrations: Migration[]): string[] {
  const tables = new Set<string>();
  for (const match of migrations.flatMap(({ sql }) => [...sql.matchAll(TABLE_STATEMENT)])) {
    const verb = match[1].toUpperCase();
    const renamed = match.at(3);
    if (verb === 'DROP' || renamed) tables.delete(match[2]);
    if (verb === 'CREATE' || renamed) tables.add(renamed ?? match[2]);
  }
  return [...tables].sort();
}

/**
 * The database may hold the tables of other programs too. To tell ours from those, it runs the migrations
 * in the session's empty temporary schema, and undoes that. Call it outside a transaction.
 */
export async function tablesMadeBy(migrations: Migration[], client: Client): Promise<string[]> {
  try {
    await client.query('BEGIN READ WRITE; SET LOCAL search_path = pg_temp');
    for (const { sql } of migrations) await client.query(sql);
    const { rows } = await client.query<{ name: string }>(
      `SELECT relname AS name FROM pg_class WHERE relnamespace = pg_my_temp_schema() AND relkind = 'r' ORDER BY relname`,
    );
    return rows.map(({ name }) => name);
  } catch (error) {
    if (error instanceof DatabaseError && NO_TEMPORARY_TABLES.includes(error.code ?? ''))
      return tablesNamedIn(migrations);
    throw error;
  } finally {
    await client.query('ROLLBACK');
  }
}

export async function tablesToBackUp(migrations: Migration[], client: Client): Promise<string[]> {
  return (await tablesMadeBy(migrations, client)).filter((table) => !LEFT_OUT.includes(table));
}

/** Each table comes after those that it refers to. It fails if the database lacks one. */
export async function sectionsOf(tables: string[], client: Client): Promise<Section[]> {
  const { rows } = await client.query<Section & { needs: string[] }>(
    `SELECT name AS table,
       array(SELECT attname::text FROM pg_attribute
             WHERE attrelid = id AND attnum > 0 AND NOT attisdropped AND attgenerated = '' ORDER BY attnum) AS columns,
       array(SELECT relname::text FROM pg_constraint JOIN pg_class ON pg_class.oid = confrelid
             WHERE conrelid = id AND confrelid <> id) AS needs
     FROM (SELECT name, quote_ident(name)::regclass AS id FROM unnest($1::text[]) AS name) AS ours`,
    [tables],
  );
  const ordered = new Map<string, Section>();
  const visit = ({ table, columns, needs }: (typeof rows)[number]) => {
    rows.filter((other) => needs.includes(other.table)).forEach(visit);
    ordered.set(table, { table, columns });
  };
  rows.forEach(visit);
  return [...ordered.values()];
}
