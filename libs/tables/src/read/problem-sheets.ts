import type { Allocation } from '@haulplan/planning';
import type { Content, SheetLayout } from '../layout/detect-layout';
import { type Edge, type Grid, hasAmounts } from '../layout/find-grid';
import { asList } from '../layout/match-columns';
import type { ListKind } from '../layout/schemas';
import { type Block, cellOf, type Table } from '../layout/table';
import { textOf } from '../sheets/sheet';
import { TableError } from '../table-error';
import { foldName } from '../values/names';
import { chooseOne, nothingFound } from './choose-sheets';
import type { Context } from './context';
import { tableFor } from './read-table';

export type Kind = Allocation['kind'];

export const PARTS = {
  transportation: { sides: ['depots', 'customers'], links: 'lanes', ends: ['depot', 'customer'] },
  assignment: { sides: ['crews', 'tasks'], links: 'pairs', ends: ['crew', 'task'] },
} satisfies Record<Kind, { sides: [ListKind, ListKind]; links: ListKind; ends: [string, string] }>;

export interface CostSheets {
  grid?: Grid;
  rowsAreCustomers: boolean;
  links?: Table;
}

/** Which sheet plays which part in a problem. */
export interface ProblemSheets extends CostSheets {
  lists: [depots: Block | undefined, customers: Block | undefined];
  stock?: Block;
  orders?: Block;
  trucks?: Block;
}

const SAMPLE = 1000;

function namesIn(table: Table, fields: string[], most = Infinity): string[] {
  return table.lines
    .slice(0, most)
    .flatMap((line) => fields.map((field) => foldName(textOf(cellOf(table, line, field)))));
}

const namesAlong = ({ lines, label }: Edge) => lines.map(({ cells }) => foldName(textOf(cells[label.at])));

/** How many of the list's names are among these. */
function overlap(names: string[], list: Block | undefined, kind: ListKind): number {
  if (!list) return 0;
  const known = new Set(names);
  return namesIn(asList(list, kind), ['id', 'name'], SAMPLE).filter((name) => name && known.has(name)).length;
}

const holding = (layouts: SheetLayout[], ...contents: Content[]) =>
  layouts.filter(({ content }) => content && contents.includes(content));

/** A workbook with both depots and crews in it is planned for its depots. */
export function mentionsCrews(layouts: SheetLayout[]): boolean {
  const holds = (...contents: Content[]) => holding(layouts, ...contents).length > 0;
  if (holds('depots', 'stock', 'trucks') && holds('customers', 'orders')) return false;
  const margins = holding(layouts, 'grid').flatMap(({ grid }) =>
    grid ? [...grid.down.columns, ...grid.across.columns] : [],
  );
  return (
    holds('crews', 'tasks', 'pairs') ||
    margins.some(({ concept }) => /^(crew|task|skills|requires)/.test(concept ?? ''))
  );
}

/** A grid with nothing in or beside it that tells of depots. It can only be solved as an assignment. */
export function isCostsAlone(layouts: SheetLayout[]): boolean {
  const tables = layouts.filter(
    ({ content, sheet }) => content ?? (layouts.length === 1 || sheet.format === 'text'),
  );
  const { grid, content = 'grid' } = tables.length === 1 ? tables[0] : { grid: undefined };
  return (
    content === 'grid' &&
    grid !== undefined &&
    !grid.rowsAre &&
    !hasAmounts(grid.down) &&
    !hasAmounts(grid.across)
  );
}

/** A grid with a supply column looks like a list of depots, until its headings turn out to be customers. */
function gridTakenForList(layouts: SheetLayout[], kind: Kind): SheetLayout | undefined {
  return layouts.find(({ grid }, at) => {
    const others = layouts.filter((_, other) => other !== at);
    const names = grid ? namesAlong(grid.across) : [];
    const isListed = others.some(({ list }) =>
      PARTS[kind].sides.some((side) => overlap(names, list, side) > 0),
    );
    return grid && (isListed || !others.some(({ content }) => content));
  });
}

export function chooseCosts(context: Context, layouts: SheetLayout[], kind: Kind): CostSheets {
  const { links: linkKind, ends } = PARTS[kind];
  const list = chooseOne(context, linkKind, holding(layouts, 'lanes', linkKind))?.list;
  const grids = holding(layouts, 'grid');
  const whole = grids.filter(({ grid, sheet }) => grid && sheet.format === 'xlsx' && hasAmounts(grid.across));
  const grid = (
    chooseOne(context, 'grid', whole.length > 0 ? whole : grids) ??
    (list ? undefined : gridTakenForList(layouts, kind))
  )?.grid;
  if (!grid && !list) {
    const [from, to] = ends;
    throw nothingFound(
      layouts,
      'costs were',
      `Give a grid with a row per ${from} and a column per ${to}, or a list with the columns ${from}, ${to} and cost.`,
    );
  }
  return {
    grid,
    rowsAreCustomers: grid?.rowsAre === 'customers',
    links: list && tableFor(context, list, linkKind),
  };
}

/** The names in the lists outweigh what the grid's corner says. */
function orient({ grid, rowsAreCustomers, lists, stock, orders }: ProblemSheets, kind: Kind): boolean {
  const sides = [lists[0] ?? stock, lists[1] ?? orders];
  if (!grid || !sides.some(Boolean)) return rowsAreCustomers;
  const edges = [namesAlong(grid.down), namesAlong(grid.across)];
  const fit = (names: string[][]) =>
    overlap(names[0], sides[0], PARTS[kind].sides[0]) + overlap(names[1], sides[1], PARTS[kind].sides[1]);
  const upright = fit(edges);
  const turned = fit(edges.toReversed());
  return upright === turned ? rowsAreCustomers : turned > upright;
}

/** Names with amounts, and nothing to say whether they are supply or demand, go to the side whose names they share. */
function placeByNames(sheets: ProblemSheets, { list, sheet }: SheetLayout, kind: Kind): void {
  const { grid, links, rowsAreCustomers, lists } = sheets;
  const edges = grid && (rowsAreCustomers ? [grid.across, grid.down] : [grid.down, grid.across]);
  const [depots, customers] = PARTS[kind].ends.map((end, side) => {
    const names = edges ? namesAlong(edges[side]) : links ? namesIn(links, [end]) : [];
    return lists[side] ? 0 : overlap(names, list, PARTS[kind].sides[side]);
  });
  if (depots !== customers) lists[depots > customers ? 0 : 1] = list;
  else if (depots > 0) {
    throw TableError.of(
      sheet.source,
      'This may be supply or demand. Say which, in its heading or in its name.',
    );
  }
}

export function chooseSheets(
  context: Context,
  layouts: SheetLayout[],
  kind: Kind,
  costs: CostSheets,
): ProblemSheets {
  const rest = layouts.filter(({ sheet }) => sheet !== costs.grid?.sheet && sheet !== costs.links?.sheet);
  const listOf = (content: Content) => chooseOne(context, content, holding(rest, content))?.list;
  const sheets: ProblemSheets =
    kind === 'assignment'
      ? { ...costs, lists: [listOf('crews') ?? listOf('depots'), listOf('tasks') ?? listOf('customers')] }
      : {
          ...costs,
          lists: [listOf('depots'), listOf('customers')],
          stock: listOf('stock'),
          orders: listOf('orders'),
          trucks: listOf('trucks'),
        };
  sheets.rowsAreCustomers = orient(sheets, kind);
  for (const layout of rest) if (layout.list && !layout.content) placeByNames(sheets, layout, kind);
  return sheets;
}
