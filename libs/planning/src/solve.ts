import type { SolveOptions } from '@haulplan/solver';
import { allocate } from './allocation/allocate';
import { planRowsOf, traceRowsOf } from './allocation/plan-rows';
import { OpenLanes } from './costs/open-lanes';
import type { PlanInput } from './costs/plan-input';
import { atTrueCosts, withSwitchPenalty } from './costs/switch-penalty';
import { tableAsSolved } from './costs/table-as-solved';
import { mayDoubleBook } from './crews/eligibility';
import { explainShortfalls } from './explanations/shortfalls';
import { type Problem, sidesOf } from './model/problem';
import type { SolvedPlan } from './model/solved-plan';
import { fleetWarnings, planTrips } from './routes/plan-trips';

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

export function solvePlan({ problem, table: stored }: PlanInput, options: SolveOptions = {}): SolvedPlan {
  const table = tableAsSolved(problem, stored);
  const penalized = withSwitchPenalty(problem, table);
  const started = performance.now();
  const optimum = allocate(problem, penalized, options);
  const solveMs = Math.round((performance.now() - started) * 1000) / 1000;

  const solution = penalized === table ? optimum.solution : atTrueCosts(optimum.solution, table);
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
