import {
  type BackendFactory,
  type ConnectionOptions,
  createPostgresBackend,
  createRedisBackend,
  type IQueueBackend,
  type PostgresConnectionOptions,
  type QueueOptions,
} from 'bullmq';

export interface QueueSettings {
  databaseUrl: string;
  redisUrl: string | undefined;
  /** Keeps apart the jobs of databases that share a Redis. */
  installationId: string;
}

export type Connection = ConnectionOptions | PostgresConnectionOptions;

export interface Backend {
  name: 'redis' | 'postgres';
  factory: BackendFactory<IQueueBackend, Connection>;
  optionsFor(role: 'producer' | 'worker'): QueueOptions<Connection>;
}

function redis(url: string, installationId: string): Backend {
  const retryStrategy = (attempt: number) => Math.min(attempt * 100, 2000);
  return {
    name: 'redis',
    factory: createRedisBackend as Backend['factory'],
    optionsFor: (role) => ({
      prefix: `haulplan:${installationId}`,
      // While Redis is down a worker waits for it, and a producer gives up: the plan is safe in PostgreSQL.
      connection: { url, retryStrategy, enableOfflineQueue: role === 'worker' },
    }),
  };
}

function postgres(connectionString: string): Backend {
  return {
    name: 'postgres',
    factory: createPostgresBackend as Backend['factory'],
    optionsFor: (role) => ({
      connection: {
        connectionString,
        migrate: true,
        max: role === 'worker' ? 2 : 1,
        connectionTimeoutMillis: 10_000,
      },
    }),
  };
}

export function backendFor({ databaseUrl, redisUrl, installationId }: QueueSettings): Backend {
  return redisUrl === undefined ? postgres(databaseUrl) : redis(redisUrl, installationId);
}
