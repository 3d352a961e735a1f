import { oneLineOf, SetupError } from '@haulplan/config';

/** Ends the process with a message for a person. A stack helps only those who ask for it. */
export function fail(error: unknown): never {
  if (error instanceof SetupError) console.error(error.message);
  else if (process.env.HAULPLAN_LOG_LEVEL === 'debug') console.error(error);
  else console.error(`Haulplan failed (${oneLineOf(error)}). Set HAULPLAN_LOG_LEVEL=debug to see where.`);
  process.exit(1);
}
