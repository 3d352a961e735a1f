import { count } from '@haulplan/routing';
import type { Lane } from '@haulplan/solver';
import { Faults, InputError, type Path } from '../model/input-error';
import { indexOfIds, type LaneRevision, type Words } from '../model/problem';

/** Costs between depots and customers, or between crews and tasks, where a pin is a minimum of 1. */
export interface CostTable {
  depots: string[];
  customers: string[];
  /** A row per depot; Infinity closes a lane. Null when only `lanes` are open. */
  cells: Float64Array | null;
  lanes: Lane[];
}

export interface NamedLane extends Omit<Lane, 'depot' | 'customer'> {
  depot: string;
  customer: string;
}

export type CostGrid = (number | null)[][];

/** Costs as users write them. */
export interface CostSheet {
  depots: string[];
  customers: string[];
  costs?: CostGrid;
  lanes?: NamedLane[];
}

const MOST_CELLS = 25_000_000;

export function requireCellsWithinLimit(rows: number, columns: number, path: Path): void {
  if (rows * columns <= MOST_CELLS) return;
  throw InputError.at(
    path,
    `A grid of ${rows} × ${columns} costs is past the limit of ${MOST_CELLS} cells. List only the open lanes, or plan by region.`,
  );
}

function flatten(
  { depots, customers }: CostSheet,
  costs: CostGrid,
  words: Words,
  faults: Faults,
): Float64Array | null {
  requireCellsWithinLimit(depots.length, customers.length, ['costs']);
  if (costs.length !== depots.length) {
    const sizes = `${count(costs.length, 'row')} for ${count(depots.length, words.depot)}`;
    faults.add(['costs'], `There must be a row per ${words.depot}, but there are ${sizes}.`);
  }
  costs.forEach(({ length }, row) => {
    if (length === customers.length) return;
    const sizes = `${count(length, 'cost')} for ${count(customers.length, words.customer)}`;
    faults.add(['costs', row], `This row has ${sizes}. Write null to close a ${words.lane}.`);
  });
  if (faults.count > 0) return null;

  const cells = new Float64Array(depots.length * customers.length);
  let at = 0;
  for (const row of costs) for (const cost of row) cells[at++] = cost ?? Infinity;
  return cells;
}

export function indexLanes<Terms>(
  {
    depots,
    customers,
    lanes = [],
  }: Pick<CostSheet, 'depots' | 'customers'> & { lanes?: (Terms & { depot: string; customer: string })[] },
  words: Words,
  faults: Faults,
): (Omit<Terms, 'depot' | 'customer'> & { depot: number; customer: number })[] {
  if (lanes.length === 0) return [];
  const index = { depot: indexOfIds(depots), customer: indexOfIds(customers) };
  return lanes.map((lane, at) => {
    const find = (end: 'depot' | 'customer') => {
      const found = index[end].get(lane[end]);
      if (found === undefined) {
        faults.add([`${words.lane}s`, at, words[end]], `There is no ${words[end]} "${lane[end]}".`);
      }
      return found ?? -1;
    };
    return { ...lane, depot: find('depot'), customer: find('customer') };
  });
}

export function buildCostTable(sheet: CostSheet, words: Words): CostTable {
  const faults = new Faults();
  if (!sheet.costs && !sheet.lanes) {
    faults.add(['costs'], `Give costs, with a row per ${words.depot}, or list the open ${words.lane}s.`);
  }
  const cells = sheet.costs ? flatten(sheet, sheet.costs, words, faults) : null;
  const lanes = indexLanes(sheet, words, faults);
  faults.throwIfAny();
  return { depots: sheet.depots, customers: sheet.customers, cells, lanes };
}

export function* costRowsOf({ depots, customers, cells }: CostTable): Generator<(number | null)[]> {
  for (let row = 0; cells && row < depots.length; row++) {
    const costs = cells.subarray(row * customers.length, (row + 1) * customers.length);
    yield Array.from(costs, (cost) => (cost === Infinity ? null : cost));
  }
}

export function* namedLanesOf({ depots, customers, lanes }: CostTable): Generator<NamedLane> {
  for (const lane of lanes) yield { ...lane, depot: depots[lane.depot], customer: customers[lane.customer] };
}

/** Lays each change over the lane that it names, field by field. New lanes come last. */
export function mergeLanes(lanes: LaneRevision[], changes: LaneRevision[]): LaneRevision[] {
  const merged = new Map<string, LaneRevision>();
  for (const { depot, customer, cost, min, max } of [...lanes, ...changes]) {
    const key = `${depot} ${customer}`;
    const lane = merged.get(key) ?? { depot, customer };
    if (cost !== undefined) lane.cost = cost;
    if (min !== undefined) lane.min = min;
    if (max !== undefined) lane.max = max;
    merged.set(key, lane);
  }
  return [...merged.values()];
}

export function withLanes(table: CostTable, changes: LaneRevision[]): CostTable {
  if (changes.length === 0) return table;
  const lanes = mergeLanes(table.lanes, changes).map(({ min, max, ...lane }) => ({
    ...lane,
    min: min ?? undefined,
    max: max ?? undefined,
  }));
  return { ...table, lanes };
}
