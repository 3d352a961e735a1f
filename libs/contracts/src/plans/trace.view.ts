import { GRID } from '../rules/nested-rules';
import { Schema } from '../rules/rule';

export class Equation {
  /** Its signed set of rows, counted from 1. */
  rows!: number[];
  /** Its signed set of columns. */
  columns!: number[];
  amount!: number;
  /** The number of its basic cell, counted along the rows from 1; 0 if it has none. */
  cell!: number;
}

export class TextbookTable {
  @Schema(GRID)
  reducedCosts!: (number | null)[][];
  equations!: Equation[];
}

export class TraceStep {
  /** Counts from 1. */
  step!: number;
  /** The amount that the step set out to mend; negative in the table methods. In a routing plan, how much more the step serves. */
  amount!: number;
  /** The depot or crew of the lane that entered. Null for a balancing row. */
  depot!: string | null;
  /** Its customer or task. Null for a balancing column. */
  customer!: string | null;
  /** The reduced cost of that lane. In a routing plan, the change in cost. */
  delta!: number;
  /** The engine's objective after the step. */
  bound?: number;
  /** The step ran on a sample of the customers. */
  sampled?: boolean;
  /** With `textbook`: the equation that was taken. */
  equation?: number;
  /** With `textbook`: the number of the cell that entered. */
  cell?: number;
  /** With `textbook`: the table after the step. */
  table?: TextbookTable;
  /** In a routing plan: what the best plan cost after this step. */
  cost?: number;
  /** In a routing plan: what it left unmet. */
  unmet?: number;
  /** In a routing plan: the search's own steps until then. */
  iterations?: number;
  /** In a routing plan: milliseconds since solving began. */
  elapsedMs?: number;
}

export class TraceSummary {
  totalSteps!: number;
  /** Fewer than `totalSteps` if the trace was cut. */
  storedSteps!: number;
  /** How many of the first steps ran on a sample. */
  sampleSteps!: number;
  /** How to read this trace, in plain sentences. */
  notes!: string[];
  /** With `textbook`: the table before the first step. */
  start?: TextbookTable;
}
