import type { Model } from '../model/model';
import type { Route } from '../model/route';
import type { RoutingOptions, RoutingProgress } from '../plan';
import type { RoutingProblem } from '../problem';
import { shareStock } from '../stock/share-stock';
import type { Workbench } from '../workbench';
import { Budget } from './budget';
import { construct } from './construct';
import { Random } from './random';
import { search } from './search';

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
