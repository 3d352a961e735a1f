import { Prisma, type Transaction } from './database';

const ROWS_PER_STATEMENT = 10_000;

/** A table and its columns' SQL types. These are written in the source, and never come from a user. */
export interface BulkTable {
  name: string;
  /** Keyed by the rows' field names; the columns have the same names in snake case. */
  columns: Record<string, string>;
}

const columnOf = (field: string) => field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

type Row = Record<string, unknown>;

/** Gives a column's value from a row and its position, in place of the row's field of that name. */
export type Computed = Record<string, (row: Row, position: number) => unknown>;

/** JSON's null is SQL's, also in a column that holds JSON. */
const readerOf = (type: string) =>
  type === 'jsonb'
    ? { elements: 'jsonb_array_elements', list: 'jsonb', value: (name: string) => `nullif(${name}, 'null')` }
    : { elements: 'json_array_elements_text', list: 'json', value: (name: string) => `${name}::${type}` };

async function insert(
  tx: Transaction,
  { name, columns }: BulkTable,
  rows: readonly object[],
  onConflict: string,
  computed: Computed = {},
) {
  const { join, raw, sql } = Prisma;
  const fields = Object.keys(columns);
  const readers = fields.map((field) => readerOf(columns[field]));
  const names = fields.map((field) => `"${columnOf(field)}"`);
  const values = raw(readers.map(({ value }, at) => value(names[at])).join(', '));
  for (let from = 0; from < rows.length; from += ROWS_PER_STATEMENT) {
    const some = rows.slice(from, from + ROWS_PER_STATEMENT) as Row[];
    const lists = fields.map((field, at) => {
      const valueOf = field in computed ? computed[field] : (row: Row) => row[field];
      const list = some.map((row, position) => valueOf(row, from + position) ?? null);
      // ROWS FROM pads the shorter lists with nulls.
      const json = at > 0 && list.every((value) => value === null) ? '[]' : JSON.stringify(list);
      return sql`${raw(readers[at].elements)}(${json}::${raw(readers[at].list)})`;
    });
    await tx.$executeRaw`
      INSERT INTO ${raw(`${name} (${names.join(', ')})`)}
      SELECT ${values} FROM ROWS FROM (${join(lists)}) AS given (${raw(names.join(', '))}) ${raw(onConflict)}`;
  }
}

/** Sends each column as one JSON list a statement, where `createMany` would bind a parameter for every cell. */
export function insertRows(
  tx: Transaction,
  table: BulkTable,
  rows: readonly object[],
  computed?: Computed,
): Promise<void> {
  return insert(tx, table, rows, '', computed);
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
