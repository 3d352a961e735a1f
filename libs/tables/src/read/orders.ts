import { disagreementOf, groupBy, named } from '@haulplan/planning';
import { type Block, spotOf } from '../layout/table';
import { clockText } from '../values/clock';
import { weekdayOf } from '../values/dates';
import type { Context } from './context';
import { type Item, requireValues, textIn } from './items';
import { NamedItems } from './named-items';
import { reject } from './read-cells';
import { readTable, tableFor } from './read-table';
import { respell } from './references';
import type { Entry } from './stored-lists';
import { addressIn, type Fields, measuresIn, picked, skillsIn, windowsIn } from './terms';

export interface OrderBook {
  /** One for each row. Those that share an id are the lines of one order. */
  orders: Entry[];
  /** Those that the rows give coordinates for. */
  customers: Entry[];
}

const ORDER = [
  'id',
  'customer',
  'quantity',
  'priority',
  'type',
  'product',
  'serviceMinutes',
  'depot',
  'truck',
  'splittable',
  'notes',
];

/** How many of an order's earlier kinds a row is compared with, so that a column of one value stays quick. */
const MOST_KINDS = 50;

function windowsOf(context: Context, order: Item): Fields[] | undefined {
  const { date } = context;
  const given = windowsIn(order);
  const windows = given?.filter(
    ({ days }) => !days || (date !== undefined && days.includes(weekdayOf(date))),
  );
  if (windows?.length !== 0) return windows?.map(({ from, to }) => ({ from, to }));
  const [{ table, line }] = order.origins;
  reject(
    context,
    table,
    line,
    'window',
    'This gives the order no time on its day. Write it like 08:00-12:00.',
  );
  return undefined;
}

function termsOf(context: Context, order: Item): Fields {
  const { readyAt } = order.values;
  return picked(order, ORDER, {
    measures: measuresIn(order),
    windows: windowsOf(context, order),
    readyAt: typeof readyAt === 'number' ? clockText(readyAt) : undefined,
    requires: skillsIn(order, 'requires'),
  });
}

/** Rows that share an id but differ in their customer or their terms cannot travel as one, so each kind gets its own. */
function separateOrders({ findings }: Context, orders: Entry[]): void {
  const byId = groupBy(orders, ({ fields }) => fields.id as string | undefined);
  const parted: Entry[] = [];
  const doubled: Entry[] = [];
  for (const [id, rows] of byId) {
    if (id === undefined || rows.length === 1) continue;
    if (new Set(rows.map(({ origins }) => JSON.stringify(origins[0].line.cells))).size < rows.length)
      doubled.push(rows[0]);
    const kinds = new Map<unknown, Fields[]>();
    let suffix = 0;
    for (const row of rows) {
      const { id: _, ...terms } = row.fields;
      // An empty type is a delivery, and must not take on the pickup of another line.
      terms.type ??= 'delivery';
      const own = kinds.get(terms.customer) ?? [];
      let kind = own.slice(-MOST_KINDS).find((each) => !disagreementOf(each, terms));
      if (!kind) {
        do suffix++;
        while (suffix > 1 && byId.has(`${id}/${suffix}`));
        own.push((kind = { id: suffix > 1 ? `${id}/${suffix}` : id }));
        kinds.set(terms.customer, own);
      }
      row.fields.id = Object.assign(kind, terms).id;
    }
    if (suffix > 1) parted.push(rows[0]);
  }
  const warn = (rows: Entry[], sentence: (subject: string, first: string) => string) => {
    if (rows.length === 0) return;
    const { table } = rows[0].origins[0];
    const ids = rows.map((row) => textIn(row, 'id') ?? '');
    findings.warn(spotOf(table, undefined, table.fields.get('id')), sentence(named('order', ids), ids[0]));
  };
  warn(
    parted,
    (which, first) =>
      `The rows of ${which} differ in their customer, times or other terms. They became separate orders, with ids such as "${first}/2".`,
  );
  warn(doubled, (which) => `The same row is there more than once for ${which}, and each was counted.`);
}

function customersIn(context: Context, orders: Item[]): Entry[] {
  const places = new NamedItems('customer', context.findings);
  const located = orders.filter((order) => {
    const { lat, lon, customer } = order.values;
    const [{ table, line }] = order.origins;
    if ((lat === undefined) !== (lon === undefined))
      reject(
        context,
        table,
        line,
        lat === undefined ? 'lon' : 'lat',
        'Give both a latitude and a longitude.',
      );
    return lat !== undefined && lon !== undefined && customer !== undefined;
  });
  return [...groupBy(located, (order) => textIn(order, 'customer') ?? '')].map(([id, rows]) => {
    const [first, ...others] = rows.map(({ values, origins }): Item => ({
      values: { ...values, id },
      origins: [...origins],
    }));
    // One id at two places would send goods to the wrong door.
    const isNew = context.known.customer?.idOf(id) === undefined;
    for (const row of isNew ? others : []) places.merge(first, row, ['lat', 'lon']);
    const fields = picked(first, ['id', 'name', 'lat', 'lon', 'phone'], { address: addressIn(first) });
    return { ...first, fields };
  });
}

export function readOrders(context: Context, list: Block): OrderBook {
  const items = readTable(context, tableFor(context, list, 'orders'), ['quantity']);
  requireValues(context, items, ['quantity']);
  const located = new Set(
    items.filter(({ values }) => values.lat !== undefined).map(({ values }) => values.customer),
  );
  respell(context, items, 'customer', ({ values }) => located.has(values.customer));
  respell(context, items, 'depot');
  respell(context, items, 'truck');
  const orders = items.map((item) => ({ ...item, fields: termsOf(context, item) }));
  separateOrders(context, orders);
  return { orders, customers: customersIn(context, items) };
}
