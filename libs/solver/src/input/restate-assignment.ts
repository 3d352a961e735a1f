import type {
  AssignmentOptions,
  AssignmentProblem,
  Lane,
  Pair,
  TransportationOptions,
  TransportationProblem,
} from '../problem';
import type { Shipment } from '../solution';
import { isCount, isFloat64Array, isList, isObject, Issues, requireObject } from './issues';
import { WHOLE_AMOUNT, wrongLength } from './read-numbers';

/** Beyond any real problem, and short of what would exhaust memory for a mistyped count. */
const MAX_SIDE = 10_000_000;

/** Rows become depots and columns customers. What both kinds share is validated afterwards. */
export function restateAssignment(problem: AssignmentProblem): TransportationProblem {
  requireObject(problem, [], 'problem');
  const { costs, pairs, capacity, needed, priority, objective, method } = problem;
  const nested = isList(costs) && !isFloat64Array(costs) ? costs : undefined;
  const rows = problem.rows ?? lengthOf(nested) ?? lengthOf(capacity);
  const columns =
    problem.columns ?? lengthOf(nested?.[0]) ?? lengthOf(needed) ?? (rows === 0 ? 0 : undefined);

  const issues = new Issues();
  const supply = amounts(rows, 'rows', capacity, 'capacity', issues);
  const demand = amounts(columns, 'columns', needed, 'needed', issues);
  const lanes = isList(pairs) ? Array.from(pairs, (pair, k) => toLane(pair, k, issues)) : pairs;
  issues.throwIfAny();
  return { supply, demand, costs, lanes, priority, objective, method };
}

/** Reads each option by name, because a spread would miss those that are inherited. */
export function restateOptions(options: AssignmentOptions): TransportationOptions {
  const { prefer, startPrices, onProgress, traceLimit } = options;
  const shipments = isList(prefer) ? Array.from(prefer, toShipment) : prefer;
  return { prefer: shipments, startPrices, onProgress, traceLimit };
}

/** What is not an object passes as it is, to be refused with the other faults. */
function toShipment(pair: Pick<Pair, 'row' | 'column'>): Omit<Shipment, 'unitCost'> {
  return isObject(pair) ? { depot: pair.row, customer: pair.column, quantity: 1 } : pair;
}

function lengthOf(list: unknown): number | undefined {
  return isList(list) ? list.length : undefined;
}

function amounts(
  count: number | undefined,
  side: 'rows' | 'columns',
  given: ArrayLike<number> | undefined,
  field: string,
  issues: Issues,
): ArrayLike<number> {
  if (count === undefined) issues.add([side], `Give the number of ${side}: the costs do not show it.`);
  else if (!isCount(count)) issues.add([side], WHOLE_AMOUNT.message);
  else if (count > MAX_SIDE) issues.add([side], `There can be at most ${MAX_SIDE} ${side}.`);
  else if (isList(given) && given.length !== count) {
    issues.add([field], wrongLength('number', side === 'rows' ? 'crew' : 'task', count, given.length));
  } else return given ?? new Float64Array(count).fill(1);
  return [];
}

function toLane(pair: Pair, k: number, issues: Issues): Lane {
  requireObject(pair, ['pairs', k], 'pair');
  if (pair.pinned !== undefined && typeof pair.pinned !== 'boolean') {
    issues.add(['pairs', k, 'pinned'], 'This must be true or false.');
  }
  return { depot: pair.row, customer: pair.column, cost: pair.cost, min: pair.pinned ? 1 : 0 };
}
