/** The lanes of one depot or one customer: who is at the other end of each, and what it costs. */
export interface AdjacentLanes {
  readonly ends: Int32Array;
  readonly costs: Float64Array;
}

/** The costs of a problem's lanes. A closed lane costs `Infinity`, or is not held at all. */
export interface Grid {
  readonly depots: number;
  readonly customers: number;
  /** How many lanes are held, open or closed. */
  readonly size: number;
  /** Every row holds every customer, in order. */
  readonly isDense: boolean;

  cost(depot: number, customer: number): number;
  row(depot: number): AdjacentLanes;
  /** Valid until the next call. */
  column(customer: number): AdjacentLanes;
  /** The `ends` of a column, without the work of gathering its costs. */
  depotsOf(customer: number): Int32Array;

  transposed(): Grid;
  /** One more depot for each list, with free lanes to the customers on it. */
  withFreeRows(lists: readonly Int32Array[]): Grid;
  /** Closes every lane that costs more than `ceiling`. */
  closedAbove(ceiling: number): Grid;
}
