import type { Sheet } from '../sheets/sheet';
import { findGrid, type Grid, hasAmounts } from './find-grid';
import { findList, isMostly, isNumeric, isWordy } from './find-list';
import { type Concept, conceptsIn } from './headings';
import type { ListKind } from './schemas';
import type { Block } from './table';

export type Content = ListKind | 'grid';

/** A sheet, the ways in which it can be read, and what it appears to hold. */
export interface Survey {
  sheet: Sheet;
  list?: Block;
  grid?: Grid;
  /** What its name says. */
  named?: Content;
  /** Undefined for names with amounts that could be supply or demand, and for a sheet with no table. */
  content?: Content;
}

/** The first that a name mentions counts: "depot to customer costs" holds costs. */
const NAMED: [Content, ...Concept[]][] = [
  ['grid', 'cost', 'distance'],
  ['trucks', 'truck'],
  ['orders', 'order', 'ordered'],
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

type Has = (...concepts: Concept[]) => boolean;

function linksByHeadings(list: Block, has: Has, named: Content | undefined): Content | undefined {
  const hasEnds = has('depot', 'depotName', 'from') && has('customer', 'customerName', 'to');
  const isBare =
    list.columns.length === 3 && list.columns.slice(0, 2).every((column) => isMostly(list, column, isWordy));
  if (
    has('crew', 'crewName') &&
    has('task', 'taskName') &&
    (has('cost', 'distance', 'pinned') || named === 'grid')
  )
    return 'pairs';
  if (hasEnds && (has('cost', 'distance', 'min', 'max') || (isBare && !has('quantity', 'ordered', 'demand'))))
    return 'lanes';
  const isForeign = list.columns.every(
    ({ concept }) => !concept || concept === 'cost' || concept === 'distance',
  );
  return isBare && isForeign && isMostly(list, list.columns[2], isNumeric) && (!named || named === 'grid')
    ? 'lanes'
    : undefined;
}

function listByHeadings(has: Has, named: Content | undefined): Content | undefined {
  const isDepots = named === 'depots' || named === 'stock';
  const either = <Kind extends Content>(usual: Kind, other: Kind) => (named === other ? other : usual);
  if (has('truck', 'truckName', 'tripsPerDay') && has('depot', 'depotName', 'place') && !isDepots)
    return 'trucks';
  if (has('id') && has('depot') && has('capacity') && !has('lat') && !isDepots) return 'trucks';
  if (
    has('demand', 'ordered', 'order') ||
    (has('customer', 'customerName') && has('quantity', 'lat', 'priority'))
  ) {
    if (has('task', 'taskName') && !has('customer', 'customerName')) return 'tasks';
    return has('ordered', 'order') && named !== 'customers' && !has('lat')
      ? 'orders'
      : has('lat')
        ? 'customers'
        : either('customers', 'orders');
  }
  if (has('requires', 'crewsNeeded')) return 'tasks';
  if (has('task', 'taskName') && has('skills', 'priority', 'start', 'from', 'lat') && !has('crew'))
    return 'tasks';
  if (has('crew', 'crewName') && has('skills', 'capacity', 'start', 'from', 'lat')) return 'crews';
  if (has('skills')) return either('crews', 'tasks');
  if (has('supply') || (has('depot', 'depotName') && has('capacity', 'quantity', 'lat'))) {
    return has('lat') ? 'depots' : either('depots', 'stock');
  }
  return undefined;
}

/** For a list that has names, and little else that we know. */
function listByParty(has: Has): Content | undefined {
  const parties = ['depot', 'customer', 'truck', 'crew', 'task'] as const;
  const party = parties.find((each) => has(each, `${each}Name`));
  return party ? `${party}s` : has('capacity') ? 'depots' : undefined;
}

function contentOf({ list, grid, named }: Survey): Content | undefined {
  const concepts = new Set(list?.columns.map(({ concept }) => concept));
  const has: Has = (...some) => some.some((concept) => concepts.has(concept));
  const links = list && linksByHeadings(list, has, named);
  if (links) return links;
  if (list?.isSideways)
    return listByHeadings(has, named) ?? (named === 'grid' ? named : (named ?? listByParty(has)));
  if (grid && hasAmounts(grid.across)) return 'grid';
  if (grid && named === 'grid' && !has('lat')) return 'grid';
  const byHeadings = list && listByHeadings(has, named);
  if (byHeadings) return byHeadings;
  if (list && named && named !== 'grid') return named;
  // Two columns of numbers are ids and amounts, sooner than costs.
  return grid && grid.across.lines.length > (grid.isUnnamed ? 2 : 1) ? 'grid' : listByParty(has);
}

export function surveyOf(sheet: Sheet): Survey {
  const survey = { sheet, list: findList(sheet), grid: findGrid(sheet), named: contentByName(sheet) };
  return { ...survey, content: contentOf(survey) };
}
