import { resolve } from 'node:path';
import envPaths from 'env-paths';
import { SetupError } from './setup-error';

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

export interface Config {
  host: string;
  port: number;
  databaseUrl: string | undefined;
  redisUrl: string | undefined;
  dataDir: string;
  apiKey: string | undefined;
  logLevel: (typeof LOG_LEVELS)[number];
  workerConcurrency: number;
  allowPrivateWebhooks: boolean;
  webhookRetrySeconds: number[];
}

/** Reads a variable's text; undefined if the text is not what `expected` describes. */
interface Format<T> {
  expected: string;
  parse(text: string): T | undefined;
}

const text: Format<string> = { expected: 'text', parse: (value) => value };

const token: Format<string> = {
  expected: 'ASCII text without spaces',
  parse: (value) => (/^[!-~]+$/.test(value) ? value : undefined),
};

const flag: Format<boolean> = {
  expected: 'true or false',
  parse: (value) => (['true', 'false'].includes(value) ? value === 'true' : undefined),
};

const seconds: Format<number[]> = {
  expected: 'seconds separated by commas, such as 5,60,600',
  parse: (value) =>
    /^\d{1,7}(\.\d+)?(,\d{1,7}(\.\d+)?)*$/.test(value) ? value.split(',').map(Number) : undefined,
};

const wholeNumber = (min: number, max: number): Format<number> => ({
  expected: `a whole number from ${min} to ${max}`,
  parse: (value) =>
    /^\d+$/.test(value) && Number(value) >= min && Number(value) <= max ? Number(value) : undefined,
});

const url = (...schemes: string[]): Format<string> => ({
  expected: `a URL that starts with ${schemes.map((scheme) => `${scheme}://`).join(' or ')}`,
  parse: (value) => (schemes.some((scheme) => value.startsWith(`${scheme}://`)) ? value : undefined),
});

const oneOf = <T extends string>(choices: readonly T[]): Format<T> => ({
  expected: `one of ${choices.join(', ')}`,
  parse: (value) => choices.find((choice) => choice === value),
});

export function readConfig(env: NodeJS.ProcessEnv): Config {
  const faults: string[] = [];
  function read<T>(name: string, format: Format<T>): T | undefined {
    const given = env[name];
    if (given === undefined || given === '') return undefined;
    const value = format.parse(given);
    // The value is not repeated, since it may hold a password.
    if (value === undefined) faults.push(`${name} must be ${format.expected}.`);
    return value;
  }

  const config: Config = {
    host: read('HOST', text) ?? '127.0.0.1',
    port: read('PORT', wholeNumber(0, 65_535)) ?? 3000,
    databaseUrl: read('DATABASE_URL', url('postgresql', 'postgres')),
    redisUrl: read('REDIS_URL', url('redis', 'rediss')),
    dataDir: resolve(read('HAULPLAN_DATA_DIR', text) ?? envPaths('haulplan', { suffix: '' }).data),
    apiKey: read('HAULPLAN_API_KEY', token),
    logLevel: read('HAULPLAN_LOG_LEVEL', oneOf(LOG_LEVELS)) ?? 'info',
    workerConcurrency: read('HAULPLAN_WORKER_CONCURRENCY', wholeNumber(1, 64)) ?? 4,
    allowPrivateWebhooks: read('HAULPLAN_WEBHOOK_ALLOW_PRIVATE', flag) ?? false,
    webhookRetrySeconds: read('HAULPLAN_WEBHOOK_RETRY_SECONDS', seconds) ?? [
      5, 30, 300, 1800, 7200, 18_000, 36_000,
    ],
  };
  if (faults.length > 0) throw new SetupError(faults.join('\n'));
  return config;
}
