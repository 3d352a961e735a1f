import type { Flows, Model, Network } from '../model/model';
import type { Method } from '../problem';
import type { TextbookTable } from '../solution';
import type { StepLog } from './step-log';

/**
 * Finds the cheapest way to meet every demand of a network that is known to allow it. Supply may be
 * left over. Scaling, shortage, final prices and the proof are all handled outside.
 */
export interface Engine {
  readonly name: Exclude<Method, 'auto'>;
  /** What a step of its trace means. */
  readonly stepNote: string;
  /** Why it cannot take this problem, if it cannot. */
  objection(model: Model): string | undefined;
  /** `startPrices` is only a hint. */
  solve(network: Network, log: StepLog, startPrices?: Float64Array): Optimum;
}

export interface Optimum {
  readonly flows: Flows;
  /** Depot prices under which no customer would rather be served otherwise. */
  readonly prices: Float64Array;
  readonly tables?: Tables;
}

/** The textbook method's record of a run, in units. */
export interface Tables {
  readonly start: TextbookTable;
  readonly steps: readonly { equation: number; cell: number; table: TextbookTable }[];
}

export const TOO_WIDE =
  'The costs are too far apart for this method to keep its prices exact. ' +
  'Use "auto", write null for "do not use", or round the costs to fewer decimals.';
