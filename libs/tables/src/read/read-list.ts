import type { Content, SheetLayout } from '../layout/detect-layout';
import { asList } from '../layout/find-list';
import { SCHEMAS } from '../layout/schemas';
import { type Block, spotOf } from '../layout/table';
import type { InputFile } from '../options';
import { textOf } from '../sheets/sheet';
import { chooseOne, nothingFound, reportUnused } from './choose-sheets';
import { type Item, locateIn, readTable, requireValues } from './items';
import { type CheckedOptions, type Context, load, type Loaded } from './load';
import { indexByName } from './named-items';

export type StoredList = 'depots' | 'customers' | 'trucks' | 'orders' | 'stock';

export interface ListBody {
  items: Item['values'][];
}

/** Lists that can have the same columns, and differ only in what they are for. */
const ALIKE: Record<StoredList, Content[]> = {
  depots: ['stock'],
  stock: ['depots'],
  customers: ['orders'],
  orders: ['customers', 'lanes'],
  trucks: ['depots'],
};

function chooseSheet(context: Context, kind: StoredList, layouts: SheetLayout[]): SheetLayout | undefined {
  const { keys, amount = '' } = SCHEMAS[kind];
  const hasColumns = ({ list }: SheetLayout) =>
    list && [...keys, amount].every((field) => asList(list, kind).fields.has(field));
  const isAlike = ({ content }: SheetLayout) => content === undefined || ALIKE[kind].includes(content);
  // "id, depot, capacity" is taken for trucks, unless depots are what was asked for.
  const mayBeDepots = ({ content, list }: SheetLayout) =>
    kind === 'depots' &&
    content === 'trucks' &&
    list?.columns.every(({ concept }) => !/^(truck|trips)/.test(concept ?? ''));
  const choices = [
    layouts.filter(({ content }) => content === kind),
    layouts.filter((layout) => layout.content && isAlike(layout) && hasColumns(layout)),
    layouts.filter((layout) => (isAlike(layout) || mayBeDepots(layout)) && hasColumns(layout)),
    // Alone, it is read so that its missing columns are named.
    layouts.filter((layout) => layouts.length === 1 && isAlike(layout)),
  ];
  return chooseOne(context, kind, choices.find(({ length }) => length > 0) ?? []);
}

/** An export of a whole week would otherwise become one day without a word. */
function warnOfDates({ findings }: Context, list: Block, items: Item[]): void {
  const column = list.columns.find(({ concept }) => concept === 'date');
  if (!column) return;
  const dates = new Set(items.map(({ origins }) => textOf(origins[0].line.cells[column.at])).filter(Boolean));
  if (dates.size > 1) {
    findings.warn(
      spotOf(list, undefined, column),
      `It has ${dates.size} different dates, and every row was counted for the one day.`,
    );
  }
}

export function readStoredList(context: Context, kind: StoredList, list: Block): Item[] {
  const { noun, keys, amount = '' } = SCHEMAS[kind];
  const items = readTable(context, asList(list, kind), [amount]);
  requireValues(context, items, [amount]);
  if (kind === 'orders' || kind === 'stock') warnOfDates(context, list, items);
  if (kind !== 'orders') indexByName(noun, items, context.findings, keys[0]);
  return items;
}

/** Reads the body `{items: [...]}` of depots, customers, trucks, or a day's orders or stock. */
export function readList(
  kind: StoredList,
  files: InputFile[],
  options: CheckedOptions<ListBody> = {},
): Promise<Loaded<ListBody>> {
  return load(files, options, (layouts, context) => {
    const list = chooseSheet(context, kind, layouts)?.list;
    if (!list) {
      const { keys, amount = '' } = SCHEMAS[kind];
      throw nothingFound(
        layouts,
        `list of ${kind} was`,
        `It needs a header, with the columns ${keys.join(', ')} and ${amount}.`,
      );
    }
    const items = readStoredList(context, kind, list);
    reportUnused(context, layouts, kind);
    return {
      body: { items: items.map(({ values }) => values) },
      locate: (path) => locateIn(items, path.slice(1)),
    };
  });
}
