import { METHODS, type TransportationProblem } from '../problem';
import { Issues, requireObject } from './issues';
import { NumberStats } from './number-stats';
import type { ProblemKind } from './problem-kind';
import { type LaneList, readLanes } from './read-lanes';
import { type Matrix, readMatrix, scanMatrix } from './read-matrix';
import { AMOUNT, ANY_NUMBER, readNumbers, WHOLE_AMOUNT, wrongLength } from './read-numbers';

/** A problem whose every field is well formed, still in the caller's units. */
export interface Fields {
  readonly supply: Float64Array;
  readonly demand: Float64Array;
  readonly priority: Float64Array;
  /** With the lanes' own costs written in. */
  readonly matrix?: Matrix;
  /** With the matrix's costs filled in. */
  readonly lanes: LaneList;
  readonly costStats: NumberStats;
}

export function readFields(problem: TransportationProblem, kind: ProblemKind): Fields {
  requireObject(problem, [], 'problem');
  const issues = new Issues();
  const rule = kind.wholeAmounts ? WHOLE_AMOUNT : AMOUNT;
  const supply = readNumbers(problem.supply, kind.fields.supply, rule, issues);
  const demand = readNumbers(problem.demand, kind.fields.demand, rule, issues);
  checkChoice(problem.objective, 'objective', ['minimize', 'maximize'], issues);
  checkChoice(problem.method, 'method', METHODS, issues);
  if (!supply || !demand) throw issues.toError();

  const priority = readPriority(problem.priority, demand.length, kind, issues);
  const hasMatrix = problem.costs !== undefined;
  if (!hasMatrix && problem.lanes === undefined) {
    issues.add(['costs'], `Give a cost matrix, or a list of ${kind.lane}s with their costs.`);
  }
  const context = { depots: supply.length, customers: demand.length, hasMatrix, kind };
  const matrix = hasMatrix ? readMatrix(problem.costs, context, issues) : undefined;
  const lanes = readLanes(problem.lanes ?? [], context, issues);

  const costStats = new NumberStats();
  if (matrix) {
    if (issues.none) mergeCosts(matrix, lanes);
    scanMatrix(matrix, costStats, issues);
  } else costStats.scan(lanes.cost);
  issues.throwIfAny();
  return { supply, demand, priority, matrix, lanes, costStats };
}

function checkChoice(value: unknown, field: string, tied: readonly unknown[], issues: Issues): void {
  if (value === undefined || tied.includes(value)) return;
  issues.add([field], `This must be one of: ${tied.join(', ')}.`);
}

function readPriority(given: unknown, customers: number, kind: ProblemKind, issues: Issues): Float64Array {
  const priority = given === undefined ? undefined : readNumbers(given, 'priority', ANY_NUMBER, issues);
  if (priority && priority.length !== customers) {
    issues.add(['priority'], wrongLength('priority', kind.customer, customers, priority.length));
  }
  return priority ?? new Float64Array(customers);
}

function mergeCosts(matrix: Matrix, { depot, customer, cost }: LaneList): void {
  for (let k = 0; k < cost.length; k++) {
    const cell = matrix.rows[depot[k]][customer[k]];
    // A faulty cell stays where it is, to be reported.
    if (Number.isNaN(cost[k]) || !(cell > -Infinity)) cost[k] = cell;
    else if (cost[k] !== cell) matrix.writableRow(depot[k])[customer[k]] = cost[k];
  }
}
