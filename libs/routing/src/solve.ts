import { ProofError, roundDecimal } from '@haulplan/solver';
import type { Violation } from './checker/case';
import { checkPlan } from './checker/check-plan';
import { enumerate } from './exact/enumerate';
import { readProblem } from './input/read-problem';
import { warningsOf } from './input/warnings';
import type { LegTable, MeasuredProblem } from './leg-table';
import { buildModel } from './model/build-model';
import { CLOSED } from './model/model';
import { resultOf, writePlan } from './output/write-plan';
import type { RoutingOptions, RoutingPlan } from './plan';
import type { RoutingProblem } from './problem';
import { type Account, searchFrom } from './search/search-from';
import { type Workbench, workbenchFor } from './workbench';

export interface Routed {
  plan: RoutingPlan;
  account: Account;
  /** Only a replan can have any. */
  violations: Violation[];
  /** For a customer that has orders. Undefined if that leg is closed. */
  metresFromDepot: (depot: string, customer: string) => number | undefined;
}

function depotLegsOf(
  { depots, orders }: RoutingProblem,
  { model, legs }: Workbench,
): Routed['metresFromDepot'] {
  const depotPlaces = new Map(depots.map(({ id }, place) => [id, place]));
  const places = new Map(orders.map(({ customer }, at) => [customer, model.orders[at].place]));
  return (depot, customer) => {
    const metres = legs.metres(depotPlaces.get(depot) ?? 0, places.get(customer) ?? 0);
    return metres === CLOSED ? undefined : metres;
  };
}

/** Only the trucks that can leave, and the orders that need a stop. */
const inPlay = (problem: MeasuredProblem): MeasuredProblem => ({
  ...problem,
  trucks: problem.trucks.filter(({ outOfService }) => !outOfService),
  orders: problem.orders.filter(({ quantity, cancelled }) => roundDecimal(quantity) > 0 && !cancelled),
});

/** Throws the InvalidProblemError that solving would, without solving. */
export function checkRouting(given: unknown, legs?: LegTable, isReplan = false): void {
  buildModel(inPlay(readProblem(given, legs, isReplan)), { withoutTables: true });
}

/** The plan has passed the checker. */
export function planRoutes(given: unknown, options: RoutingOptions & { legs?: LegTable } = {}): Routed {
  const started = Date.now();
  const whole = readProblem(given, options.legs);
  const problem = inPlay(whole);
  const bench = workbenchFor(buildModel(problem));
  const exact = problem.trucks.length === 0 ? { routes: [], isProven: true } : enumerate(bench);
  const { routes, ...account } = exact
    ? { method: 'enumeration' as const, routes: exact.routes, iterations: 0, improvements: [] }
    : searchFrom(problem, bench, [], started, options);
  const rows = writePlan(problem, bench, routes);
  const result = { ...resultOf(rows), proven: exact?.isProven ?? false, solveMs: 0 };
  const violations = checkPlan(whole, { ...rows, result });
  if (violations.length > 0) throw new ProofError(`The checker rejected the plan. ${violations[0].message}`);
  result.solveMs = Date.now() - started;
  return {
    plan: { result, ...rows, warnings: warningsOf(whole) },
    account,
    violations,
    metresFromDepot: depotLegsOf(problem, bench),
  };
}

/**
 * Plans what each truck drives and when. It serves as much as it can of the highest priority, then of the next,
 * and then costs as little as the search can find. It returns when the search ends.
 */
export const solveRouting = (problem: RoutingProblem, options?: RoutingOptions): RoutingPlan =>
  planRoutes(problem, options).plan;
