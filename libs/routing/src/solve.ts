import { ProofError, roundDecimal } from '@haulplan/solver';
import { checkPlan } from './checker/check-plan';
import { enumerate } from './exact/enumerate';
import { readProblem } from './input/read-problem';
import { warningsOf } from './input/warnings';
import type { LegTable, MeasuredProblem } from './leg-table';
import { buildModel } from './model/build-model';
import { CLOSED, type Model } from './model/model';
import type { Route } from './model/route';
import { resultOf, writePlan } from './output/write-plan';
import type { RoutingOptions, RoutingPlan, RoutingProgress } from './plan';
import type { RoutingProblem } from './problem';
import { Budget } from './search/budget';
import { construct } from './search/construct';
import { Random } from './search/random';
import { search } from './search/search';
import { shareStock } from './stock/share-stock';
import { type Workbench, workbenchFor } from './workbench';

/** How many orders one that may be split counts as, when the search judges how small the day is. */
const PIECES_OF_DIVISIBLE = 3;

/** How a plan was found. */
export interface Account {
  method: 'enumeration' | 'search';
  iterations: number;
  improvements: RoutingProgress[];
  /** The table method's, if there was stock to share out. */
  stockSteps?: number;
}

export interface Routed {
  plan: RoutingPlan;
  account: Account;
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

const piecesOf = ({ orders }: Model) =>
  orders.reduce((sum, { step, size }) => sum + (step < size[0] ? PIECES_OF_DIVISIBLE : 1), 0);

/** Searches from these routes, to which it first adds the orders that they leave out. */
export function searchFrom(
  problem: RoutingProblem,
  bench: Workbench,
  start: Route[],
  started: number,
  options: RoutingOptions,
): Account & { routes: Route[] } {
  const { model } = bench;
  const budget = new Budget(problem, piecesOf(model), started);
  const random = new Random(problem.seed ?? 1);
  const sharing = model.uses.stock && start.length === 0 ? shareStock(model) : undefined;
  const startOf = () => construct(bench, start, sharing?.shares ?? [], random.below(2 ** 31));
  const { routes, improvements } = search(bench, startOf, budget, random, options);
  return {
    method: 'search',
    routes,
    improvements,
    iterations: budget.spentIterations,
    stockSteps: sharing?.steps,
  };
}

/** Throws the InvalidProblemError that solving would, without solving. */
export function checkRouting(given: unknown, legs?: LegTable): void {
  buildModel(inPlay(readProblem(given, legs)), { withoutTables: true });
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
    metresFromDepot: depotLegsOf(problem, bench),
  };
}

/**
 * Plans what each truck drives and when. It serves as much as it can of the highest priority, then of the next,
 * and then costs as little as the search can find. It returns when the search ends.
 */
export const solveRouting = (problem: RoutingProblem, options?: RoutingOptions): RoutingPlan =>
  planRoutes(problem, options).plan;
