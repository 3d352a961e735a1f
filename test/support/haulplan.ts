import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { clientOf } from './client';
import { createDatabase, query, startRedis } from './servers';
import { sleep } from './wait';

export const ROOT = join(__dirname, '..', '..');
export const MAIN = join(ROOT, 'dist', 'apps', 'cli', 'src', 'main.js');
export const ADMIN_KEY = 'test-admin-key-0123456789';

/** Runs the built command with these variables alone, so that the developer's own cannot reach it. */
export function launch(args, env = {}, { main = MAIN, cwd = ROOT } = {}) {
  const child = spawn(process.execPath, [main, ...args], { cwd, env: { PATH: process.env.PATH, ...env } });
  const run = {
    pid: child.pid,
    stdout: '',
    stderr: '',
    code: undefined,
    exited: undefined,
    signal: (name) => child.kill(name),
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return run.exited;
    },
  };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => (run[stream] += text));
  }
  run.exited = once(child, 'close').then(([code]) => Object.assign(run, { code }));
  return run;
}

/** A database and a queue, and any number of Haulplan processes on them. */
export async function createSite({ backend = 'postgres', embedded = false, env = {} } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'haulplan-test-'));
  const redis = backend === 'redis' ? await startRedis() : undefined;
  const databaseUrl = embedded ? undefined : await createDatabase();
  const variables = {
    PORT: '0',
    HAULPLAN_API_KEY: ADMIN_KEY,
    HAULPLAN_DATA_DIR: join(folder, 'data'),
    HAULPLAN_POSTGRES_BIN: process.env.HAULPLAN_POSTGRES_BIN,
    DATABASE_URL: databaseUrl,
    REDIS_URL: redis?.url,
    ...env,
  };
  const started = [];
  return {
    folder,
    redis,
    databaseUrl,
    variables,
    started,
    sql: (text, values?) => query(databaseUrl, text, values),
    /** Runs a command to its end. */
    run: (args, more = {}) => launch(args, { ...variables, ...more }).exited,
    /** Starts `serve`, `api` or `worker`, and returns once it is ready. */
    async start(command = 'serve', more = {}, where = {}) {
      const run = launch([command], { ...variables, ...more }, where);
      started.push(run);
      while (!/listening on|worker is running/.test(run.stdout)) {
        if (run.code !== undefined) throw new Error(`haulplan ${command} ended: ${run.stderr}`);
        await sleep(20);
      }
      const url = /listening on (\S+)/.exec(run.stdout)?.[1];
      return Object.assign(run, { api: url && clientOf(url, ADMIN_KEY) });
    },
    async close() {
      // A killed process would leave its embedded database running.
      await Promise.all(started.map((run) => run.stop(embedded ? 'SIGTERM' : 'SIGKILL')));
      await redis?.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** One `haulplan serve` for the enclosing `describe`. What it returns is filled in before the first test. */
export function useHaulplan(options = {}) {
  const context = { site: undefined, server: undefined };
  const api = {};
  beforeAll(async () => {
    context.site = await createSite(options);
    context.server = await context.site.start();
    Object.assign(api, context.server.api);
  });
  afterAll(() => context.site?.close());
  return { api, context };
}

/** Gives tests sites of their own, each closed when its test ends. */
export function useSites() {
  const sites = [];
  afterEach(() => Promise.all(sites.splice(0).map((site) => site.close())));
  return async (options = {}) => {
    sites.push(await createSite(options));
    return sites.at(-1);
  };
}
