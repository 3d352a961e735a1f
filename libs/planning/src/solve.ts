import type { SolveOptions } from '@haulplan/solver';
import { mayDoubleBook } from './crews/fit';
import { requireTripsWithinLimit } from './fleet';
import { OpenLanes } from './open-lanes';
import { checkSolvable, optimize } from './optimize';
import { planRowsOf, traceRowsOf } from './plan-rows';
import { type Problem, sidesOf } from './problem';
import { atTrueCosts, withSwitchPenalty } from './replans/switch-penalty';
import { explainShortfalls } from './shortfalls/explain';
import type { SolvedPlan } from './solved-plan';
import type { PlanInput } from './submission';
import { tableAsSolved } from './table-as-solved';
import { fleetWarnings, planTrips } from './trips/plan-trips';

const MOST_SMALL_CELLS = 100_000;
const MOST_SMALL_STOPS = 2000;
const MOST_SMALL_OVERLAP_PAIRS = 400;

/** Whether solving it may take long enough to hold up other plans. */
export function isLarge(problem: Problem): boolean {
  const { depots, customers } = sidesOf(problem);
  const cells = depots.length * customers.length;
  if (cells > MOST_SMALL_CELLS) return true;
  return problem.kind === 'assignment'
    ? cells > MOST_SMALL_OVERLAP_PAIRS && mayDoubleBook(problem)
    : problem.fleet !== undefined && customers.length > MOST_SMALL_STOPS;
}

/** Throws the InputError that solving would, without solving. */
export function checkInput({ problem, table }: PlanInput): void {
  if (problem.kind === 'transportation' && problem.fleet) requireTripsWithinLimit(problem.fleet);
  checkSolvable(problem, withSwitchPenalty(problem, tableAsSolved(problem, table)));
}

export function solvePlan({ problem, table: stored }: PlanInput, options: SolveOptions = {}): SolvedPlan {
  const table = tableAsSolved(problem, stored);
  const steered = withSwitchPenalty(problem, table);
  const started = performance.now();
  const optimum = optimize(problem, steered, options);
  const solveMs = Math.round((performance.now() - started) * 1000) / 1000;

  const solution = steered === table ? optimum.solution : atTrueCosts(optimum.solution, table);
  const { outcome, totalCost, served, unmet, method, steps, shipments } = solution;
  const rows = planRowsOf(problem, solution);
  const fleet = problem.kind === 'transportation' ? problem.fleet : undefined;
  const explain = () =>
    explainShortfalls(
      problem,
      table,
      {
        ...rows,
        shipments,
        lanes: new OpenLanes(optimum.table, problem.kind === 'assignment' ? 1 : Infinity),
        restricted: optimum.restricted,
      },
      new Set(stored.customers),
    );
  return {
    result: { outcome, totalCost, served, unmet, method, steps, solveMs },
    warnings: [...solution.warnings, ...(fleet ? fleetWarnings(rows.depots) : [])],
    ...rows,
    trips: fleet ? planTrips(fleet, rows, problem.revision?.locks) : [],
    shortfalls: outcome === 'short' ? explain() : [],
    trace: traceRowsOf(solution.trace, table),
  };
}
