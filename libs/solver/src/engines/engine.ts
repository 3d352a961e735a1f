import type { Flows, Model, Network } from '../model/model';
import type { Method } from '../problem';
import type { TextbookTable } from '../solution';
import type { StepLog } from './step-log';

/**
 * Finds the cheapest way to meet every demand of a network. Supply may be left over.
 * Scaling, shortage, final prices and the proof are all handled outside.
 */
export interface Engine {
  readonly name: Exclude<Method, 'auto'>;
  /** What a step of its trace means. */
  readonly stepNote: string;
  /** Why it cannot take this problem, if it cannot. */
  objection(model: Model): string | undefined;
  /** Undefined if the demand cannot be met. Each customer's own lanes must be able to carry its demand. */
  solve(network: Network, log: StepLog, start?: Start): Optimum | undefined;
}

/** Hints from an earlier plan. Wrong ones only cost time. */
export interface Start {
  readonly prices: Float64Array;
  /** For each customer, a depot that served it, or `NONE`. */
  readonly owners?: Int32Array;
}

export interface Optimum {
  readonly flows: Flows;
  /** Depot prices under which no customer would rather be served otherwise. */
  readonly prices: Float64Array;
  readonly tables?: TextbookTables;
}

/** The textbook method's record of a run, in units. */
export interface TextbookTables {
  readonly start: TextbookTable;
  readonly steps: readonly { equation: number; cell: number; table: TextbookTable }[];
}

export const TOO_WIDE =
  'The costs are too far apart for this method to keep its prices exact. ' +
  'Use "auto", write null for "do not use", or round the costs to fewer decimals.';
