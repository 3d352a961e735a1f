import {
  checkAssignment,
  checkTransportation,
  solveAssignment,
  type SolveOptions,
  solveTransportation,
  type TransportationProblem,
  type TransportationSolution,
} from '@haulplan/solver';
import { type CostTable, withLanes } from './cost-table';
import { asShipments, toAssignmentProblem } from './crews/as-assignment';
import { Fit } from './crews/fit';
import { pairsClosedByOverlaps } from './crews/overlaps/close-pairs';
import { doubleBooks } from './crews/overlaps/options';
import { withFleetLimits } from './fleet';
import { OpenLanes } from './open-lanes';
import type { Assignment, Problem, Transportation } from './problem';
import { withPointers } from './solver-faults';

export interface Optimum {
  solution: TransportationSolution;
  /** The table that the solver had in the end. */
  table: CostTable;
  /** Tasks with a pair that was closed against double-booking. */
  restricted: Set<number>;
}

const OVERLAP_WARNING =
  'Some pairs were closed so that no crew is double-booked. The roster is the best of all that double-book ' +
  'no one; its prices hold only while those pairs stay closed.';

function toTransportationProblem(problem: Transportation, table: CostTable): TransportationProblem {
  return {
    supply: withFleetLimits(problem).map(({ supply }) => supply),
    demand: problem.customers.map(({ demand }) => demand),
    priority: problem.customers.map(({ priority = 0 }) => priority),
    costs: table.cells ?? undefined,
    lanes: table.lanes,
    objective: problem.objective,
    method: problem.method,
  };
}

function allocateCrews(problem: Assignment, offered: CostTable, options: SolveOptions): Optimum {
  const prefer = problem.revision?.parentShipments?.map(([row, column]) => ({ row, column }));
  const solve = (table: CostTable) =>
    asShipments(solveAssignment(toAssignmentProblem(problem, table), { ...options, prefer }));
  const fit = new Fit(problem);
  const fitting = fit.closeMisfits(offered);
  const hopeful = solve(fitting);
  const tasksOf = problem.crews.map((): number[] => []);
  for (const { depot, customer } of hopeful.shipments) tasksOf[depot].push(customer);
  if (!doubleBooks(fit, tasksOf)) return { solution: hopeful, table: fitting, restricted: new Set() };

  const closed = pairsClosedByOverlaps(problem, fit, new OpenLanes(fitting), options);
  const table = withLanes(fitting, closed);
  const solution = solve(table);
  return {
    solution: { ...solution, warnings: [...solution.warnings, OVERLAP_WARNING] },
    table,
    restricted: new Set(closed.map(({ customer }) => customer)),
  };
}

function shipGoods(problem: Transportation, table: CostTable, options: SolveOptions): Optimum {
  const prefer = problem.revision?.parentShipments?.map(([depot, customer, quantity]) => ({
    depot,
    customer,
    quantity,
  }));
  const solution = solveTransportation(toTransportationProblem(problem, table), { ...options, prefer });
  return { solution, table, restricted: new Set() };
}

export function optimize(problem: Problem, table: CostTable, given: SolveOptions): Optimum {
  const options = { startPrices: problem.revision?.startPrices, ...given };
  return withPointers(problem.kind, table, () =>
    problem.kind === 'assignment'
      ? allocateCrews(problem, table, options)
      : shipGoods(problem, table, options),
  );
}

/** Throws the InputError that optimizing would. */
export function checkSolvable(problem: Problem, table: CostTable): void {
  withPointers(problem.kind, table, () => {
    if (problem.kind === 'transportation') checkTransportation(toTransportationProblem(problem, table));
    else checkAssignment(toAssignmentProblem(problem, new Fit(problem).closeMisfits(table)));
  });
}
