import type { BulkTable } from '../bulk';

export const PLACE_COLUMNS = { name: 'text', lat: 'float8', lon: 'float8' };

export const DEPOTS: BulkTable = {
  name: 'depots',
  columns: { id: 'text', ...PLACE_COLUMNS, supply: 'float8', terms: 'jsonb' },
};

export const CUSTOMERS: BulkTable = {
  name: 'customers',
  columns: { id: 'text', ...PLACE_COLUMNS, demand: 'float8', priority: 'int', terms: 'jsonb' },
};

export const TRUCKS: BulkTable = {
  name: 'trucks',
  columns: {
    id: 'text',
    name: 'text',
    depot: 'text',
    capacity: 'float8',
    tripsPerDay: 'int',
    terms: 'jsonb',
  },
};

type WithoutNulls<Row> = {
  [Field in keyof Row]: null extends Row[Field] ? NonNullable<Row[Field]> | undefined : Row[Field];
};

/** The database says null where a problem leaves a field out. */
export function withoutNulls<Row extends object>(row: Row): WithoutNulls<Row> {
  const kept: Record<string, unknown> = {};
  for (const field in row) if (row[field] !== null) kept[field] = row[field];
  return kept as WithoutNulls<Row>;
}

/** The row of an item. Its fields that have no column of their own go into `terms`. */
export function withTermsApart<Item extends object>(item: Item, { columns }: BulkTable): Item {
  if (!('terms' in columns)) return item;
  const fields = Object.entries(item);
  const terms = Object.fromEntries(fields.filter(([field]) => !(field in columns)));
  return { ...Object.fromEntries(fields.filter(([field]) => field in columns)), terms } as Item;
}

export function withTerms<Row extends object>({
  terms,
  ...row
}: Row & { terms?: unknown }): Omit<Row, 'terms'> {
  return { ...row, ...(terms as object | undefined) };
}
