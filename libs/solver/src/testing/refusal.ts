import { InvalidProblemError, type Issue } from '../errors';

/** The issues that `attempt` is refused with; none if it succeeds. */
export function issuesOf(attempt: () => unknown): Issue[] {
  try {
    attempt();
    return [];
  } catch (error) {
    if (error instanceof InvalidProblemError) return error.issues;
    throw error;
  }
}

export function expectRefusal(attempt: () => unknown, pointer: string, message: RegExp): void {
  const issues = issuesOf(attempt).map(({ path, message }) => [`/${path.join('/')}`, message]);
  expect(issues).toEqual([[pointer, expect.stringMatching(message)]]);
}
