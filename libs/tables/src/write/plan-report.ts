import { limitOf, type Problem, type SolvedPlan, sumOf } from '@haulplan/planning';
import type { SheetDetails } from './stop-details';

/** A plan as people read it. An assignment's crews stand as depots, and its tasks as customers. */
export interface PlanReport extends Omit<SolvedPlan, 'trace'>, SheetDetails {
  kind: Problem['kind'];
  id?: string;
  label?: string | null;
  date?: string | null;
}

export type Entry = string | number | null;

/** One of a plan's lists, laid out once for both the workbook and the terminal. */
export interface ReportTable {
  title: string;
  headings: string[];
  rows: Entry[][];
  total?: Entry[];
}

type Columns<Item> = Record<string, (item: Item) => Entry>;

/** Columns that no row fills, such as names where nobody gave any, are left out. */
export function reportTable<Item>(
  title: string,
  items: Item[],
  columns: Columns<Item>,
  totals?: Record<string, Entry>,
): ReportTable {
  const used = Object.entries(columns).filter(
    ([, entryOf]) => items.length === 0 || items.some((item) => entryOf(item) !== null),
  );
  return {
    title,
    headings: used.map(([heading]) => heading),
    rows: items.map((item) => used.map(([, entryOf]) => entryOf(item))),
    total: totals && used.map(([heading], at) => (at === 0 ? 'Total' : (totals[heading] ?? null))),
  };
}

export function namesOf(places: { id: string; name: string | null }[]): (id: string) => string | null {
  const names = new Map(places.map(({ id, name }) => [id, name]));
  return (id) => names.get(id) ?? null;
}

export function shipmentsTable({ kind, shipments, depots, customers, result }: PlanReport): ReportTable {
  const depotName = namesOf(depots);
  const customerName = namesOf(customers);
  const from = kind === 'assignment' ? 'Crew' : 'Depot';
  const to = kind === 'assignment' ? 'Task' : 'Customer';
  const ends: Columns<(typeof shipments)[number]> = {
    [from]: ({ depot }) => depot,
    [`${from} name`]: ({ depot }) => depotName(depot),
    [to]: ({ customer }) => customer,
    [`${to} name`]: ({ customer }) => customerName(customer),
  };
  const amounts: typeof ends = {
    Quantity: ({ quantity }) => quantity,
    'Unit cost': ({ unitCost }) => unitCost,
  };
  return reportTable(
    kind === 'assignment' ? 'Assignments' : 'Shipments',
    shipments,
    { ...ends, ...(kind !== 'assignment' && amounts), Cost: ({ cost }) => Number(cost) },
    { Quantity: result.served, Cost: Number(result.totalCost) },
  );
}

export function shortfallsTable({ kind, shortfalls, customers }: PlanReport): ReportTable {
  const nameOf = namesOf(customers);
  return reportTable('Shortfalls', shortfalls, {
    ...(kind === 'routing' && { Order: ({ order }: (typeof shortfalls)[number]) => order ?? null }),
    [kind === 'assignment' ? 'Task' : 'Customer']: ({ customer }: (typeof shortfalls)[number]) => customer,
    Name: ({ customer }) => nameOf(customer),
    [kind === 'assignment' ? 'Crews needed' : 'Demand']: ({ demand }: (typeof shortfalls)[number]) => demand,
    Unmet: ({ unmet }) => unmet,
    Why: ({ message }) => message,
  });
}

export function depotsTable({ kind, depots }: PlanReport): ReportTable {
  const noun = kind === 'assignment' ? 'Crew' : 'Depot';
  const has = kind === 'assignment' ? 'Capacity' : 'Supply';
  const used = kind === 'assignment' ? 'Assigned' : 'Shipped';
  const sum = (field: 'supply' | 'shipped' | 'unused') => sumOf(depots.map((depot) => depot[field]));
  const columns: Columns<(typeof depots)[number]> = {
    [noun]: ({ id }) => id,
    Name: ({ name }) => name,
    [has]: ({ supply }) => supply,
    [used]: ({ shipped }) => shipped,
    Unused: ({ unused }) => unused,
    Price: ({ price }) => price,
    'Limited by': (depot) => (kind === 'assignment' ? null : limitOf(depot)),
  };
  const routed: typeof columns = {
    Depot: columns.Depot,
    Name: columns.Name,
    Shipped: columns.Shipped,
    Cost: ({ cost }) => Number(cost),
  };
  return reportTable(`${noun}s`, depots, kind === 'routing' ? routed : columns, {
    [has]: sum('supply'),
    [used]: sum('shipped'),
    Unused: sum('unused'),
  });
}
