import { type Day, InputError, mergeLines, type OrderItem, routingOfDay } from '@haulplan/planning';
import type { SheetLayout } from '../layout/detect-layout';
import { hasCoordinates } from '../layout/rank-columns';
import type { Block } from '../layout/table';
import { settingText } from '../options';
import { TableError } from '../table-error';
import { firstSpellings } from '../values/names';
import { chooseOne, nothingFound, reportUnused } from './choose-sheets';
import type { Context } from './context';
import { locateIn, spotOfItem, subjectOf } from './items';
import type { LocatedBody } from './load';
import { readOrders } from './orders';
import { requiredOf, type StoredList } from './read-list';
import { tableFor } from './read-table';
import { remember } from './references';
import { type Entry, fieldsOf, readCustomers, readDepots, readStock, readTrucks } from './stored-lists';
import type { Fields } from './terms';

export const ROUTING_LISTS: StoredList[] = ['depots', 'customers', 'trucks', 'orders', 'stock'];

/** About 100 metres. */
const SAME_PLACE_DEGREES = 0.001;

type Lists = Record<StoredList, Entry[]>;

const isRoutingList = (content: string | undefined): content is StoredList =>
  ROUTING_LISTS.some((kind) => kind === content);

/** Routing lists share many headings, so a file's name counts first. */
function kindOf(context: Context, { list, named, content }: SheetLayout): StoredList | undefined {
  if (!list) return undefined;
  const fits = (kind: StoredList) =>
    requiredOf(kind).every((field) => tableFor(context, list, kind).fields.has(field));
  if (isRoutingList(named) && (fits(named) || !isRoutingList(content) || !fits(content))) {
    return named === 'stock' && hasCoordinates(list) ? 'depots' : named;
  }
  return isRoutingList(content) ? content : undefined;
}

/** Of two lists of customers, one that has quantities and is not named for customers holds the orders. */
function kindsOf(context: Context, layouts: SheetLayout[]): (StoredList | undefined)[] {
  const kinds = layouts.map((layout) => kindOf(context, layout));
  const rivals = layouts.filter((_, at) => kinds[at] === 'customers');
  if (rivals.length !== 2 || kinds.includes('orders')) return kinds;
  const ordering = rivals.filter(
    ({ list, named }) =>
      list && named !== 'customers' && tableFor(context, list, 'orders').fields.has('quantity'),
  );
  const chosen =
    ordering.length > 1 ? ordering.filter(({ list }) => list && !hasCoordinates(list)) : ordering;
  return chosen.length === 1 ? kinds.with(layouts.indexOf(chosen[0]), 'orders') : kinds;
}

/** Trucks and coordinates, and nothing that gives costs. */
export function holdsRouting(context: Context, layouts: SheetLayout[]): boolean {
  const kinds = kindsOf(context, layouts);
  const hasCosts = layouts.some(
    ({ content }, at) => !kinds[at] && (content === 'grid' || content === 'lanes'),
  );
  const isLocated = layouts.some(({ list }) => list && hasCoordinates(list));
  return !hasCosts && isLocated && kinds.includes('trucks');
}

function readLists(context: Context, layouts: SheetLayout[]): Lists {
  const kinds = kindsOf(context, layouts);
  const find = (kind: StoredList) =>
    chooseOne(
      context,
      kind,
      layouts.filter((_, at) => kinds[at] === kind),
    )?.list;
  const missing = (kind: StoredList) =>
    nothingFound(
      layouts,
      `list of ${kind} was`,
      `Routes need depots, customers, trucks and orders. Name its file or its sheet "${kind}".`,
    );
  const need = (kind: StoredList): Block => {
    const list = find(kind);
    if (!list) throw missing(kind);
    return list;
  };
  const [customerList, orderList, stockList] = (['customers', 'orders', 'stock'] as const).map(find);
  const depots = remember(context, 'depot', readDepots(context, need('depots')));
  const listed = remember(context, 'customer', customerList ? readCustomers(context, customerList) : []);
  const trucks = remember(context, 'truck', readTrucks(context, need('trucks')));
  if (!orderList && !listed.some(({ fields }) => 'demand' in fields)) throw missing('orders');
  const { orders = [], customers: brought = [] } = orderList ? readOrders(context, orderList) : {};
  if (!customerList && brought.length === 0) throw missing('customers');
  const byId = new Map(listed.map((customer) => [customer.fields.id, customer]));
  for (const { fields } of brought) {
    const own = byId.get(fields.id)?.fields;
    if (own?.lat === undefined) Object.assign(own ?? {}, { ...fields, ...own });
    else if (
      Math.hypot(Number(own.lat) - Number(fields.lat), Number(own.lon) - Number(fields.lon)) >
      SAME_PLACE_DEGREES
    )
      context.findings.warnOnce(
        orderList?.sheet.source ?? {},
        `It gives other coordinates for customer "${String(fields.id)}" than the list of customers, whose own were kept.`,
      );
  }
  const customers = [...listed, ...brought.filter(({ fields }) => !byId.has(fields.id))];
  return { depots, customers, trucks, orders, stock: stockList ? readStock(context, stockList) : [] };
}

/** A product or a skill is the same in any letter case. */
function unifySpellings({ depots, stock, trucks, customers, orders }: Lists): void {
  const spelled = firstSpellings();
  for (const fields of fieldsOf([...depots, ...stock, ...trucks, ...customers, ...orders])) {
    if (fields.stock)
      fields.stock = Object.fromEntries(
        Object.entries(fields.stock).map(([name, amount]) => [spelled(name), amount]),
      );
    if (typeof fields.product === 'string') fields.product = spelled(fields.product);
    for (const list of ['skills', 'requires'])
      if (fields[list]) fields[list] = (fields[list] as string[]).map(spelled);
  }
}

function requireCoordinates({ findings }: Context, { depots, customers, orders }: Lists): void {
  const visited = new Set(orders.map(({ fields }) => fields.customer));
  const stops = customers.filter(({ fields }) =>
    orders.length > 0 ? visited.has(fields.id) : Number(fields.demand) > 0,
  );
  for (const place of [...depots, ...stops].filter(({ fields }) => (fields.lat ?? fields.lon) === undefined))
    findings.fault(
      spotOfItem(place, 'lat'),
      `${subjectOf(place)} has no latitude and longitude, which routes need.`,
    );
}

/** A plan names each order, so one with no id is called after its row. */
function nameOrders(orders: Entry[]): void {
  const taken = new Set(orders.map(({ fields }) => fields.id));
  for (const { fields, origins } of orders.filter((order) => order.fields.id === undefined)) {
    let id = `row ${origins[0].line.number}`;
    while (taken.has(id)) id += "'";
    fields.id = id;
  }
}

function problemOf(context: Context, lists: Lists): Fields {
  const { depots, customers, trucks, orders, stock } = lists;
  const day = {
    depots: fieldsOf(depots),
    customers: fieldsOf(customers),
    trucks: fieldsOf(trucks),
    orders: mergeLines(fieldsOf(orders) as OrderItem[]),
    stock: fieldsOf(stock),
    outages: [],
  };
  try {
    const { problem, warnings } = routingOfDay(day as unknown as Day, context.date, undefined);
    for (const warning of warnings) context.findings.warn({}, warning);
    // As JSON, it loses the fields that have no value.
    return JSON.parse(JSON.stringify(problem)) as Fields;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const lacksDate = error.faults[0].pointer === '/date';
    throw TableError.of(
      {},
      `${error.message}${lacksDate ? ` Give it, as in ${settingText(context.options, 'date', '2027-03-01')}.` : ''}`,
    );
  }
}

/** Reads a routing problem from lists of depots, customers, trucks, orders and perhaps stock. */
export function readRouting(layouts: SheetLayout[], context: Context): LocatedBody<Fields> {
  context.purpose = 'routes';
  const lists = readLists(context, layouts);
  reportUnused(context, layouts, 'depots, customers, trucks, orders or stock');
  requireCoordinates(context, lists);
  unifySpellings(lists);
  nameOrders(lists.orders);
  for (const order of lists.orders.filter(({ fields }) => Number(fields.quantity) < 0))
    context.findings.fault(spotOfItem(order, 'quantity'), 'An order cannot be negative.');
  const body = context.findings.faults.length > 0 ? { orders: [] } : problemOf(context, lists);
  return {
    body,
    locate([part, position, ...path]) {
      if (!isRoutingList(part)) return undefined;
      const id = (body as Partial<Record<string, Partial<Fields[]>>>)[part]?.[Number(position)]?.id;
      const entries = part === 'orders' && lists.orders.length === 0 ? lists.customers : lists[part];
      return locateIn(entries, [String(entries.findIndex(({ fields }) => fields.id === id)), ...path]);
    },
  };
}
