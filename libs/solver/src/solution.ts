import type { Method } from './problem';

export interface Shipment {
  depot: number;
  customer: number;
  quantity: number;
  unitCost: number;
}

export interface Assignment {
  row: number;
  column: number;
  cost: number;
}

export interface Solution {
  outcome: 'complete' | 'short';
  /** An exact decimal, with no exponent and no trailing zeros. */
  totalCost: string;
  served: number;
  unmet: number;
  /** The engine that produced the plan. */
  method: Exclude<Method, 'auto'>;
  steps: number;
  warnings: string[];
  trace: Trace;
}

/** A lane's reduced cost is its cost, less its depot's price, less its customer's price. */
export interface TransportationSolution extends Solution {
  /** Ordered by depot, then customer. */
  shipments: Shipment[];
  /** The change in total cost per extra unit of supply. */
  depotPrices: Float64Array;
  /** The change in total cost per extra unit of demand. */
  customerPrices: Float64Array;
}

export interface AssignmentSolution extends Solution {
  /** Ordered by row, then column. */
  assignments: Assignment[];
  rowPrices: Float64Array;
  columnPrices: Float64Array;
}

export interface Trace {
  /** How many steps were kept. */
  length: number;
  totalSteps: number;
  /** How many leading steps ran on a sample of the problem. */
  sampleSteps: number;
  /** Plain sentences on how to read this trace. */
  notes: string[];
  /** The kept steps from `from` up to but not including `to`, counted from 0 and made on demand. */
  slice(from: number, to: number): TraceStep[];
  /** `textbook` only: the table before step 1. */
  start?: TextbookTable;
}

export interface TraceStep {
  /** Counted from 1. */
  step: number;
  /** The table methods: the negative amount that the step mends. `network`: the quantity it moves. */
  amount: number;
  /** The lane that enters the plan. `null` stands for a balancing row or column. */
  depot: number | null;
  customer: number | null;
  /** That lane's reduced cost before the step. */
  delta: number;
  /** The engine's objective after the step, in floating point. It moves toward the total cost. */
  bound?: number;
  sampled?: true;
  equation?: number;
  cell?: number;
  /** `textbook` only: the table after the step. */
  table?: TextbookTable;
}

export interface TextbookTable {
  /** `null` is a closed lane. */
  reducedCosts: (number | null)[][];
  /** `rows` and `columns` are signed sets, counted from 1. `cell` is 0 until the equation has one. */
  equations: { rows: number[]; columns: number[]; amount: number; cell: number }[];
}
