import { ASSIGNMENT } from './input/problem-kind';
import { restateAssignment, restateOptions } from './input/restate-assignment';
import type { AssignmentOptions, AssignmentProblem } from './problem';
import type { AssignmentSolution } from './solution';
import { prepare, solve } from './solve';

/**
 * Fills as many columns as it can, by priority, and among such plans returns the one with the best
 * total cost. The plan is proved optimal before it is returned.
 *
 * @throws InvalidProblemError if the problem is malformed or out of range.
 */
export function solveAssignment(
  problem: AssignmentProblem,
  options: AssignmentOptions = {},
): AssignmentSolution {
  const solution = solve(restateAssignment(problem), ASSIGNMENT, restateOptions(options));
  const { shipments, depotPrices, customerPrices, ...summary } = solution;
  return {
    ...summary,
    assignments: shipments.map(({ depot, customer, unitCost }) => ({
      row: depot,
      column: customer,
      cost: unitCost,
    })),
    rowPrices: depotPrices,
    columnPrices: customerPrices,
  };
}

/** Throws the `InvalidProblemError` that solving would throw, without solving. */
export function checkAssignment(problem: AssignmentProblem): void {
  prepare(restateAssignment(problem), ASSIGNMENT);
}
