/** Reads depots, customers, trucks and stock in the form in which they are stored. */
import { capitalized, groupBy, named, sumOf, type WeeklyWindow } from '@haulplan/planning';
import { SCHEMAS } from '../layout/schemas';
import { type Block, spotOf, type Table } from '../layout/table';
import { ruleText } from '../options';
import { quoted } from '../sheets/sheet';
import type { Context } from './context';
import { type Item, requireValues, spotOfItem, textIn } from './items';
import { NamedItems } from './named-items';
import { readTable, tableFor } from './read-table';
import { respell, warnOfLostZeros } from './references';
import {
  addressIn,
  type Fields,
  hoursIn,
  measuresIn,
  picked,
  shiftsIn,
  skillsIn,
  TIME_COLUMNS,
  windowsIn,
  workRulesIn,
} from './terms';

/** An item, with the JSON that it stands for. */
export interface Entry extends Item {
  fields: Fields;
}

const PLACE = ['id', 'name', 'lat', 'lon'];

export const fieldsOf = (entries: Entry[]): Fields[] => entries.map(({ fields }) => fields);

/** A place has several rows if its hours differ by weekday, or if it holds several products. */
function rowsByPlace({ findings }: Context, noun: string, items: Item[]): Item[][] {
  const places = new NamedItems(noun, findings);
  return [...groupBy(items, (item) => textIn(item, 'id') ?? item).values()].map((rows) => {
    if (rows.length === 1) return rows;
    const [first, ...others] = rows;
    const own = [...TIME_COLUMNS, ...('product' in first.values ? ['product', 'supply'] : [])];
    const partOf = (row: Item) => JSON.stringify([row.values.product, windowsIn(row)]);
    const parts = new Set([partOf(first)]);
    for (const row of others) {
      if (parts.has(partOf(row))) places.refuseRepeat(row, first);
      else
        places.merge(
          first,
          row,
          Object.keys(row.values).filter((field) => !own.includes(field)),
        );
      parts.add(partOf(row));
    }
    return rows;
  });
}

/** A list without amounts is right for routes, but not if the amounts are there under an unknown heading. */
function warnOfNoAmounts({ findings, options }: Context, table: Table, items: Item[], meaning: string): void {
  const { noun, amount = '' } = SCHEMAS[table.kind];
  const column = table.fields.get(amount);
  const lacking = items
    .filter(({ values }) => values[amount] === undefined)
    .map((item) => textIn(item, 'id') ?? '');
  const isForRoutes = ['lat', 'coordinates', 'from', 'hours', 'address'].some((field) =>
    table.fields.has(field),
  );
  if (column && lacking.length > 0)
    findings.warn(
      spotOf(table, undefined, column),
      `No ${amount} is given for ${named(noun, lacking)}, so ${meaning}.`,
    );
  else if (!column && !isForRoutes)
    findings.warn(
      table.sheet.source,
      `No column gives the ${amount}, so ${meaning}. If one does, name it, as in ${ruleText(options, 'Heading', amount)}.`,
    );
}

function readPlaces(context: Context, list: Block, kind: 'depots' | 'customers', meaning: string): Item[][] {
  const table = tableFor(context, list, kind);
  const places = rowsByPlace(context, SCHEMAS[kind].noun, readTable(context, table));
  warnOfNoAmounts(
    context,
    table,
    places.map(([first]) => first),
    meaning,
  );
  warnOfLostZeros(
    context,
    SCHEMAS[kind].noun,
    places.map(([first]) => textIn(first, 'id')),
  );
  return places;
}

export function readDepots(context: Context, list: Block): Entry[] {
  return readPlaces(context, list, 'depots', 'there is no limit to what is sent').map((rows) => {
    const [depot] = rows;
    const stocked = rows.filter(({ values }) => values.product !== undefined);
    requireValues(context, stocked, ['supply']);
    const stock = Object.fromEntries(
      stocked.map(({ values }) => [values.product as string, Number(values.supply ?? 0)]),
    );
    const held = stocked.length > 0 && { supply: sumOf(Object.values(stock)), stock };
    const fields = picked(depot, [...PLACE, 'supply', 'loadMinutes'], {
      ...held,
      hours: hoursIn(context, rows),
    });
    return { ...depot, fields };
  });
}

export function readCustomers(context: Context, list: Block): Entry[] {
  return readPlaces(context, list, 'customers', 'only orders are delivered').map((rows) => {
    const [customer] = rows;
    const fields = picked(customer, [...PLACE, 'demand', 'priority', 'serviceMinutes', 'phone', 'notes'], {
      hours: hoursIn(context, rows),
      requires: skillsIn(customer, 'requires'),
      address: addressIn(customer),
    });
    return { ...customer, fields };
  });
}

const TRUCK = ['id', 'name', 'depot', 'capacity', 'tripsPerDay', 'returns', 'maxHours', 'maxKm', 'maxStops'];

export function readTrucks(context: Context, list: Block): Entry[] {
  const items = readTable(context, tableFor(context, list, 'trucks'), ['capacity']);
  respell(context, items, 'depot');
  return rowsByPlace(context, 'truck', items).map((rows) => {
    const [truck] = rows;
    requireValues(context, [truck], ['capacity']);
    const shifts = shiftsIn(context, rows) as { shift?: WeeklyWindow; shifts?: WeeklyWindow[] };
    const fields = picked(truck, [...TRUCK, 'fixedCost', 'costPerKm', 'costPerHour'], {
      limits: measuresIn(truck),
      skills: skillsIn(truck, 'skills'),
      ...shifts,
      ...workRulesIn(context, truck, shifts.shift ?? shifts.shifts?.[0]),
    });
    return { ...truck, fields };
  });
}

export function readStock(context: Context, list: Block): Entry[] {
  const items = readTable(context, tableFor(context, list, 'stock'), ['quantity']);
  requireValues(context, items, ['quantity']);
  respell(context, items, 'depot');
  for (const [first, ...repeats] of groupBy(items, ({ values }) =>
    JSON.stringify([values.depot, values.product]),
  ).values()) {
    const { depot, product } = first.values as Partial<Record<string, string>>;
    const subject =
      product === undefined ? `depot ${quoted(depot)}` : `${quoted(product)} at depot ${quoted(depot)}`;
    for (const item of depot === undefined ? [] : repeats)
      context.findings.fault(
        spotOfItem(item),
        `${capitalized(subject)} is listed already, in row ${first.origins[0].line.number}.`,
      );
  }
  return items.map((item) => ({ ...item, fields: picked(item, ['depot', 'product', 'quantity']) }));
}
