import type { Content, SheetLayout } from '../layout/detect-layout';
import { hasAmounts } from '../layout/find-grid';
import { partyOf } from '../layout/headings';
import { SCHEMAS } from '../layout/schemas';
import type { Block } from '../layout/table';
import type { InputFile } from '../options';
import { chooseOne, nothingFound, reportUnused } from './choose-sheets';
import type { Context } from './context';
import { locateIn } from './items';
import { load, type Loaded, type StoredOptions } from './load';
import { type OrderBook, readOrders } from './orders';
import { tableFor } from './read-table';
import { type Entry, fieldsOf, readCustomers, readDepots, readStock, readTrucks } from './stored-lists';
import type { Fields } from './terms';

export type StoredList = 'depots' | 'customers' | 'trucks' | 'orders' | 'stock';

export interface ListBody {
  items: Fields[];
  /** With orders: the customers that they give coordinates for. */
  customers?: Fields[];
}

export interface ListOptions extends StoredOptions<ListBody> {
  /** Left out, the list is to be stored. */
  purpose?: Context['purpose'];
}

/** Lists that can have the same columns, and differ only in what they are for. */
const ALIKE: Record<StoredList, Content[]> = {
  depots: ['stock'],
  stock: ['depots'],
  customers: ['orders'],
  orders: ['customers', 'lanes'],
  trucks: ['depots'],
};

const READERS = { depots: readDepots, customers: readCustomers, trucks: readTrucks, stock: readStock };

export const requiredOf = (kind: StoredList): string[] => {
  const { keys, amount = '' } = SCHEMAS[kind];
  return kind === 'depots' || kind === 'customers' ? keys : [...keys, amount];
};

/** A list of trucks has all the columns of a list of depots, and a list of customers may have them under "id". */
function isPlainlyOther(kind: StoredList, { content, list, grid }: SheetLayout): boolean {
  const concepts = list?.columns.map(({ concept }) => partyOf(concept) ?? concept) ?? [];
  if (list?.columns.some(({ rules }) => rules)) return false;
  if (content === 'grid') return grid !== undefined && hasAmounts(grid.across);
  if (kind === 'customers')
    return content === 'depots' && concepts.includes('supply') && !concepts.includes('customer');
  if (kind !== 'depots' && kind !== 'stock') return false;
  if (content === 'trucks') return concepts.includes('truck') && !concepts.includes('supply');
  return (
    (content === 'customers' || content === 'orders') &&
    (concepts.includes('demand') || concepts.includes('customer')) &&
    concepts.some((concept) => concept === 'id' || concept === 'name' || concept === 'depot')
  );
}

function chooseSheet(context: Context, kind: StoredList, layouts: SheetLayout[]): SheetLayout | undefined {
  // The route says what a lone table is, so that what it lacks can be named.
  if (layouts.length === 1) return isPlainlyOther(kind, layouts[0]) ? undefined : layouts[0];
  const { keys, amount = '' } = SCHEMAS[kind];
  const hasColumns = ({ list }: SheetLayout, fields = [...keys, amount]) =>
    list && fields.every((field) => tableFor(context, list, kind).fields.has(field));
  const isAlike = ({ content }: SheetLayout) => content === undefined || ALIKE[kind].includes(content);
  const choices = [
    layouts.filter(({ content }) => content === kind),
    layouts.filter((layout) => layout.named === kind && hasColumns(layout, requiredOf(kind))),
    layouts.filter((layout) => layout.content && isAlike(layout) && hasColumns(layout)),
    layouts.filter(
      (layout) =>
        (isAlike(layout) ||
          (kind === 'depots' && layout.content === 'trucks' && !isPlainlyOther(kind, layout))) &&
        hasColumns(layout),
    ),
    layouts.filter(({ named }) => named === kind),
  ];
  return chooseOne(context, kind, choices.find(({ length }) => length > 0) ?? []);
}

function readEntries(
  context: Context,
  kind: StoredList,
  list: Block,
): Partial<OrderBook> & { items: Entry[] } {
  if (kind !== 'orders') return { items: READERS[kind](context, list) };
  const { orders, customers } = readOrders(context, list);
  return { items: orders, customers };
}

/** Reads the body `{items: [...]}` of depots, customers, trucks, or a day's orders or stock. */
export function readList(
  kind: StoredList,
  files: InputFile[],
  options: ListOptions = {},
): Promise<Loaded<ListBody>> {
  return load(files, options, {
    kinds: [kind],
    build(layouts, context) {
      context.purpose = options.purpose ?? 'storing';
      const list = chooseSheet(context, kind, layouts)?.list;
      if (!list) {
        const columns = requiredOf(kind).map((field) => (field === 'id' ? SCHEMAS[kind].noun : field));
        throw nothingFound(
          layouts,
          `list of ${kind} was`,
          `It needs a header, with a column for: ${columns.join(', ')}.`,
        );
      }
      const { items, customers = [] } = readEntries(context, kind, list);
      reportUnused(context, layouts, kind);
      return {
        body: { items: fieldsOf(items), ...(customers.length > 0 && { customers: fieldsOf(customers) }) },
        locate: ([part, ...path]) => locateIn(part === 'customers' ? customers : items, path),
      };
    },
  });
}
