// A backup is gzipped lines. The first is a Heading in JSON. Each table follows as a Section in JSON, its rows
// in PostgreSQL's COPY text format, and END_OF_ROWS. Tables come after those that they refer to.
import { escapeIdentifier } from 'pg';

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
