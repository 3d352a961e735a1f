import { planRoutes, replanRoutes, type RoutingOptions } from '@haulplan/routing';
import { roundDecimal } from '@haulplan/solver';
import type { SolvedPlan } from '../model/solved-plan';
import { roadWarnings } from './roads/road-warnings';
import { asRoutingProblem, type RoutingInput, withRoutingPointers } from './routing-input';
import { customerRows, depotRows, shipmentRows, traceOf } from './routing-rows';
import { stopRows, totalOfStops } from './shares';

/** The most that a plan's count of steps holds. */
const MOST_STEPS = 2 ** 31 - 1;

export function solveRoutes({ problem, legs }: RoutingInput, options: RoutingOptions): SolvedPlan {
  if (!legs && problem.travel.from !== 'coordinates') throw new Error('The legs have not been measured.');
  const { revision, orders } = problem;
  const { plan, account, violations, metresFromDepot } = withRoutingPointers(() =>
    revision
      ? replanRoutes(asRoutingProblem(problem), revision, { ...options, legs })
      : planRoutes(asRoutingProblem(problem), { ...options, legs }),
  );
  const shares = stopRows(plan.trips, {
    orders,
    metresFromDepot,
    at: revision?.at,
    settled: revision?.settled,
  });
  const quantities = new Map(problem.orders.map(({ id, quantity }) => [id, roundDecimal(quantity)]));
  return {
    ...plan,
    warnings: [
      ...plan.warnings,
      ...(legs && problem.travel.from === 'osrm' ? roadWarnings(problem, legs) : []),
    ],
    result: {
      ...plan.result,
      hours: totalOfStops(shares).hours,
      ...(revision && { at: revision.at, violations: violations.length }),
      method: account.method,
      steps: Math.min(MOST_STEPS, account.iterations),
    },
    shortfalls: plan.shortfalls.map((row) => ({ ...row, demand: quantities.get(row.order) ?? 0 })),
    shipments: shipmentRows(shares),
    depots: depotRows(problem, shares),
    customers: customerRows(problem, shares, plan.shortfalls),
    stops: shares,
    violations,
    trace: traceOf(account, plan),
  };
}
