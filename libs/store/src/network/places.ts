import type { BulkTable } from '../bulk';

export type {
  Customer as StoredCustomer,
  Depot as StoredDepot,
  Truck as StoredTruck,
} from '../generated/client';

export const PLACE_COLUMNS = { name: 'text', lat: 'float8', lon: 'float8' };

export const DEPOTS: BulkTable = {
  name: 'depots',
  columns: { id: 'text', ...PLACE_COLUMNS, supply: 'float8' },
};

export const CUSTOMERS: BulkTable = {
  name: 'customers',
  columns: { id: 'text', ...PLACE_COLUMNS, demand: 'float8', priority: 'int' },
};

export const TRUCKS: BulkTable = {
  name: 'trucks',
  columns: { id: 'text', name: 'text', depot: 'text', capacity: 'float8', tripsPerDay: 'int' },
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
