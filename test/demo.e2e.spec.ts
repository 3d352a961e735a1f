import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { clientOf } from './support/client';
import { launch, ROOT } from './support/haulplan';
import { eventually } from './support/wait';

const main = join(ROOT, 'dist', 'apps', 'cli', 'src', 'demo', 'main.js');

let folder, demo;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'haulplan-test-'));
  // Under root, PostgreSQL runs as another user.
  chmodSync(folder, 0o755);
});
afterEach(async () => {
  await demo?.stop();
  rmSync(folder, { recursive: true, force: true });
});

/** The user's own settings are all unusable, so a demo that heeded one would fail or leave files. */
function startDemo(...args) {
  const env = { DATABASE_URL: 'unusable', REDIS_URL: 'unusable', HAULPLAN_DATA_DIR: join(folder, 'data') };
  demo = launch(args, { ...env, TMPDIR: folder }, { main });
  return demo;
}

test('the demo routes a day, replans a breakdown, and leaves nothing behind', async () => {
  const { code, stdout } = await startDemo().exited;
  expect(stdout).toMatch(/The table method first shared out the stock[^]*ANR +lager +13 +\d+/);
  expect(stdout).toMatch(/Trips\n +Truck +Trip +From[^]*Loading list for trip 1[^]*\nComplete: /);
  expect(stdout).toMatch(/At 10:00, \S+ breaks down[^]*SO-\d+ +\S+ at \d\d:\d\d +\S+ at \d\d:\d\d/);
  expect(code).toBe(0);
  expect(readdirSync(folder)).toEqual([]);
});

test.each([
  ['is being created', ['postgres.draft/data/global/pg_control', 'postgres']],
  ['is running', ['postgres/postmaster.opts']],
])('Ctrl-C while its database %s ends it quietly, and leaves nothing behind', async (_, signs) => {
  // In a process group of its own, since a terminal signals the demo's children too.
  const child = spawn(process.execPath, [main, '--serve'], {
    detached: true,
    env: { PATH: process.env.PATH, TMPDIR: folder },
  });
  const errors = child.stderr.toArray();
  const closed = once(child, 'exit');
  try {
    await eventually(() =>
      readdirSync(folder).some((name) => signs.some((sign) => existsSync(join(folder, name, sign)))),
    );
  } finally {
    process.kill(-child.pid, 'SIGINT');
  }
  expect(await closed).toEqual([130, null]);
  expect((await errors).join('').trim()).toMatch(/^Starting.*$/);
  expect(readdirSync(folder)).toEqual([]);
});

test('--serve keeps a varied week behind one link, until Ctrl-C', async () => {
  startDemo('--serve');
  const [, url, id, key] = await eventually(() => /(\S+)\/#\/plans\/(\S+)\?key=(\S+)/.exec(demo.stdout), 55);
  const api = clientOf(url, key);

  const days = await api.list('/v1/totals?by=day');
  expect(new Set(days.map(({ cost }) => cost)).size).toBe(7);
  expect(await api.get(`/v1/plans/${id}`)).toMatchObject({ date: days[6].date, result: { unmet: 0 } });

  const [short] = await api.list('/v1/plans?outcome=short&current=true');
  expect(await api.list(`/v1/plans/${short.id}/shortfalls`)).toContainEqual(
    expect.objectContaining({ reason: 'no-truck' }),
  );
  expect(await api.list('/v1/plans?status=failed')).toMatchObject([{ error: { code: 'no-orders' } }]);
  for (const link of ['parentId', 'dispatchPlanId'])
    expect(await api.list(`/v1/plans?${link}=${id}`)).toMatchObject([{ status: 'succeeded' }]);
  expect((await api.list('/v1/plans')).at(-1).result).toMatchObject({ method: 'textbook', totalCost: '444' });
  expect(await api.list('/v1/schedules')).toMatchObject([{ paused: false, lastPlan: { id } }]);

  expect(await demo.stop('SIGINT')).toMatchObject({ code: 0 });
  expect(readdirSync(folder)).toEqual([]);
});
