import { Prisma, type Transaction } from './database';

const ROWS_PER_STATEMENT = 10_000;

/** A table and its columns' SQL types. These are written in the source, and never come from a user. */
export interface BulkTable {
  name: string;
  /** Keyed by the rows' field names; the columns have the same names in snake case. */
  columns: Record<string, string>;
}

const columnOf = (field: string) => field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

async function insert(
  tx: Transaction,
  { name, columns }: BulkTable,
  rows: readonly object[],
  onConflict: string,
) {
  const fields = Object.keys(columns);
  const into = Prisma.raw(`${name} (${fields.map((field) => `"${columnOf(field)}"`).join(', ')})`);
  const shape = Prisma.raw(fields.map((field) => `"${field}" ${columns[field]}`).join(', '));
  for (let from = 0; from < rows.length; from += ROWS_PER_STATEMENT) {
    const json = JSON.stringify(rows.slice(from, from + ROWS_PER_STATEMENT));
    await tx.$executeRaw`
      INSERT INTO ${into} SELECT * FROM json_to_recordset(${json}::json) AS given (${shape}) ${Prisma.raw(onConflict)}`;
  }
}

/** Sends the rows as one JSON value a statement, where `createMany` would bind a parameter for every cell. */
export function insertRows(tx: Transaction, table: BulkTable, rows: readonly object[]): Promise<void> {
  return insert(tx, table, rows, '');
}

/** Taking row locks in one order keeps two overlapping uploads from deadlocking. */
const byId = (rows: readonly { id: string }[]) => rows.toSorted((a, b) => (a.id < b.id ? -1 : 1));

/** Rows whose id is there already are left as they are. */
export function insertNewRows(
  tx: Transaction,
  table: BulkTable,
  rows: readonly { id: string }[],
): Promise<void> {
  return insert(tx, table, byId(rows), 'ON CONFLICT (id) DO NOTHING');
}

export function upsertRows(
  tx: Transaction,
  table: BulkTable,
  rows: readonly { id: string }[],
): Promise<void> {
  const updates = Object.keys(table.columns).map(
    (field) => `${columnOf(field)} = excluded.${columnOf(field)}`,
  );
  return insert(tx, table, byId(rows), `ON CONFLICT (id) DO UPDATE SET ${updates.join(', ')}`);
}

/** Holds until the transaction ends. For changes that have no single row to lock. */
export async function lockName(tx: Transaction, name: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`;
}
