import { expectedSecondsOf, type RoutingOptions } from '@haulplan/routing';
import { formatDecimal, type Shipment, type SolveOptions, toMicros } from '@haulplan/solver';
import { allocate } from './allocation/allocate';
import { planRowsOf, traceRowsOf } from './allocation/plan-rows';
import { OpenLanes } from './costs/open-lanes';
import type { AllocationInput } from './costs/plan-input';
import { atTrueCosts, withSwitchPenalty } from './costs/switch-penalty';
import { tableAsSolved } from './costs/table-as-solved';
import { mayDoubleBook } from './crews/eligibility';
import { isProven, type Quality } from './crews/overlaps/best-roster';
import type { RosterOptions } from './crews/overlaps/search-clock';
import { explainShortfalls } from './explanations/shortfalls';
import { possibleTrips } from './model/fleet';
import { type Allocation, type Problem, sidesOf } from './model/problem';
import type { SolvedPlan } from './model/solved-plan';
import { tiersOf } from './model/tiers';
import { fleetWarnings, planTrips } from './routes/loading/plan-trips';
import type { RoutingInput } from './routes/routing-input';
import { solveRoutes } from './routes/solve-routes';

export type PlanInput = AllocationInput | RoutingInput;

export interface PlanOptions extends Pick<SolveOptions, 'traceLimit'>, Omit<RoutingOptions, 'onProgress'> {
  /** A route search also gives its best plan so far. Throwing from it abandons the solve. */
  onProgress?: (progress: { steps: number; cost?: number; unmet?: number }) => void;
}

export const isRouting = (input: PlanInput): input is RoutingInput => input.problem.kind === 'routing';

const MOST_SMALL_CELLS = 100_000;
const MOST_SMALL_STOPS = 2000;
const MOST_SMALL_TRIPS = 2000;
const MOST_SMALL_SECONDS = 5;
const MOST_SMALL_OVERLAP_PAIRS = 400;

/** Whether solving it may take long enough to hold up other plans. */
export function isLarge(problem: Problem): boolean {
  if (problem.kind === 'routing')
    return expectedSecondsOf(problem) > MOST_SMALL_SECONDS || problem.orders.length > MOST_SMALL_STOPS;
  const { depots, customers } = sidesOf(problem);
  const cells =
    depots.length * customers.reduce((columns, customer) => columns + tiersOf(customer).length, 0);
  if (cells > MOST_SMALL_CELLS) return true;
  if (problem.kind === 'assignment') return cells > MOST_SMALL_OVERLAP_PAIRS && mayDoubleBook(problem);
  const { fleet } = problem;
  return (
    fleet !== undefined && (customers.length > MOST_SMALL_STOPS || possibleTrips(fleet) > MOST_SMALL_TRIPS)
  );
}

/** With a switch penalty, the search knows nothing about the true costs of other rosters, so there is no bound. */
function proofOf({ objective, revision }: Allocation, quality: Quality, shipments: Shipment[]) {
  const { gap } = quality;
  const proven = isProven(quality);
  if (revision?.switching) return { proven };
  const cost = shipments.reduce((sum, { unitCost }) => sum + toMicros(unitCost), 0n);
  return { proven, bound: formatDecimal(objective === 'maximize' ? cost + gap : cost - gap, 6) };
}

function solveAllocation({ problem, table: stored }: AllocationInput, options: RosterOptions): SolvedPlan {
  const table = tableAsSolved(problem, stored);
  const penalized = withSwitchPenalty(problem, table);
  const started = performance.now();
  const optimum = allocate(problem, penalized, options);
  const solveMs = Math.round((performance.now() - started) * 1000) / 1000;

  const { solution } = optimum;
  const { outcome, served, unmet, method, steps } = solution;
  const shipments = penalized === table ? solution.shipments : atTrueCosts(solution.shipments, table);
  const { totalCost, ...rows } = planRowsOf(problem, { ...solution, shipments });
  const fleet = problem.kind === 'transportation' ? problem.fleet : undefined;
  const explain = () =>
    explainShortfalls(
      problem,
      table,
      {
        ...rows,
        shipments,
        lanes: new OpenLanes(optimum.table, problem.kind === 'assignment' ? 1 : Infinity),
        tiers: sidesOf(problem).customers.map(tiersOf),
        restricted: optimum.restricted,
      },
      new Set(stored.customers),
    );
  return {
    result: {
      outcome,
      totalCost,
      served,
      unmet,
      method,
      steps,
      solveMs,
      ...(optimum.quality && proofOf(problem, optimum.quality, shipments)),
    },
    warnings: [
      ...(problem.revision?.warnings ?? []),
      ...solution.warnings,
      ...(fleet ? fleetWarnings(rows.depots) : []),
    ],
    ...rows,
    trips: fleet ? planTrips(fleet, rows, problem.revision?.locks) : [],
    shortfalls: outcome === 'short' ? explain() : [],
    trace: traceRowsOf(solution.trace, table),
  };
}

export function solvePlan(
  input: PlanInput,
  { onProgress, traceLimit, ...options }: PlanOptions = {},
): SolvedPlan {
  if (!isRouting(input))
    return solveAllocation(input, { onProgress, traceLimit, shouldFinish: options.shouldFinish });
  return solveRoutes(input, {
    ...options,
    onProgress: ({ iterations, cost, unmet }) => onProgress?.({ steps: iterations, cost, unmet }),
  });
}
