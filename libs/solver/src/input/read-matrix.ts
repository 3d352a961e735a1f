import { allocateRows, splitRows } from '../model/dense-grid';
import { isFloat64Array, isList, type Issues } from './issues';
import type { NumberStats } from './number-stats';
import type { ProblemKind } from './problem-kind';
import { wrongLength } from './read-numbers';

export const COST_MESSAGE = 'A cost must be a finite number, or null for closed.';

/** Rows of costs that borrow the caller's memory until they are first written to. */
export class Matrix {
  private readonly borrowed: Uint8Array;

  constructor(
    readonly rows: Float64Array[],
    borrowed: boolean,
  ) {
    this.borrowed = new Uint8Array(rows.length).fill(borrowed ? 1 : 0);
  }

  writableRow(depot: number): Float64Array {
    if (this.borrowed[depot]) this.rows[depot] = this.rows[depot].slice();
    this.borrowed[depot] = 0;
    return this.rows[depot];
  }
}

export interface Shape {
  readonly depots: number;
  readonly customers: number;
  readonly kind: ProblemKind;
}

/** The matrix, with `Infinity` for null and `NaN` for what is no number; undefined if misshapen. */
export function readMatrix(costs: unknown, shape: Shape, issues: Issues): Matrix | undefined {
  const { depots, customers, kind } = shape;
  if (isFloat64Array(costs)) {
    if (costs.length === depots * customers) return new Matrix(splitRows(costs, depots, customers), true);
    const cell = `${kind.depot} and ${kind.customer}`;
    issues.add(['costs'], wrongLength('cost', cell, depots * customers, costs.length));
  } else if (!isList(costs)) {
    issues.add(['costs'], 'This must be a list of rows, or one Float64Array.');
  } else if (costs.length !== depots) {
    issues.add(['costs'], wrongLength('row', kind.depot, depots, costs.length));
  } else {
    return readRows(Array.from(costs), shape, issues);
  }
  return undefined;
}

function readRows(given: unknown[], { depots, customers, kind }: Shape, issues: Issues): Matrix | undefined {
  const sound = given.filter((row, depot): row is ArrayLike<unknown> => {
    if (isList(row) && row.length === customers) return true;
    const message = isList(row)
      ? wrongLength('cost', kind.customer, customers, row.length)
      : 'This must be a list of costs.';
    issues.add(['costs', depot], message);
    return false;
  });
  if (sound.length < depots) return undefined;
  if (sound.every(isFloat64Array)) return new Matrix(sound, true);
  const rows = allocateRows(depots, customers);
  rows.forEach((row, depot) => copyCells(sound[depot], row));
  return new Matrix(rows, false);
}

function copyCells(cells: ArrayLike<unknown>, row: Float64Array): void {
  for (let k = 0; k < row.length; k++) {
    const cell = cells[k];
    if (typeof cell === 'number') row[k] = cell;
    else row[k] = cell === null ? Infinity : NaN;
  }
}

export function scanMatrix({ rows }: Matrix, stats: NumberStats, issues: Issues): void {
  for (const row of rows) stats.scan(row);
  if (!stats.invalid) return;
  rows.forEach((row, depot) => {
    row.forEach((cost, customer) => {
      if (!(cost > -Infinity)) issues.add(['costs', depot, customer], COST_MESSAGE);
    });
  });
}
