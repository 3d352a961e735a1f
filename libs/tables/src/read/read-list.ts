import { asList } from '../layout/find-list';
import { SCHEMAS } from '../layout/schemas';
import type { Content, Survey } from '../layout/survey';
import { type Block, spotOf } from '../layout/table';
import type { InputFile } from '../options';
import { textOf } from '../sheets/sheet';
import { nothingFound, reportUnused, theOnly } from './choose-sheets';
import { type Item, locateIn, readTable, requireValues } from './items';
import { type CheckedOptions, type Context, load, type Loaded } from './load';
import { rosterOf } from './roster';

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

function chooseSheet(context: Context, kind: StoredList, surveys: Survey[]): Survey | undefined {
  const { keys, amount = '' } = SCHEMAS[kind];
  const hasColumns = ({ list }: Survey) =>
    list && [...keys, amount].every((field) => asList(list, kind).fields.has(field));
  const isAlike = ({ content }: Survey) => content === undefined || ALIKE[kind].includes(content);
  // "id, depot, capacity" is taken for trucks, unless depots are what was asked for.
  const mayBeDepots = ({ content, list }: Survey) =>
    kind === 'depots' &&
    content === 'trucks' &&
    list?.columns.every(({ concept }) => !/^(truck|trips)/.test(concept ?? ''));
  const choices = [
    surveys.filter(({ content }) => content === kind),
    surveys.filter((survey) => survey.content && isAlike(survey) && hasColumns(survey)),
    surveys.filter((survey) => (isAlike(survey) || mayBeDepots(survey)) && hasColumns(survey)),
    // Alone, it is read so that its missing columns are named.
    surveys.filter((survey) => surveys.length === 1 && isAlike(survey)),
  ];
  return theOnly(context, kind, choices.find(({ length }) => length > 0) ?? []);
}

/** An export of a whole week would otherwise become one day without a word. */
function warnOfDates({ findings }: Context, list: Block, items: Item[]): void {
  for (const column of list.columns.filter(({ concept }) => concept === 'date').slice(0, 1)) {
    const dates = new Set(
      items.map(({ origins }) => textOf(origins[0].line.cells[column.at])).filter(Boolean),
    );
    if (dates.size > 1) {
      findings.warn(
        spotOf(list, undefined, column),
        `It has ${dates.size} different dates, and every row was counted for the one day.`,
      );
    }
  }
}

export function readStoredList(context: Context, kind: StoredList, list: Block): Item[] {
  const { noun, keys, amount = '' } = SCHEMAS[kind];
  const items = readTable(context, asList(list, kind), [amount]);
  requireValues(context, items, [amount]);
  if (kind === 'orders' || kind === 'stock') warnOfDates(context, list, items);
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
