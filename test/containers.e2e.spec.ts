// No Docker engine is needed: these tests read the files, and run what the files say outside a container.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readConfig } from '@haulplan/config';
import { parse } from 'yaml';
import { ROOT, useSites } from './support/haulplan';
import { PROBLEMS, whenSolving } from './support/plans';
import { slowProblem } from './support/problems';
import { BACKENDS, freePort, query } from './support/servers';
import { eventually } from './support/wait';

jest.setTimeout(120_000);

const newSite = useSites();
const { api, worker } = parse(readFileSync(join(ROOT, 'docker-compose.yml'), 'utf8'), {
  merge: true,
}).services;

/** The image fixes where the API listens, and Compose has no embedded PostgreSQL. */
const NOT_FOR_COMPOSE = ['HOST', 'PORT', 'HAULPLAN_DATA_DIR', 'HAULPLAN_POSTGRES_BIN'];
const SET_BY_COMPOSE = ['DATABASE_URL', 'REDIS_URL', 'HAULPLAN_API_KEY', 'HAULPLAN_WORKER_HEALTH_PORT'];

test.each([
  ['api', api],
  ['worker', worker],
])('Compose passes every setting on to the %s', (_, { environment }) => {
  const settings = [];
  readConfig(new Proxy({}, { get: (_, name) => void settings.push(name) }));
  const passed = settings.filter((name) => ![...NOT_FOR_COMPOSE, ...SET_BY_COMPOSE].includes(name));
  expect(passed).toContain('OSRM_URL');
  expect(environment).toMatchObject(Object.fromEntries(passed.map((name) => [name, `\${${name}:-}`])));
});

async function passesHealthCheck(port) {
  const [, , ...args] = worker.healthcheck.test.map((word) =>
    word.replace(`:${worker.environment.HAULPLAN_WORKER_HEALTH_PORT}/`, `:${port}/`),
  );
  const [code] = await once(spawn(process.execPath, args, { stdio: 'ignore' }), 'exit');
  return code === 0;
}

test("a worker fails Compose's health check while it cannot work", async () => {
  const site = await newSite({ backend: BACKENDS.at(-1) });
  const port = await freePort();
  const env = { HAULPLAN_WORKER_HEALTH_PORT: String(port) };
  const answerTo = async (check) => (await fetch(`http://127.0.0.1:${port}/health/${check}`)).json();
  async function expectFailureUntil(mend, cause) {
    await eventually(async () => (await answerTo('ready')).detail?.includes(cause));
    expect([await passesHealthCheck(port), await answerTo('live')]).toEqual([false, { status: 'ok' }]);
    await mend();
    await eventually(() => passesHealthCheck(port));
  }

  expect(await passesHealthCheck(port)).toBe(false);
  await site.start('worker', env);
  expect(await passesHealthCheck(port)).toBe(true);
  expect(await site.run(['worker'], env)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^The worker cannot listen .*HAULPLAN_WORKER_HEALTH_PORT\.\n$/),
  });

  const name = new URL(site.databaseUrl).pathname.slice(1);
  const onServer = (sql) => query(process.env.HAULPLAN_TEST_POSTGRES, sql);
  await onServer(`ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  await onServer(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = '${name}'`);
  await expectFailureUntil(() => onServer(`ALTER DATABASE ${name} ALLOW_CONNECTIONS true`), 'the database');
  if (!site.redis) return;
  await site.redis.stop();
  await expectFailureUntil(() => site.redis.start(), 'the queue');
});

test('a worker that is finishing its last plan is alive, and not ready', async () => {
  const site = await newSite();
  const port = await freePort();
  const server = await site.start('serve', { HAULPLAN_WORKER_HEALTH_PORT: String(port) });
  await whenSolving(server.api, await server.api.post(PROBLEMS, slowProblem()));
  server.signal('SIGTERM');
  const statusOf = async (check) => (await fetch(`http://127.0.0.1:${port}/health/${check}`)).status;
  await eventually(async () => (await statusOf('ready')) === 503);
  expect(await statusOf('live')).toBe(200);
});
