import { METHODS, type TransportationProblem } from '../problem';
import type { Dialect } from './dialect';
import { Issues, requireObject } from './issues';
import { type LaneList, readLanes } from './read-lanes';
import { AMOUNT, ANY_NUMBER, readNumbers, WHOLE_AMOUNT, wrongLength } from './read-lists';
import { type Matrix, readMatrix, surveyMatrix } from './read-matrix';
import { Survey } from './survey';

/** A problem whose every field is well formed, still in the caller's units. */
export interface Fields {
  readonly supply: Float64Array;
  readonly demand: Float64Array;
  readonly priority: Float64Array;
  /** With the lanes' own costs written in. */
  readonly matrix?: Matrix;
  /** With the matrix's costs filled in. */
  readonly lanes: LaneList;
  readonly costSurvey: Survey;
}

export function readFields(problem: TransportationProblem, dialect: Dialect): Fields {
  requireObject(problem, [], 'problem');
  const issues = new Issues();
  const rule = dialect.wholeAmounts ? WHOLE_AMOUNT : AMOUNT;
  const supply = readNumbers(problem.supply, dialect.fields.supply, rule, issues);
  const demand = readNumbers(problem.demand, dialect.fields.demand, rule, issues);
  checkChoice(problem.objective, 'objective', ['minimize', 'maximize'], issues);
  checkChoice(problem.method, 'method', METHODS, issues);
  if (!supply || !demand) throw issues.toError();

  const priority = readPriority(problem.priority, demand.length, dialect, issues);
  const hasMatrix = problem.costs !== undefined;
  if (!hasMatrix && problem.lanes === undefined) {
    issues.add(['costs'], `Give a cost matrix, or a list of ${dialect.lane}s with their costs.`);
  }
  const context = { depots: supply.length, customers: demand.length, hasMatrix, dialect };
  const matrix = hasMatrix ? readMatrix(problem.costs, context, issues) : undefined;
  const lanes = readLanes(problem.lanes ?? [], context, issues);

  const costSurvey = new Survey();
  if (matrix) {
    if (issues.none) mergeCosts(matrix, lanes);
    surveyMatrix(matrix, costSurvey, issues);
  } else costSurvey.scan(lanes.cost);
  issues.throwIfAny();
  return { supply, demand, priority, matrix, lanes, costSurvey };
}

function checkChoice(value: unknown, field: string, choices: readonly unknown[], issues: Issues): void {
  if (value === undefined || choices.includes(value)) return;
  issues.add([field], `This must be one of: ${choices.join(', ')}.`);
}

function readPriority(given: unknown, customers: number, dialect: Dialect, issues: Issues): Float64Array {
  const priority = given === undefined ? undefined : readNumbers(given, 'priority', ANY_NUMBER, issues);
  if (priority && priority.length !== customers) {
    issues.add(['priority'], wrongLength('priority', dialect.customer, customers, priority.length));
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
