import { formatDecimal, fromMicros, toMicros } from '@haulplan/solver';
import type { Route } from '../model/route';
import type { RoutingPlan, RoutingResult } from '../plan';
import type { RoutingProblem } from '../problem';
import type { Workbench } from '../workbench';
import { shortfallsOf } from './shortfalls';
import { tidyRoutes } from './tidy-routes';
import { writeTrips } from './write-trips';

const sumOf = (amounts: number[]) => fromMicros(amounts.reduce((sum, amount) => sum + toMicros(amount), 0n));

export function centsOf(cost: string): bigint {
  const [whole, fraction = ''] = cost.split('.');
  return BigInt(whole + fraction.padEnd(2, '0'));
}

export function resultOf({
  trips,
  shortfalls,
}: Pick<RoutingPlan, 'trips' | 'shortfalls'>): Omit<RoutingResult, 'proven' | 'solveMs'> {
  return {
    outcome: shortfalls.length > 0 ? 'short' : 'complete',
    totalCost: formatDecimal(
      trips.reduce((sum, { cost }) => sum + centsOf(cost), 0n),
      2,
    ),
    served: sumOf(trips.flatMap(({ stops }) => stops.map(({ quantity }) => quantity))),
    unmet: sumOf(shortfalls.map(({ unmet }) => unmet)),
    km: sumOf(trips.map(({ km }) => km)),
    trucksUsed: trips.filter(({ trip }) => trip === 1).length,
  };
}

export function writePlan(
  problem: RoutingProblem,
  bench: Workbench,
  found: Route[],
): Pick<RoutingPlan, 'trips' | 'shortfalls'> {
  const routes = tidyRoutes(bench, found);
  const trips = routes.flatMap((route) => writeTrips(problem, bench, route));
  return { trips, shortfalls: shortfallsOf(problem, bench, routes, trips) };
}
