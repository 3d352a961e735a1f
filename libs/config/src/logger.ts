import type * as Pino from 'pino';
import type { Config } from './config';

/** A class only so that Nest can inject it by its type. */
export abstract class Logger {
  abstract debug: Pino.LogFn;
  abstract info: Pino.LogFn;
  abstract warn: Pino.LogFn;
  abstract error: Pino.LogFn;
}

/** JSON lines on standard error; standard output is kept for what a person is meant to read. */
export function createLogger({ logLevel }: Pick<Config, 'logLevel'>): Pino.Logger {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded late, so that `haulplan solve` need not wait for it
  const { destination, pino, stdTimeFunctions } = require('pino') as typeof Pino;
  return pino(
    {
      level: logLevel,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      // Driver errors can carry their client, and with it the database password.
      serializers: {
        err: (error: unknown) =>
          error instanceof Error
            ? { type: error.name, message: error.message, stack: error.stack }
            : String(error),
      },
    },
    destination({ fd: 2, sync: true }),
  );
}
