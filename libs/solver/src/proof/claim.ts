import { ProofError } from '../errors';
import type { TransportationSolution } from '../solution';

/** What is to be proved, exactly as the caller will receive it. */
export type Claim = Omit<TransportationSolution, 'method' | 'steps' | 'warnings' | 'trace'>;

/** Help for the checker. A wrong certificate can fail a good plan, but cannot pass a bad one. */
export interface Certificate {
  readonly costDecimals: number;
  readonly quantityDecimals: number;
  /** For each depot, the highest priority said to go short for want of its stock, or -Infinity. */
  readonly exhaustedAt: ArrayLike<number>;
}

export function confirm(holds: boolean, fault: string): asserts holds {
  if (!holds) throw new ProofError(`The plan failed its proof: ${fault}.`);
}
