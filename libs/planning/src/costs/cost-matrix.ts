import { checkTransportation } from '@haulplan/solver';
import { WORDS } from '../model/problem';
import { buildCostTable, type CostSheet, type CostTable } from './cost-table';
import { withPointers } from './solver-faults';

/** A stored matrix is checked before any amounts are known, against the least that its minimums need. */
export function buildCostMatrix(sheet: CostSheet): CostTable {
  const table = buildCostTable(sheet, WORDS.transportation);
  const supply = new Float64Array(table.depots.length);
  const demand = new Float64Array(table.customers.length);
  for (const { depot, customer, min = 0 } of table.lanes) {
    supply[depot] += Math.ceil(min);
    demand[customer] += Math.ceil(min);
  }
  withPointers('transportation', table, () =>
    checkTransportation({ supply, demand, costs: table.cells ?? undefined, lanes: table.lanes }),
  );
  return table;
}
