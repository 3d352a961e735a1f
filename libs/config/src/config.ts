import { resolve } from 'node:path';
import envPaths from 'env-paths';
import { SetupError } from './setup-error';

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

/** A class only so that Nest can inject it by its type. */
export abstract class Config {
  abstract host: string;
  abstract port: number;
  abstract databaseUrl: string | undefined;
  abstract databaseDirectUrl: string | undefined;
  abstract redisUrl: string | undefined;
  abstract dataDir: string;
  abstract postgresBin: string | undefined;
  abstract apiKey: string | undefined;
  abstract startSeconds: number;
  abstract logLevel: (typeof LOG_LEVELS)[number];
  abstract workerConcurrency: number;
  abstract largeConcurrency: number;
  abstract workerHealthPort: number | undefined;
  abstract searchThreads: number | undefined;
  abstract solveSeconds: number;
  abstract leaseSeconds: number;
  abstract requestsPerMinute: number;
  abstract mostQueued: number;
  abstract keepPlansDays: number | undefined;
  abstract keepTracesDays: number | undefined;
  abstract osrmUrl: string | undefined;
  abstract osrmTableSize: number;
  abstract osrmTimeoutSeconds: number;
  abstract osrmKeepDays: number;
  abstract tileUrl: string | undefined;
  abstract tileCredit: string | undefined;
  abstract allowPrivateWebhooks: boolean;
  abstract webhookRetrySeconds: number[];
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

/** PostgreSQL's URLs may leave out the host, to mean a socket. */
const isUrl = (value: string) => URL.canParse(value.replace('@/', '@socket/'));

const url = (...schemes: string[]): Format<string> => ({
  expected: `a URL that starts with ${schemes.map((scheme) => `${scheme}://`).join(' or ')}`,
  parse: (value) =>
    schemes.some((scheme) => value.startsWith(`${scheme}://`)) && isUrl(value) ? value : undefined,
});

/** Its host goes into the console's content security policy, so it must be one plain name. */
const tileAddress: Format<string> = {
  expected:
    'a URL with one host, and with {z}, {x} and {y} in it, such as https://tiles.example.com/{z}/{x}/{y}.png',
  parse: (value) =>
    /^https?:\/\/[\w.-]+(:\d+)?\//.test(value) &&
    URL.canParse(value) &&
    [/\{z\}/, /\{x\}/, /\{-?y\}/].every((part) => part.test(value))
      ? value
      : undefined,
};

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
    databaseDirectUrl: read('DATABASE_DIRECT_URL', url('postgresql', 'postgres')),
    redisUrl: read('REDIS_URL', url('redis', 'rediss')),
    dataDir: resolve(read('HAULPLAN_DATA_DIR', text) ?? envPaths('haulplan', { suffix: '' }).data),
    postgresBin: read('HAULPLAN_POSTGRES_BIN', text),
    apiKey: read('HAULPLAN_API_KEY', token),
    startSeconds: read('HAULPLAN_START_SECONDS', wholeNumber(0, 86_400)) ?? 30,
    logLevel: read('HAULPLAN_LOG_LEVEL', oneOf(LOG_LEVELS)) ?? 'info',
    workerConcurrency: read('HAULPLAN_WORKER_CONCURRENCY', wholeNumber(1, 64)) ?? 4,
    largeConcurrency: read('HAULPLAN_LARGE_CONCURRENCY', wholeNumber(1, 64)) ?? 1,
    workerHealthPort: read('HAULPLAN_WORKER_HEALTH_PORT', wholeNumber(1, 65_535)),
    searchThreads: read('HAULPLAN_SEARCH_THREADS', wholeNumber(1, 64)),
    solveSeconds: read('HAULPLAN_SOLVE_SECONDS', wholeNumber(1, 86_400)) ?? 600,
    leaseSeconds: read('HAULPLAN_LEASE_SECONDS', wholeNumber(1, 3600)) ?? 10,
    requestsPerMinute: read('HAULPLAN_REQUESTS_PER_MINUTE', wholeNumber(1, 1e9)) ?? 60_000,
    mostQueued: read('HAULPLAN_MAX_QUEUED', wholeNumber(1, 1e9)) ?? 10_000,
    keepPlansDays: read('HAULPLAN_KEEP_PLANS_DAYS', wholeNumber(1, 36_500)),
    keepTracesDays: read('HAULPLAN_KEEP_TRACES_DAYS', wholeNumber(1, 36_500)),
    osrmUrl: read('OSRM_URL', url('http', 'https')),
    osrmTableSize: read('OSRM_TABLE_SIZE', wholeNumber(1, 100_000)) ?? 100,
    osrmTimeoutSeconds: read('OSRM_TIMEOUT_SECONDS', wholeNumber(1, 3600)) ?? 30,
    osrmKeepDays: read('OSRM_KEEP_DAYS', wholeNumber(1, 36_500)) ?? 30,
    tileUrl: read('HAULPLAN_TILE_URL', tileAddress),
    tileCredit: read('HAULPLAN_TILE_CREDIT', text),
    allowPrivateWebhooks: read('HAULPLAN_WEBHOOK_ALLOW_PRIVATE', flag) ?? false,
    webhookRetrySeconds: read('HAULPLAN_WEBHOOK_RETRY_SECONDS', seconds) ?? [
      5, 30, 300, 1800, 7200, 18_000, 36_000, 50_400, 72_000, 86_400,
    ],
  };
  if (config.tileUrl !== undefined && config.tileCredit === undefined)
    faults.push('HAULPLAN_TILE_URL needs HAULPLAN_TILE_CREDIT, the credit that its provider asks for.');
  if (config.databaseDirectUrl !== undefined && !env.DATABASE_URL)
    faults.push('DATABASE_DIRECT_URL needs DATABASE_URL, the address of the pooler.');
  if (faults.length > 0) throw new SetupError(faults.join('\n'));
  return config;
}

export const osrmServerOf = ({ osrmUrl, osrmTableSize, osrmTimeoutSeconds }: Config) =>
  osrmUrl === undefined
    ? undefined
    : { url: osrmUrl, tableSize: osrmTableSize, timeoutSeconds: osrmTimeoutSeconds };
