import {
  type AssignmentProblem,
  type AssignmentSolution,
  type TransportationSolution,
} from '@haulplan/solver';
import type { CostTable } from './cost-table';
import { Faults } from './input-error';
import type { Assignment, Crew, Task } from './problem';
import { named } from './wording';

export function missingSkills({ skills = [] }: Crew, { requires = [] }: Task): string[] {
  return requires.filter((skill) => !skills.includes(skill));
}

/** Why the crew cannot take the task; undefined if it can. */
function misfit(crew: Crew, task: Task): string | undefined {
  const missing = missingSkills(crew, task);
  return missing.length > 0 ? `lacks the ${named('skill', missing)}` : undefined;
}

function closeCells({ crews, tasks }: Assignment, cells: Float64Array): Float64Array {
  const demanding = [...tasks.keys()].filter((task) => tasks[task].requires?.length);
  if (demanding.length === 0) return cells;
  const open = cells.slice();
  crews.forEach((crew, row) => {
    for (const task of demanding) {
      if (missingSkills(crew, tasks[task]).length > 0) open[row * tasks.length + task] = Infinity;
    }
  });
  return open;
}

/** The table with every pair closed whose crew does not fit its task. */
export function withMisfitsClosed(problem: Assignment, table: CostTable): CostTable {
  const faults = new Faults();
  const lanes = table.lanes.map((lane, at) => {
    const [crew, task] = [problem.crews[lane.depot], problem.tasks[lane.customer]];
    const why = misfit(crew, task);
    if (why && lane.min)
      faults.add(['pairs', at, 'pinned'], `Crew "${crew.id}" is pinned to task "${task.id}", but ${why}.`);
    return why ? { ...lane, cost: null } : lane;
  });
  faults.throwIfAny();
  return { ...table, lanes, cells: table.cells && closeCells(problem, table.cells) };
}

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
