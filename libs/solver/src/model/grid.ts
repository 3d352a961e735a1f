/** The lanes of one depot or one customer: who is at the other end of each, and what it costs. */
export interface LaneRun {
  readonly ends: Int32Array;
  readonly costs: Float64Array;
}

/** The costs of a problem's lanes. A closed lane costs `Infinity`, or is not held at all. */
export interface Grid {
  readonly depots: number;
  readonly customers: number;
  /** How many lanes are held, open or closed. */
  readonly size: number;

  cost(depot: number, customer: number): number;
  row(depot: number): LaneRun;
  /** Valid until the next call. */
  column(customer: number): LaneRun;
  /** The `ends` of a column, without the work of gathering its costs. */
  depotsOf(customer: number): Int32Array;

  transposed(): Grid;
  /** Only these customers, which must be in ascending order, numbered afresh from 0. */
  select(customers: Int32Array): Grid;
  /** One more depot for each list, with free lanes to the customers on it. */
  withFreeRows(lists: readonly (readonly number[])[]): Grid;
  /** Closes every lane that costs more than `ceiling`. */
  closedAbove(ceiling: number): Grid;
}

/** 0, 1, 2, ... */
export function sequence(length: number): Int32Array {
  const values = new Int32Array(length);
  for (let k = 0; k < length; k++) values[k] = k;
  return values;
}

export function sum(values: Float64Array): number {
  let total = 0;
  for (let k = 0; k < values.length; k++) total += values[k];
  return total;
}
