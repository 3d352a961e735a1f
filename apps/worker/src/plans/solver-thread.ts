import { messageOf } from '@haulplan/config';
import { PlanError } from '@haulplan/contracts';
import { InputError, type PlanInput, type SolvedPlan, solvePlan, TooManyOverlaps } from '@haulplan/planning';
import { ProofError } from '@haulplan/solver';

export interface SolvingTask extends PlanInput {
  /** One number in shared memory: the solver's steps so far. */
  steps: Int32Array;
}

export type Solving = { solved: SolvedPlan } | { error: PlanError };

function codeFor(error: unknown): string {
  if (error instanceof ProofError) return 'not-proven';
  if (error instanceof TooManyOverlaps) return 'too-many-overlaps';
  return error instanceof InputError ? 'invalid-input' : 'solver-error';
}

/** Solving is deterministic, so whatever it throws would be thrown again: it is the plan's result. */
export default function solve({ steps, ...input }: SolvingTask): Solving {
  try {
    return {
      solved: solvePlan(input, { onProgress: (progress) => Atomics.store(steps, 0, progress.steps) }),
    };
  } catch (error) {
    return { error: { code: codeFor(error), message: messageOf(error) } };
  }
}
