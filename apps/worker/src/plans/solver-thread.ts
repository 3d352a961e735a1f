import { messageOf } from '@haulplan/config';
import { PlanError } from '@haulplan/contracts';
import { InputError, type PlanInput, type SolvedPlan, solvePlan } from '@haulplan/planning';
import { ProofError } from '@haulplan/solver';
import { SolveLink } from './solve-link';

export interface SolvingTask {
  input: PlanInput;
  /** Those of a SolveLink. */
  numbers: SolveLink['numbers'];
  threads: number | undefined;
}

export type Solving = { solved: SolvedPlan } | { error: PlanError };

function codeFor(error: unknown): string {
  if (error instanceof ProofError) return 'not-proven';
  return error instanceof InputError ? 'invalid-input' : 'solver-error';
}

/** Whatever solving throws would most likely be thrown again, so it is the plan's result. */
export default function solve({ input, numbers, threads }: SolvingTask): Solving {
  const link = new SolveLink(numbers);
  try {
    return {
      solved: solvePlan(input, {
        threads,
        onProgress: (progress) => (link.progress = progress),
        shouldFinish: () => link.shouldFinish,
      }),
    };
  } catch (error) {
    return { error: { code: codeFor(error), message: messageOf(error) } };
  }
}
