// A backup is gzipped lines. The first is a Heading in JSON. Each table follows as a Section in JSON, its rows
// in PostgreSQL's COPY text format, and END_OF_ROWS. Tables come after those that they refer to.
import { type Client, escapeIdentifier } from 'pg';
import type { Migration } from '../migrate';

export const BACKUP_FORMAT = 1;
export const END_OF_ROWS = '\\.';

export interface Heading {
  haulplanBackup: number;
  /** The migrations that give the schema which the rows fit. */
  migrations: string[];
  tables: number;
}

export interface Section {
  table: string;
  columns: string[];
}

export const targetOf = ({ table, columns }: Section): string =>
  `${escapeIdentifier(table)} (${columns.map(escapeIdentifier).join(', ')})`;

/** The tables that these migrations made, but for the cache of roads, and the installation's id: a copy must not share its jobs. */
export async function sectionsOf(client: Client, migrations: Migration[]): Promise<Section[]> {
  const names = migrations.flatMap(({ sql }) =>
    [...sql.matchAll(/^CREATE TABLE "(\w+)"/gm)].map(([, name]) => name),
  );
  const { rows } = await client.query<Section & { needs: string[] }>(
    `SELECT relname AS table,
       array(SELECT attname::text FROM pg_attribute WHERE attrelid = t.oid AND attnum > 0 AND NOT attisdropped ORDER BY attnum) AS columns,
       array(SELECT confrelid::regclass::text FROM pg_constraint WHERE conrelid = t.oid AND contype = 'f' AND confrelid <> t.oid) AS needs
     FROM pg_class t WHERE relname = ANY($1) AND relname NOT IN ('installation', 'road_legs') AND pg_table_is_visible(oid) ORDER BY relname`,
    [names],
  );
  const ordered = new Map<string, Section>();
  const visit = ({ table, columns, needs }: (typeof rows)[number]) => {
    rows.filter((other) => needs.includes(other.table)).forEach(visit);
    ordered.set(table, { table, columns });
  };
  rows.forEach(visit);
  return [...ordered.values()];
}
