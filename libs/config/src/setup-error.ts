/** A fault in how Haulplan was configured or started. Its message is the whole story: no stack is shown. */
export class SetupError extends Error {}

/** A fault that may mend itself, such as a database that is still starting. */
export class PassingError extends SetupError {}

export function messageOf(error: unknown): string {
  // Node reports a refused connection to a host with several addresses as one error per address.
  if (error instanceof AggregateError && error.message === '') return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

export function codeOf(error: unknown): unknown {
  return typeof error === 'object' && error !== null && 'code' in error ? error.code : undefined;
}

export const oneLineOf = (error: unknown): string =>
  messageOf(error)
    .trim()
    .replace(/\s*\n\s*/g, ' ');
