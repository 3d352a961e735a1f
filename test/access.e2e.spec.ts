import { useHaulplan, useSites } from './support/haulplan';
import { PROBLEMS } from './support/plans';
import { range, TWO_BY_TWO } from './support/problems';

const { api, context } = useHaulplan();
const newSite = useSites();
const keys = {};
beforeAll(async () => {
  for (const role of ['read', 'write'])
    keys[role] = (await api.post('/v1/keys', { name: `${role}r`, role })).key;
});

test('every route but health needs a key, and a role that fits what it does', async () => {
  const { paths } = await api.get('/docs-json');
  const routes = Object.entries(paths).flatMap(([path, operations]) =>
    Object.keys(operations).map((method) => [method.toUpperCase(), path]),
  );
  const found = {};
  const wanted = {};
  for (const [method, path] of routes) {
    const refusalOf = async (key) => {
      const { status } = await api.as(key).send(method, path.replace(/\{\w+\}/g, 'x'));
      return status === 401 || status === 403 ? status : 'in';
    };
    found[`${method} ${path}`] = await Promise.all(
      [undefined, 'wrong', keys.read, keys.write, api.key].map(refusalOf),
    );
    const forAdmins = /^\/v1\/(keys|webhooks)/.test(path);
    wanted[`${method} ${path}`] = path.startsWith('/health/')
      ? range(5, () => 'in')
      : [401, 401, forAdmins || method !== 'GET' ? 403 : 'in', forAdmins ? 403 : 'in', 'in'];
  }
  expect(found).toEqual(wanted);
  expect(routes.length).toBeGreaterThan(60);
});

test.each(['/v1/%6beys', '/%761/keys', '/v1/keys/', '/v1/keys;x', '/v1/keys?/health/'])(
  'no spelling such as %s reaches an admin route',
  async (path) => {
    expect([403, 404]).toContain((await api.as(keys.write).send('GET', path)).status);
  },
);

test('a plan records its key, and a revoked key stops at once and keeps its name', async () => {
  const { key } = await api.post('/v1/keys', { name: 'erp', role: 'write' });
  expect((await api.as(key).plan(PROBLEMS, TWO_BY_TWO)).createdBy).toBe('erp');
  await api.delete('/v1/keys/erp');
  expect((await api.as(key).send('GET', '/v1/me')).status).toBe(401);
  expect((await api.send('POST', '/v1/keys', { name: 'erp', role: 'read' })).status).toBe(409);
});

test("one key's Idempotency-Key is not another's", async () => {
  const submit = (key) => api.as(key).post(PROBLEMS, TWO_BY_TWO, { 'idempotency-key': '1' });
  expect((await submit(keys.write)).id).not.toBe((await submit(api.key)).id);
});

test('keys are managed from the command line too', async () => {
  const run = (...args) => context.site.run(['keys', ...args]);
  const key = (await run('create', 'night shift', '--role', 'admin')).stdout.trim();
  expect(await api.as(key).get('/v1/me')).toEqual({ name: 'night shift', role: 'admin' });
  await run('revoke', 'night shift');
  expect((await run('list')).stdout).toMatch(/night shift\tadmin\t.*revoked/);
  expect(await run('create', 'x', '--role', 'boss')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('read, write, admin'),
  });
});

test('no key is in the database or the log, nor the database password', async () => {
  const kept =
    JSON.stringify(await context.site.sql('SELECT * FROM api_keys')) +
    context.server.stderr +
    context.server.stdout;
  expect(
    [keys.read, keys.write, api.key, new URL(context.site.databaseUrl).password].filter((secret) =>
      kept.includes(secret),
    ),
  ).toEqual([]);
});

test('past the request rate or the queue depth, the answer is 429', async () => {
  const site = await newSite({ env: { HAULPLAN_REQUESTS_PER_MINUTE: '5', HAULPLAN_MAX_QUEUED: '2' } });
  const limited = (await site.start('api')).api;
  const { key } = await limited.post('/v1/keys', { name: 'other', role: 'read' });
  await limited.post(PROBLEMS, TWO_BY_TWO);
  await limited.post(PROBLEMS, TWO_BY_TWO);
  expect((await limited.send('POST', PROBLEMS, TWO_BY_TWO)).body).toMatchObject({
    status: 429,
    detail: expect.stringContaining('queued'),
  });
  await limited.get('/v1/me');
  const { status, headers } = await limited.send('GET', '/v1/me');
  expect([status, Number(headers.get('retry-after')) > 0]).toEqual([429, true]);
  expect((await limited.as(key).send('GET', '/v1/me')).status).toBe(200);
});
