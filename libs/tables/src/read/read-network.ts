import type { CostGrid } from '@haulplan/planning';
import { type Item, locateIn, textIn } from './items';
import type { Context } from './context';
import type { Locate } from './load';
import { indexByName, NamedItems } from './named-items';
import { type CostSheets, type Kind, PARTS } from './problem-sheets';
import { readGrid } from './read-grid';
import { type Link, readLinks } from './read-links';

/** Both sides of a problem, and the costs between them. */
export interface Network {
  sides: NamedItems[];
  /** Those that are in a list, but not in the grid. */
  uncosted: Item[][];
  costs?: CostGrid;
  links?: Link[];
  closedLanes: number;
  locate: Locate;
}

/** The list's items in the order of the grid, so that millions of costs need not move. */
function matchEdge({ findings }: Context, edge: NamedItems, list: NamedItems | undefined) {
  if (!list) return { places: edge, uncosted: [] };
  const matched = new Map<Item, Item>();
  const items = edge.items.map((item) => {
    const listed = list.find(textIn(item, 'id'));
    const earlier = listed && matched.get(listed);
    if (!listed) list.refuseUnknown(item, 'id');
    else if (earlier) list.refuseRepeat(item, earlier);
    if (!listed || earlier) return item;
    matched.set(listed, item);
    list.merge(listed, item);
    return listed;
  });
  return {
    places: indexByName(list.noun, items, findings),
    uncosted: list.items.filter((item) => !matched.has(item)),
  };
}

function countClosed([depots, customers]: NamedItems[], costs: CostGrid = [], links: Link[] = []): number {
  let open = 0;
  for (const row of costs) for (const cost of row) if (cost !== null) open++;
  for (const { values, ends } of links) {
    const wasOpen = typeof costs.at(ends[0])?.at(ends[1]) === 'number';
    if (values.cost !== undefined) open += Number(values.cost !== null) - Number(wasOpen);
  }
  return depots.items.length * customers.items.length - open;
}

/** With no `lists`, only the places' names are read. */
export async function readNetwork(
  context: Context,
  sheets: CostSheets,
  kind: Kind,
  lists?: (NamedItems | undefined)[],
): Promise<Network> {
  const { sides: kinds, links: linkKind, ends } = PARTS[kind];
  const { rowsAreCustomers } = sheets;
  const grid =
    sheets.grid && (await readGrid(context, sheets.grid, { rowsAreCustomers, kinds, namesOnly: !lists }));
  const matches = ends.map((noun, side) =>
    grid
      ? matchEdge(context, indexByName(noun, grid.edges[side], context.findings), lists?.[side])
      : { places: lists?.[side] ?? new NamedItems(noun, context.findings), uncosted: [] },
  );
  const sides = matches.map(({ places }) => places);
  const links = sheets.links && readLinks(context, sheets.links, sides, grid !== undefined);
  return {
    sides,
    costs: grid?.costs,
    links,
    uncosted: matches.map(({ uncosted }) => uncosted),
    closedLanes: countClosed(sides, grid?.costs, links),
    locate([part, ...path]) {
      if (part === 'costs' && grid) return grid.locate(path);
      const items = part === linkKind ? links : sides.find((_, side) => kinds[side] === part)?.items;
      return items && locateIn(items, path);
    },
  };
}
