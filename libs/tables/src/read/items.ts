import { CellSpot } from '@haulplan/contracts';
import { capitalized } from '@haulplan/planning';
import { SCHEMAS } from '../layout/schemas';
import { cellOf, spotOf, type Table } from '../layout/table';
import { isFilled, quoted, type Row } from '../sheets/sheet';
import type { Context } from './context';
import type { Value } from './read-value';

interface Origin {
  table: Table;
  line: Row;
}

/** A depot, an order, a lane or the like. */
export interface Item {
  values: Partial<Record<string, Value>>;
  /** The lines that it was read from. */
  origins: Origin[];
}

export const textIn = ({ values }: Item, field: string): string | undefined =>
  values[field] as string | undefined;

/** The cell that gave an item's field, or that should have; else the cell that names the item. */
export function spotOfItem({ origins }: Item, wanted?: string): CellSpot {
  const field =
    /^(lat|lon)$/.test(wanted ?? '') && origins[0].table.fields.has('coordinates') ? 'coordinates' : wanted;
  const having = origins.filter(({ table }) => field !== undefined && table.fields.has(field));
  const origin =
    having.findLast(({ table, line }) => isFilled(cellOf(table, line, field ?? ''))) ?? having.at(0);
  const { table, line } = origin ?? origins[0];
  return spotOf(table, line, table.fields.get(origin && field ? field : SCHEMAS[table.kind].keys[0]));
}

/** The columns that the API's nested fields come from. */
const COLUMNS_OF = new Map(
  Object.entries({
    kg: ['weight'],
    m3: ['volume'],
    windows: ['window', 'from'],
    shifts: ['shift', 'from'],
    breaks: ['breakMinutes'],
    drivingBreak: ['drivingBreakAfter'],
    overtime: ['overtimeAfter'],
    stock: ['supply'],
  }),
);

/** `path` is a position in the list, and then perhaps a field. */
export function locateIn(items: Item[], [position, ...fields]: string[]): CellSpot | undefined {
  const item = items[Number(position)] as Item | undefined;
  if (!item) return items.at(0)?.origins[0].table.sheet.source;
  const [outer, inner = outer] = fields.filter((part) => !/^\d+$/.test(part));
  const names = [...(COLUMNS_OF.get(outer) ?? []), inner, ...(COLUMNS_OF.get(inner) ?? []), outer];
  return spotOfItem(
    item,
    names.find((name) => item.origins.some(({ table }) => table.fields.has(name))) ?? inner,
  );
}

export function subjectOf(item: Item): string {
  const { noun, keys } = SCHEMAS[item.origins[0].table.kind];
  const name = textIn(item, keys[0]);
  return name === undefined
    ? `This ${noun}`
    : `${capitalized(noun === 'order' ? 'the order of' : noun)} ${quoted(name)}`;
}

export function requireValues({ findings }: Context, items: Item[], fields: string[]): void {
  for (const item of items) {
    for (const field of fields) {
      if (item.values[field] !== undefined || findings.isFull) continue;
      const { keys } = SCHEMAS[item.origins[0].table.kind];
      const advice = field === 'id' || keys.includes(field) ? '' : ' Write a number, or 0 for none.';
      findings.fault(
        spotOfItem(item, field),
        `${subjectOf(item)} has no ${field === 'id' ? 'name' : field}.${advice}`,
      );
    }
  }
}
