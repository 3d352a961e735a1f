import {
  checkAssignment,
  checkTransportation,
  solveAssignment,
  type SolveOptions,
  solveTransportation,
  type TransportationProblem,
  type TransportationSolution,
} from '@haulplan/solver';
import type { CostTable } from './cost-table';
import { asShipments, toAssignmentProblem, withMisfitsClosed } from './crews';
import { withFleetLimits } from './fleet';
import { planRowsOf, traceRowsOf } from './plan-rows';
import type { Problem, Transportation } from './problem';
import type { SolvedPlan } from './solved-plan';
import { withPointers } from './solver-faults';
import type { PlanInput } from './submission';
import { tableAsSolved } from './table-as-solved';
import { fleetWarnings, planTrips } from './trips/plan-trips';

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

/** Throws the InputError that solving would, without solving. */
export function checkInput({ problem, table: stored }: PlanInput): void {
  const table = tableAsSolved(problem, stored);
  withPointers(problem.kind, table, () => {
    if (problem.kind === 'transportation') checkTransportation(toTransportationProblem(problem, table));
    else checkAssignment(toAssignmentProblem(problem, withMisfitsClosed(problem, table)));
  });
}

function optimize(problem: Problem, table: CostTable, options: SolveOptions): TransportationSolution {
  return problem.kind === 'transportation'
    ? solveTransportation(toTransportationProblem(problem, table), options)
    : asShipments(solveAssignment(toAssignmentProblem(problem, withMisfitsClosed(problem, table)), options));
}

export function solvePlan({ problem, table: stored }: PlanInput, options: SolveOptions = {}): SolvedPlan {
  const table = tableAsSolved(problem, stored);
  const started = performance.now();
  const solution = withPointers(problem.kind, table, () => optimize(problem, table, options));
  const solveMs = Math.round((performance.now() - started) * 1000) / 1000;

  const { outcome, totalCost, served, unmet, method, steps } = solution;
  const rows = planRowsOf(problem, solution);
  const fleet = problem.kind === 'transportation' ? problem.fleet : undefined;
  return {
    result: { outcome, totalCost, served, unmet, method, steps, solveMs },
    warnings: [...solution.warnings, ...(fleet ? fleetWarnings(rows.depots) : [])],
    ...rows,
    trips: fleet ? planTrips(fleet, rows) : [],
    trace: traceRowsOf(solution.trace, table),
  };
}
