import { messageOf } from '@haulplan/config';
import { InputError, type PlanInput, type SolvedPlan, solvePlan } from '@haulplan/planning';
import { ProofError } from '@haulplan/solver';
import type { PlanError } from '@haulplan/store';

export type Solving = { solved: SolvedPlan } | { error: PlanError };

function codeFor(error: unknown): string {
  if (error instanceof ProofError) return 'not-proven';
  return error instanceof InputError ? 'invalid-input' : 'solver-error';
}

/** Solving is deterministic, so whatever it throws would be thrown again: it is the plan's result. */
export default function solve(input: PlanInput): Solving {
  try {
    return { solved: solvePlan(input) };
  } catch (error) {
    return { error: { code: codeFor(error), message: messageOf(error) } };
  }
}
