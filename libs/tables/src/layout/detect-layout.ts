import type { Sheet } from '../sheets/sheet';
import { type ColumnRules, ruledConcept } from './column-rules';
import { findGrid, type Grid, hasAmounts } from './find-grid';
import { findList, isMostly, isNumeric, isWordy } from './find-list';
import { type Concept, conceptsIn, partyOf } from './headings';
import type { ListKind } from './schemas';
import type { Block } from './table';

export type Content = ListKind | 'grid';

/** A sheet, the ways in which it can be read, and what it appears to hold. */
export interface SheetLayout {
  sheet: Sheet;
  list?: Block;
  grid?: Grid;
  /** What its name says. */
  named?: Content;
  /** Undefined for names with amounts that could be supply or demand, and for a sheet with no table. */
  content?: Content;
}

/** Whether the list has a column for any of these. "Depot ID" and "Depot name" count as "Depot". */
type Has = (...concepts: Concept[]) => boolean;

/** The first that a name mentions counts: "depot to customer costs" holds costs. */
const NAMED: [Content, ...Concept[]][] = [
  ['grid', 'cost', 'distance'],
  ['trucks', 'truck'],
  ['orders', 'order', 'orderId', 'ordered'],
  ['depots', 'supply', 'depot', 'capacity'],
  ['customers', 'demand', 'customer'],
  ['crews', 'crew'],
  ['tasks', 'task'],
];

function contentByName({ names }: Sheet): Content | undefined {
  for (const name of names) {
    const concepts = conceptsIn(name);
    const named = NAMED.find(([, ...words]) => words.some((word) => concepts.includes(word)))?.[0];
    if (named) return named === 'depots' && /stock|inventor/i.test(name) ? 'stock' : named;
  }
  return undefined;
}

const firstThatFits = (rules: [Content, boolean][]) => rules.find(([, fits]) => fits)?.[0];

const COSTS: Concept[] = ['cost', 'unitCost', 'lineTotal'];

function linksIn(list: Block, has: Has, named: Content | undefined): Content | undefined {
  const { columns } = list;
  const hasEnds = has('depot', 'from') && has('customer', 'to');
  const isTwoNamesAndNumber =
    columns.length === 3 &&
    columns.every((column, at) => isMostly(list, column, at < 2 ? isWordy : isNumeric));
  const lacksKnownHeadings = columns.every(
    ({ concept }) => !concept || [...COSTS, 'distance'].includes(concept),
  );
  const isOrders = has('quantity', 'count', 'ordered') && (named === 'orders' || has('orderId'));
  if (isOrders && has('customer')) return undefined;
  return firstThatFits([
    ['pairs', has('crew') && has('task') && (has('cost', 'distance', 'pinned') || isTwoNamesAndNumber)],
    ['lanes', hasEnds && has('cost', 'distance', 'min', 'max')],
    ['lanes', isTwoNamesAndNumber && hasEnds && !has('quantity', 'count', 'ordered', 'demand')],
    ['lanes', isTwoNamesAndNumber && lacksKnownHeadings && (named ?? 'grid') === 'grid'],
  ]);
}

/** The headings decide. The sheet's name only settles what they leave open. */
function listByHeadings(has: Has, named: Content | undefined): Content | undefined {
  const mayBeTrucks = named !== 'depots' && named !== 'stock' && !has('customer');
  const hasDemand =
    has('demand', 'ordered', 'order', 'orderId') ||
    (has('customer') && has('quantity', 'count', 'lat', 'priority'));
  const hasSupply = has('supply') || (has('depot') && has('capacity', 'quantity', 'count', 'lat'));
  const saysOrders = named === 'orders' || (has('ordered', 'order', 'orderId') && named !== 'customers');
  const isOrderBook = has('orderId', 'product') || named === 'orders';
  return firstThatFits([
    ['trucks', mayBeTrucks && has('truck', 'tripsPerDay') && has('depot', 'place')],
    ['trucks', mayBeTrucks && has('id') && has('depot') && has('capacity') && !has('lat')],
    ['tasks', hasDemand && has('task') && !has('customer')],
    ['orders', hasDemand && saysOrders && (!has('lat') || isOrderBook)],
    ['customers', hasDemand],
    ['tasks', has('requires', 'crewsNeeded')],
    ['tasks', has('task') && !has('crew') && has('skills', 'priority', 'start', 'from', 'lat')],
    ['crews', has('crew') && has('skills', 'capacity', 'start', 'from', 'lat')],
    [named === 'tasks' ? 'tasks' : 'crews', has('skills')],
    ['stock', hasSupply && (named === 'stock' || (has('product') && named !== 'depots')) && !has('lat')],
    ['depots', hasSupply],
  ]);
}

/** For a list that has names, and little else that we know. */
function listByParty(has: Has): Content | undefined {
  const party = (['depot', 'customer', 'truck', 'crew', 'task'] as const).find((each) => has(each));
  return party ? `${party}s` : has('capacity') ? 'depots' : undefined;
}

function gridOrList({ list, grid, named }: SheetLayout, has: Has): Content | undefined {
  if (list?.isSideways) return listByHeadings(has, named) ?? named ?? listByParty(has);
  if (grid && (hasAmounts(grid.across) || (named === 'grid' && !has('lat')))) return 'grid';
  const listed = list && (listByHeadings(has, named) ?? (named === 'grid' ? undefined : named));
  // Names and one column of numbers are amounts, sooner than costs.
  const isWide = grid && grid.across.lines.length > (grid.isUnnamed ? 2 : 1);
  return listed ?? (isWide ? 'grid' : listByParty(has));
}

/** Headings that say the same about what a sheet holds. */
const STANDS_FOR: Partial<Record<Concept, Concept>> = {
  shipTo: 'customer',
  payer: 'customer',
  plate: 'truck',
  city: 'place',
  coordinates: 'lat',
  unitCost: 'cost',
  lineTotal: 'cost',
  productId: 'product',
};

export function detectLayout(sheet: Sheet, rules: ColumnRules): SheetLayout {
  const list = findList(sheet, rules.headings);
  const mapped = list && rules.applyTo(list);
  if (mapped) return { sheet, list, named: mapped, content: mapped };
  const named = contentByName(sheet);
  const concepts = new Set(
    list?.columns.map(ruledConcept).map((own) => {
      const concept = partyOf(own) ?? own;
      return concept && (STANDS_FOR[concept] ?? concept);
    }),
  );
  const has: Has = (...some) => some.some((concept) => concepts.has(concept));
  const links = list && linksIn(list, has, named);
  if (links) return { sheet, list, named, content: links };
  const layout = { sheet, list, named, grid: findGrid(sheet) };
  return { ...layout, content: gridOrList(layout, has) };
}
