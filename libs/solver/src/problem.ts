export const METHODS = ['auto', 'table', 'textbook', 'network'] as const;

export type Method = (typeof METHODS)[number];

export type Objective = 'minimize' | 'maximize';

/**
 * A row per depot, nested or laid end to end in one array. `null` or `Infinity` closes a lane,
 * whatever the objective.
 */
export type Costs = readonly ArrayLike<number | null>[] | Float64Array;

/** Overrides one cell of `costs`. Without `costs`, only the listed lanes are open. */
export interface Lane {
  depot: number;
  customer: number;
  /** Left out, the cell of `costs` applies. `null` closes the lane. */
  cost?: number | null;
  min?: number;
  max?: number;
}

export interface TransportationProblem {
  supply: ArrayLike<number>;
  demand: ArrayLike<number>;
  costs?: Costs;
  lanes?: readonly Lane[];
  /** Per customer. When not everyone can be served, higher numbers come first. */
  priority?: ArrayLike<number>;
  objective?: Objective;
  method?: Method;
}

/** Overrides one cell of `costs`. Without `costs`, only the listed pairs are open. */
export interface Pair {
  row: number;
  column: number;
  /** Left out, the cell of `costs` applies. `null` closes the pair. */
  cost?: number | null;
  /** The plan must contain this pair. */
  pinned?: boolean;
}

/** Rows are crews and columns are tasks. A row takes a column at most once. */
export interface AssignmentProblem {
  rows?: number;
  columns?: number;
  costs?: Costs;
  pairs?: readonly Pair[];
  /** How many columns each row can take; 1 by default. */
  capacity?: ArrayLike<number>;
  /** How many rows each column needs; 1 by default. */
  needed?: ArrayLike<number>;
  /** Per column. When not every column can be filled, higher numbers come first. */
  priority?: ArrayLike<number>;
  objective?: Objective;
  method?: Method;
}

export interface SolveOptions {
  /** The depot prices of an earlier solution. Any finite values are safe; close ones save time. */
  startPrices?: ArrayLike<number>;
  /** Called every thousand steps, after the last, and while ties are settled. Throwing from it abandons the solve. */
  onProgress?: (progress: { steps: number }) => void;
  /** How many steps the trace keeps; 100,000 by default. */
  traceLimit?: number;
}

export interface TransportationOptions extends SolveOptions {
  /** The shipments of an earlier solution. Of equally good plans, one that keeps most of their quantity is returned. */
  prefer?: readonly { depot: number; customer: number; quantity: number }[];
}

export interface AssignmentOptions extends SolveOptions {
  /** The assignments of an earlier solution. Of equally good plans, one that keeps most of them is returned. */
  prefer?: readonly { row: number; column: number }[];
}
