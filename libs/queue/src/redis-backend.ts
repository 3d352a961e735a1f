import { oneLineOf, PassingError, SetupError } from '@haulplan/config';
import { createRedisBackend } from 'bullmq';
import { Redis } from 'ioredis';
import type { Backend } from './backend';

const ANSWER_MS = 2000;
const OLDEST_MAJOR = 5;
const WITHOUT_REDIS = 'or unset REDIS_URL to run the queue on PostgreSQL';

/** By the start of Redis's answer. Any other fault may pass. */
const REFUSALS: [RegExp, string][] = [
  [
    /^(CROSSSLOT|MOVED|CLUSTERDOWN)|cluster mode/,
    `Redis Cluster is not supported. Use a single Redis, ${WITHOUT_REDIS}`,
  ],
  [/^(NOAUTH|WRONGPASS)/, 'Check the user and the password in REDIS_URL'],
  [
    /^NOPERM|^ERR.*(ACL|permissions|can't (run|access))/,
    'Let its user run every command on the keys haulplan:*',
  ],
  [/^ERR unknown command/, `Use a Redis server that runs Lua scripts, and not a Sentinel, ${WITHOUT_REDIS}`],
  [/^ERR DB index/, 'Correct the number at the end of REDIS_URL'],
  [/certificate/, 'Name the file of the authority that signed it in NODE_EXTRA_CA_CERTS'],
];

const prefixOf = (installationId: string) => `haulplan:${installationId}`;

/** Writes two keys in one script, as every step of a job does. A cluster or a replica refuses that. */
async function tryScript(client: Redis, installationId: string): Promise<void> {
  const keys = ['a', 'b'].map((name) => `${prefixOf(installationId)}:check:${name}`);
  await client.eval(`return redis.call('DEL', KEYS[1], KEYS[2])`, keys.length, ...keys);
}

function explained(faults: unknown[]): SetupError {
  const causes = faults.map(oneLineOf);
  for (const [pattern, advice] of REFUSALS) {
    const cause = causes.find((each) => pattern.test(each));
    if (cause) return new SetupError(`Redis cannot carry the queue (${cause}). ${advice}.`);
  }
  return new PassingError(
    causes[0].includes('READONLY')
      ? "Redis is a read-only replica. Put the primary's address in REDIS_URL."
      : `Redis cannot be reached (${causes[0]}). Check that it runs, and check REDIS_URL.`,
  );
}

/** Returns the server's version, or says why the queue cannot run on it. */
export async function checkRedis(url: string, installationId = 'new'): Promise<string> {
  const client = new Redis(url, {
    lazyConnect: true,
    retryStrategy: () => null,
    connectTimeout: ANSWER_MS,
    commandTimeout: ANSWER_MS,
  });
  // A failed connection rejects with "Connection is closed", and gives the cause as an event.
  const faults: unknown[] = [];
  client.on('error', (error) => faults.push(error));
  try {
    await client.connect();
    await tryScript(client, installationId);
    const version = /redis_version:(\S+)/.exec(await client.info('server'))?.[1] ?? '';
    if (parseInt(version) < OLDEST_MAJOR)
      throw new SetupError(
        `Redis ${version} is too old. Use version ${OLDEST_MAJOR} or later, ${WITHOUT_REDIS}.`,
      );
    // A database number that does not exist is only an event, after which the client uses number 0.
    if (faults.length > 0) throw explained(faults);
    return version;
  } catch (error) {
    throw error instanceof SetupError ? error : explained([...faults, error]);
  } finally {
    client.disconnect();
  }
}

export function redisBackend(url: string, installationId: string): Backend {
  const retryStrategy = (attempt: number) => Math.min(attempt * 100, 2000);
  const checker = new Redis(url, { retryStrategy, lazyConnect: true, maxRetriesPerRequest: 0 });
  // The queue's own connections report the same faults.
  checker.on('error', () => undefined);
  return {
    name: 'redis',
    factory: createRedisBackend as Backend['factory'],
    optionsFor: (role) => ({
      prefix: prefixOf(installationId),
      // While Redis is down a worker waits for it, and a producer gives up: the plan is safe in PostgreSQL.
      connection: { url, retryStrategy, enableOfflineQueue: role === 'worker' },
    }),
    check: () => tryScript(checker, installationId),
    close: () => Promise.resolve().then(() => checker.disconnect()),
  };
}
