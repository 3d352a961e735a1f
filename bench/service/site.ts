import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { freePort } from '../../apps/cli/src/postgres/free-port';
import { startScratchPostgres } from '../../apps/cli/src/postgres/scratch-postgres';
import { Api, KEY } from './api';

export type Backend = 'postgres' | 'redis';

export function availableBackends(): Backend[] {
  if (spawnSync('redis-server', ['--version']).status === 0) return ['postgres', 'redis'];
  console.log('Redis is skipped: redis-server is not on PATH.');
  return ['postgres'];
}

/** Real Haulplan processes on a throw-away database and queue. */
export class Site {
  private readonly children: ChildProcess[] = [];
  private redisUrl: string | undefined;

  private constructor(readonly databaseUrl: string) {}

  static async with<T>(backend: Backend, work: (site: Site) => Promise<T>): Promise<T> {
    const postgres = await startScratchPostgres();
    const site = new Site(postgres.url);
    try {
      if (backend === 'redis') await site.startRedis();
      return await work(site);
    } finally {
      for (const child of site.children) child.kill('SIGKILL');
      await postgres.stop();
    }
  }

  async start(command: 'serve' | 'api' | 'worker'): Promise<{ api: Api; child: ChildProcess }> {
    const port = String(await freePort());
    const env = {
      PORT: port,
      DATABASE_URL: this.databaseUrl,
      REDIS_URL: this.redisUrl,
      HAULPLAN_API_KEY: KEY,
      HAULPLAN_LOG_LEVEL: 'error',
    };
    const child = await this.launch(
      process.execPath,
      [require.resolve('../../apps/cli/src/main'), command],
      env,
    );
    return { api: new Api(`http://127.0.0.1:${port}`), child };
  }

  private async startRedis(): Promise<void> {
    const port = String(await freePort());
    await this.launch('redis-server', ['--port', port, '--bind', '127.0.0.1', '--save', '']);
    this.redisUrl = `redis://127.0.0.1:${port}`;
  }

  /** Returns once the program has said something, which Haulplan does when it is ready. */
  private async launch(program: string, args: string[], env?: NodeJS.ProcessEnv): Promise<ChildProcess> {
    const child = spawn(program, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
    this.children.push(child);
    await once(child.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
    child.stdout.resume();
    return child;
  }
}
