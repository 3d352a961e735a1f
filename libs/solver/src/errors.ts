export interface Issue {
  /** Where the fault lies, in the problem's own shape: `['lanes', 3, 'min']`. */
  path: (string | number)[];
  message: string;
}

/** The problem cannot be solved as given. Each issue names a cause and its cure. */
export class InvalidProblemError extends Error {
  override readonly name = 'InvalidProblemError';

  constructor(readonly issues: Issue[]) {
    super(issues.map(({ path, message }) => `/${path.join('/')}: ${message}`).join('\n'));
  }
}

/** The checker rejected the plan. This is a fault in the solver, never in the problem. */
export class ProofError extends Error {
  override readonly name = 'ProofError';
}
