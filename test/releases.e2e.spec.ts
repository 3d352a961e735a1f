// Each folder in releases/ is what one release promised. Add a folder for a new one, and never change an old one.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { breaksBetween } from './support/api-breaks';
import { useHaulplan, useSites } from './support/haulplan';
import { expectWhole } from './support/plans';

const RELEASES = join(__dirname, 'releases');
const { api } = useHaulplan();
const newSite = useSites();

const fileOf = (release, name) => JSON.parse(readFileSync(join(RELEASES, release, name), 'utf8'));

test('the check of the API sees a break', () => {
  const broken = fileOf('0.1.0', 'openapi.json');
  delete broken.paths['/v1/me'];
  delete broken.components.schemas.Stop.properties.quantity;
  broken.components.schemas.TruckFields.required.push('name');
  expect(breaksBetween(fileOf('0.1.0', 'openapi.json'), broken)).toEqual([
    'get /v1/plans/{id}/trips 200.items[].stops[] lost quantity',
    'put /v1/trucks/{id} body changed in whether name is required',
    'get /v1/me is gone',
  ]);
});

describe.each(readdirSync(RELEASES))('release %s', (release) => {
  const read = (name) => fileOf(release, name);

  test('its API is still honoured', async () => {
    expect(breaksBetween(read('openapi.json'), await api.get('/docs-json'))).toEqual([]);
  });

  test('its migrations are as they were', async () => {
    const site = await newSite();
    await site.run(['migrate']);
    const applied = await site.sql('SELECT migration_name, checksum FROM _prisma_migrations');
    expect(applied).toEqual(expect.arrayContaining(read('answers.json').migrations));
  });

  test('its data opens whole, and can be planned from', async () => {
    const site = await newSite();
    expect(await site.run(['restore', join(RELEASES, release, 'database.backup')])).toMatchObject({
      code: 0,
    });
    const { answers, queuedPlan } = read('answers.json');
    const restored = (await site.start('api')).api;
    for (const [path, answer] of Object.entries(answers)) {
      expect({ path, answer: await restored.get(path) }).toMatchObject({ path, answer });
    }
    const orders = await site.sql(`SELECT to_char(date, 'YYYY-MM-DD') AS date, id, customer FROM orders`);
    expect(orders.length).toBeGreaterThan(0);
    for (const { date, id, customer } of orders)
      expect(await restored.get(`/v1/days/${date}/orders/${id}`)).toMatchObject({ id, customer });
    await site.start('worker');
    await expectWhole(restored, { id: queuedPlan });
    const plans = await restored.list('/v1/plans?status=succeeded');
    const replans = await Promise.all(plans.map(({ id }) => restored.plan(`/v1/plans/${id}/replans`, {})));
    expect(replans.map(({ status, result }) => [status, result?.served])).toEqual(
      plans.map(({ result }) => ['succeeded', result.served]),
    );
  });
});
