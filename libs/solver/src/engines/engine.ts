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
  solve(network: Network, log: StepLog, start?: Start): Optimum;
}

/** Hints from an earlier plan or a sample. Wrong ones only cost time. */
export interface Start {
  readonly prices: Float64Array;
  readonly owners?: EarlierOwners;
}

/** For each customer, a depot that served it and what that lane costs now. `Infinity` if there is none. */
export interface EarlierOwners {
  readonly depot: Int32Array;
  readonly cost: Float64Array;
}

/**
 * Finds the depot's lanes whose reduced cost is below `slack`. Writes their positions in its row to `found`,
 * and returns how many there are.
 */
export type TightLaneSearch = (depot: number, slack: number, found: Int32Array) => number;

export interface Optimum {
  readonly flows: Flows;
  /** Depot prices under which no customer would rather be served otherwise. */
  readonly prices: Float64Array;
  readonly tables?: TextbookTables;
  /** Where the engine has a faster way than reading the whole row. */
  readonly findTight?: TightLaneSearch;
}

/** The textbook method's record of a run, in units. */
export interface TextbookTables {
  readonly start: TextbookTable;
  readonly steps: readonly { equation: number; cell: number; table: TextbookTable }[];
}

export const TOO_WIDE =
  'The costs are too far apart for this method to keep its prices exact. ' +
  'Use "auto", write null for "do not use", or round the costs to fewer decimals.';
