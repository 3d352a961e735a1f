import type { ListKind } from '../layout/schemas';
import { cellOf, type Table } from '../layout/table';
import { isFilled, quoted } from '../sheets/sheet';
import { type Item, spotOfItem, textIn } from './items';
import type { Context } from './context';
import type { NamedItems } from './named-items';
import { readTable } from './read-table';

/** A lane, or a crew's pair, with the positions of its ends. They are -1 if it has a fault there. */
export interface Link extends Item {
  ends: number[];
}

const AMOUNTS = ['supply', 'demand'];

/** Gives each link the id of its place on this side. A side that has no table of its own is made from them. */
function attach(table: Table, links: Link[], places: NamedItems, amount: string): void {
  const end = places.noun;
  const isOpen = places.items.length === 0;
  const column = table.fields.get(end);
  const asPlaces = { ...table, kind: `${end}s` as ListKind, fields: new Map(table.fields) };
  if (column) asPlaces.fields.set('id', column);
  for (const link of links) {
    const id = textIn(link, end);
    if (isOpen && id !== undefined && !places.find(id)) {
      places.add({ values: { id }, origins: [{ table: asPlaces, line: link.origins[0].line }] });
    }
    const position = places.positionOf(id);
    link.ends.push(position ?? -1);
    if (position === undefined) {
      places.refuseUnknown(link, end);
      continue;
    }
    link.values[end] = places.items[position].values.id;
    if (amount in link.values) places.merge(places.items[position], link, [amount]);
  }
}

function refuseRepeats({ findings }: Context, links: Link[], sides: NamedItems[]): void {
  const seen = new Map<number, Link>();
  for (const link of links.filter(({ ends }) => !ends.includes(-1))) {
    const cell = link.ends[0] * sides[1].items.length + link.ends[1];
    const earlier = seen.get(cell);
    if (earlier) {
      const name = sides.map(({ noun }) => quoted(textIn(link, noun))).join(' to ');
      findings.fault(
        spotOfItem(link),
        `${name} is listed already, in row ${earlier.origins[0].line.number}.`,
      );
    } else seen.set(cell, link);
  }
}

/** Beside a grid, links override its cells, and an empty cost leaves the grid's in force. */
export function readLinks(
  context: Context,
  table: Table,
  sides: NamedItems[],
  isBesideGrid: boolean,
): Link[] {
  const items = readTable(context, table, isBesideGrid ? [] : ['cost']);
  const links = items.map(({ values, origins }): Link => ({ values, origins, ends: [] }));
  sides.forEach((places, side) => attach(table, links, places, AMOUNTS[side]));
  refuseRepeats(context, links, sides);
  for (const link of links) {
    const { supply, demand, ...values } = link.values;
    if (isBesideGrid && !isFilled(cellOf(table, link.origins[0].line, 'cost'))) delete values.cost;
    link.values = values;
  }
  return links;
}
