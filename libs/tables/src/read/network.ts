import { capitalized, type CostGrid } from '@haulplan/planning';
import { quoted } from '../sheets/sheet';
import { describeSpot } from '../table-error';
import { readGrid } from './grid-costs';
import { type Item, readTable, spotOfItem, textIn } from './items';
import type { Context, Locate } from './load';
import { type CostSheets, type Kind, PARTS } from './problem-sheets';
import { locateIn } from './read-list';
import { Roster, rosterOf } from './roster';

/** Both sides of a problem, and the costs between them. */
export interface Network {
  sides: Roster[];
  /** Those that are in a list, but not in the grid. */
  uncosted: Item[][];
  costs?: CostGrid;
  links?: Item[];
  closedLanes: number;
  locate: Locate;
}

const whereIs = ({ items }: Roster) => describeSpot(items[0].origins[0].table.sheet.source) || 'their list';

export function refuseUnknown(
  { findings }: Context,
  roster: Roster,
  item: Item,
  field: string,
  advice = '',
): void {
  const name = textIn(item, field);
  if (name === undefined || findings.isFull) return;
  const detail = `${capitalized(roster.noun)} ${quoted(name)} is not among the ${roster.noun}s in ${whereIs(roster)}.`;
  findings.fault(spotOfItem(item, field), `${detail} ${advice}`.trim());
}

/** The list's items in the order of the grid, so that millions of costs need not move. */
function matchEdge(
  context: Context,
  edge: Roster,
  list: Roster | undefined,
): { roster: Roster; uncosted: Item[] } {
  if (!list) return { roster: edge, uncosted: [] };
  const matched = new Map<Item, Item>();
  const items = edge.items.map((item) => {
    const listed = list.find(textIn(item, 'id'));
    const earlier = listed && matched.get(listed);
    if (!listed) refuseUnknown(context, list, item, 'id', 'Check its spelling, or add it there.');
    else if (earlier) list.refuseRepeat(item, earlier);
    if (!listed || earlier) return item;
    matched.set(listed, item);
    list.merge(listed, item);
    return listed;
  });
  return {
    roster: rosterOf(list.noun, items, context.findings),
    uncosted: list.items.filter((item) => !matched.has(item)),
  };
}

/** Gives each lane's ends the ids of their places. A side that has no table of its own is made from them. */
function attachLinks(context: Context, links: Item[], roster: Roster, end: string, amount: string): void {
  const isOpen = roster.items.length === 0;
  for (const link of links) {
    const name = textIn(link, end);
    if (isOpen && name !== undefined && !roster.find(name)) {
      const { table, line } = link.origins[0];
      const column = table.fields.get(end);
      const fields = new Map([...table.fields, ...(column ? [['id', column] as const] : [])]);
      roster.add({
        values: { id: name },
        origins: [{ table: { ...table, kind: `${end}s` as typeof table.kind, fields }, line }],
      });
    }
    const place = roster.find(name);
    if (!place) {
      refuseUnknown(context, roster, link, end);
      continue;
    }
    link.values[end] = place.values.id;
    roster.merge(place, link, [amount]);
  }
}

function countClosed(
  { sides, costs, links = [] }: Pick<Network, 'sides' | 'costs' | 'links'>,
  ends: string[],
): number {
  let open = 0;
  for (const row of costs ?? []) for (const cost of row) if (cost !== null) open++;
  for (const link of links) {
    const [depot = -1, customer = -1] = ends.map((end, side) => sides[side].positionOf(textIn(link, end)));
    const wasOpen = typeof costs?.at(depot)?.at(customer) === 'number';
    if (link.values.cost !== undefined) open += Number(link.values.cost !== null) - Number(wasOpen);
  }
  return sides[0].items.length * sides[1].items.length - open;
}

function readLinks(
  context: Context,
  { links: table, grid }: CostSheets,
  sides: Roster[],
  ends: string[],
): Item[] | undefined {
  if (!table) return undefined;
  const links = readTable(context, table, grid ? [] : ['cost']);
  ['supply', 'demand'].forEach((amount, side) =>
    attachLinks(context, links, sides[side], ends[side], amount),
  );
  const seen = new Map<string, Item>();
  for (const link of links) {
    const { supply, demand, ...values } = link.values;
    const { table: from, line } = link.origins[0];
    // Beside a grid, an empty cost leaves the grid's in force.
    if (grid && String(line.cells[from.fields.get('cost')?.at ?? -1] ?? '').trim() === '') delete values.cost;
    link.values = values;
    const [start, end] = ends.map((each) => textIn(link, each));
    const earlier = seen.get(`${start ?? ''}\n${end ?? ''}`);
    if (!earlier) seen.set(`${start ?? ''}\n${end ?? ''}`, link);
    else
      context.findings.fault(
        spotOfItem(link),
        `${quoted(start)} to ${quoted(end)} is listed already, in row ${earlier.origins[0].line.number}.`,
      );
  }
  return links;
}

/** With no `lists`, only the places' names are read. */
export function readNetwork(
  context: Context,
  sheets: CostSheets,
  kind: Kind,
  lists?: (Roster | undefined)[],
): Network {
  const { sides: kinds, links: linkKind, ends } = PARTS[kind];
  const { findings } = context;
  const grid =
    sheets.grid &&
    readGrid(context, sheets.grid, { rowsAreCustomers: sheets.rowsAreCustomers, kinds, namesOnly: !lists });
  const matches = ends.map((noun, side) => {
    if (!grid) return { roster: lists?.[side] ?? new Roster(noun, findings), uncosted: [] };
    return matchEdge(
      context,
      rosterOf(noun, side === 0 ? grid.depots : grid.customers, findings),
      lists?.[side],
    );
  });
  const sides = matches.map(({ roster }) => roster);
  const network = { sides, costs: grid?.costs, links: readLinks(context, sheets, sides, ends) };
  return {
    ...network,
    uncosted: matches.map(({ uncosted }) => uncosted),
    closedLanes: countClosed(network, ends),
    locate([part, ...path]) {
      if (part === 'costs' && grid) return grid.locate(path);
      const items = part === linkKind ? network.links : sides.find((_, side) => kinds[side] === part)?.items;
      return items && locateIn(items, path);
    },
  };
}
