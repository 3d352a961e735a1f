import { planRoutes, type RoutingOptions } from '@haulplan/routing';
import { roundDecimal } from '@haulplan/solver';
import type { SolvedPlan } from '../model/solved-plan';
import { roadWarnings } from './roads/road-warnings';
import { asRoutingProblem, type RoutingInput, withRoutingPointers } from './routing-input';
import { customerRows, depotRows, shipmentRows, traceOf } from './routing-rows';
import { sharesOf } from './shares';

/** The most that a plan's count of steps holds. */
const MOST_STEPS = 2 ** 31 - 1;

export function solveRoutes({ problem, legs }: RoutingInput, options: RoutingOptions): SolvedPlan {
  if (!legs && problem.travel.from !== 'coordinates') throw new Error('The legs have not been measured.');
  const { plan, account, metresFromDepot } = withRoutingPointers(() =>
    planRoutes(asRoutingProblem(problem), { ...options, legs }),
  );
  const shares = plan.trips.flatMap((trip) => sharesOf(trip, metresFromDepot));
  const quantities = new Map(problem.orders.map(({ id, quantity }) => [id, roundDecimal(quantity)]));
  return {
    ...plan,
    warnings: [
      ...plan.warnings,
      ...(legs && problem.travel.from === 'osrm' ? roadWarnings(problem, legs) : []),
    ],
    result: { ...plan.result, method: account.method, steps: Math.min(MOST_STEPS, account.iterations) },
    shortfalls: plan.shortfalls.map((row) => ({ ...row, demand: quantities.get(row.order) ?? 0 })),
    shipments: shipmentRows(shares),
    depots: depotRows(problem, shares),
    customers: customerRows(problem, shares),
    trace: traceOf(account, plan),
  };
}
