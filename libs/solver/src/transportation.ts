import { TRANSPORTATION } from './input/problem-kind';
import type { TransportationOptions, TransportationProblem } from './problem';
import type { TransportationSolution } from './solution';
import { prepare, solve } from './solve';

/**
 * Serves as much as it can of the highest priority, then of the next, and among such plans returns
 * the one with the best total cost. The plan is proved optimal before it is returned.
 *
 * @throws InvalidProblemError if the problem is malformed or out of range.
 */
export function solveTransportation(
  problem: TransportationProblem,
  options: TransportationOptions = {},
): TransportationSolution {
  return solve(problem, TRANSPORTATION, options);
}

/** Throws the `InvalidProblemError` that solving would throw, without solving. */
export function checkTransportation(problem: TransportationProblem): void {
  prepare(problem, TRANSPORTATION);
}
