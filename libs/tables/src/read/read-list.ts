import { asList } from '../layout/find-list';
import { isParty } from '../layout/headings';
import { SCHEMAS } from '../layout/schemas';
import type { Content, Survey } from '../layout/survey';
import type { Block } from '../layout/table';
import type { InputFile } from '../options';
import type { Spot } from '../table-error';
import { nothingFound, reportUnused, theOnly } from './choose-sheets';
import { type Item, readTable, requireValues, spotOfItem } from './items';
import { type CheckedOptions, type Context, load, type Loaded } from './load';
import { rosterOf } from './roster';

export type StoredList = 'depots' | 'customers' | 'trucks' | 'orders' | 'stock';

export interface ListBody {
  items: Item['values'][];
}

/** Lists that have the same columns, and differ only in what they are for. */
const ALIKE: Record<StoredList, Content[]> = {
  depots: ['stock'],
  stock: ['depots'],
  customers: ['orders'],
  orders: ['customers', 'lanes'],
  trucks: ['depots'],
};

function chooseSheet(context: Context, kind: StoredList, surveys: Survey[]): Survey | undefined {
  const lists = surveys.filter(({ list }) => list);
  const { keys, amount = '' } = SCHEMAS[kind];
  const fits = ({ list, content }: Survey) => {
    const table = list && asList(list, kind);
    const isTrucks =
      content === 'trucks' && list?.columns.some(({ concept }) => concept !== 'depot' && isParty(concept));
    const isGrid = content === 'grid' && !list?.columns.some(({ concept }) => concept === 'id');
    return (
      !isTrucks &&
      !isGrid &&
      content !== 'lanes' &&
      [...keys, amount].every((field) => table?.fields.has(field))
    );
  };
  const tiers = [
    lists.filter(({ content }) => content === kind),
    lists.filter(
      (survey) =>
        survey.content &&
        ALIKE[kind].includes(survey.content) &&
        (fits(survey) || survey.content === 'lanes'),
    ),
    lists.filter(fits),
    // Alone, it is read so that its missing columns are named.
    lists.filter(({ content }) => surveys.length === 1 && (!content || ALIKE[kind].includes(content))),
  ];
  return theOnly(context, kind, tiers.find(({ length }) => length > 0) ?? []);
}

/** `path` is a position in the list, and then perhaps a field. */
export function locateIn(items: Item[], [position, ...fields]: string[]): Spot | undefined {
  const item = items[Number(position)] as Item | undefined;
  const field = fields.findLast((part) => !/^\d+$/.test(part));
  return item ? spotOfItem(item, field) : items.at(0)?.origins[0].table.sheet.source;
}

export function readStoredList(context: Context, kind: StoredList, list: Block): Item[] {
  const { noun, keys, amount = '' } = SCHEMAS[kind];
  const items = readTable(context, asList(list, kind), [amount]);
  requireValues(context, items, [amount]);
  if (kind !== 'orders') rosterOf(noun, items, context.findings, keys[0]);
  return items;
}

/** Reads the body `{items: [...]}` of depots, customers, trucks, or a day's orders or stock. */
export function readList(
  kind: StoredList,
  files: InputFile[],
  options: CheckedOptions<ListBody> = {},
): Promise<Loaded<ListBody>> {
  return load(files, options, (surveys, context) => {
    const list = chooseSheet(context, kind, surveys)?.list;
    if (!list) {
      const { keys, amount = '' } = SCHEMAS[kind];
      throw nothingFound(
        surveys,
        `list of ${kind} was`,
        `It needs a header, with the columns ${keys.join(', ')} and ${amount}.`,
      );
    }
    const items = readStoredList(context, kind, list);
    reportUnused(context, surveys, kind);
    return {
      body: { items: items.map(({ values }) => values) },
      locate: (path) => locateIn(items, path.slice(1)),
    };
  });
}
