import { type Allocation, idsOf, indexOfIds, type LockedLane, sidesOf } from '../model/problem';
import { type CostTable, requireCellsWithinLimit, withLanes } from './cost-table';
import { OpenLanes } from './open-lanes';

const MISSING = -1;

const areSame = (these: string[], those: string[]) =>
  these.length === those.length && these.every((id, at) => id === those[at]);

function positionsOf(ids: string[], within: string[]): Int32Array {
  const index = indexOfIds(within);
  return Int32Array.from(ids, (id) => index.get(id) ?? MISSING);
}

function pickCells(
  table: CostTable,
  cells: Float64Array,
  depots: string[],
  customers: string[],
): Float64Array {
  requireCellsWithinLimit(depots.length, customers.length, ['costs']);
  const columns = positionsOf(customers, table.customers);
  const picked = new Float64Array(depots.length * customers.length).fill(Infinity);
  positionsOf(depots, table.depots).forEach((row, depot) => {
    if (row === MISSING) return;
    const from = row * table.customers.length;
    const to = depot * columns.length;
    for (let customer = 0; customer < columns.length; customer++) {
      if (columns[customer] !== MISSING) picked[to + customer] = cells[from + columns[customer]];
    }
  });
  return picked;
}

export function subTable(table: CostTable, depots: string[], customers: string[]): CostTable {
  if (areSame(depots, table.depots) && areSame(customers, table.customers)) return table;
  const rows = positionsOf(table.depots, depots);
  const columns = positionsOf(table.customers, customers);
  return {
    depots,
    customers,
    cells: table.cells && pickCells(table, table.cells, depots, customers),
    lanes: table.lanes
      .map((lane) => ({ ...lane, depot: rows[lane.depot], customer: columns[lane.customer] }))
      .filter(({ depot, customer }) => depot !== MISSING && customer !== MISSING),
  };
}

/** Goods that have left are their lane's minimum, and still arrive if it has since been closed or narrowed. */
function withLocks(table: CostTable, locks: LockedLane[]): CostTable {
  if (locks.length === 0) return table;
  const lanes = new OpenLanes(table);
  return withLanes(
    table,
    locks.map(({ depot, customer, quantity, unitCost }) => {
      const lane = lanes.between(depot, customer);
      if (!lane) return { depot, customer, cost: unitCost, min: quantity, max: quantity };
      return {
        depot,
        customer,
        min: Math.max(lane.min, quantity),
        max: lane.max < quantity ? quantity : undefined,
      };
    }),
  );
}

/** The table in the problem's own order. A place that the stored table does not cover has no open lane. */
export function tableAsSolved(problem: Allocation, table: CostTable): CostTable {
  const { depots, customers } = sidesOf(problem);
  const { lanes = [], lowered = [], locks = [] } = problem.revision ?? {};
  return withLocks(
    withLanes(subTable(table, idsOf(depots), idsOf(customers)), [...lanes, ...lowered]),
    locks,
  );
}
