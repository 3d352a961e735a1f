import type { AssignmentProblem, AssignmentSolution, TransportationSolution } from '@haulplan/solver';
import type { CostTable } from '../costs/cost-table';
import type { Assignment } from '../model/problem';

export function toAssignmentProblem(
  { crews, tasks, objective, method }: Assignment,
  table: CostTable,
): AssignmentProblem {
  return {
    rows: crews.length,
    columns: tasks.length,
    costs: table.cells ?? undefined,
    pairs: table.lanes.map(({ depot, customer, cost, min }) => ({
      row: depot,
      column: customer,
      cost,
      pinned: Boolean(min),
    })),
    capacity: crews.map(({ capacity = 1 }) => capacity),
    needed: tasks.map(({ crewsNeeded = 1 }) => crewsNeeded),
    priority: tasks.map(({ priority = 0 }) => priority),
    objective,
    method,
  };
}

export function asShipments({
  assignments,
  rowPrices,
  columnPrices,
  ...rest
}: AssignmentSolution): TransportationSolution {
  return {
    ...rest,
    shipments: assignments.map(({ row, column, cost }) => ({
      depot: row,
      customer: column,
      quantity: 1,
      unitCost: cost,
    })),
    depotPrices: rowPrices,
    customerPrices: columnPrices,
  };
}
