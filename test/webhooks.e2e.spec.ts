import { createHmac } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { useSites } from './support/haulplan';
import { useHttpServers } from './support/http-server';
import { TWO_BY_TWO } from './support/problems';
import { BACKENDS } from './support/servers';
import { eventually } from './support/wait';

const newSite = useSites();
const listen = useHttpServers();
const env = { HAULPLAN_WEBHOOK_ALLOW_PRIVATE: 'true', HAULPLAN_WEBHOOK_RETRY_SECONDS: '0.1,0.2' };

const settled = (api, { id }) =>
  eventually(async () =>
    (await api.list(`/v1/webhooks/${id}/deliveries`)).find(({ status }) => status !== 'pending'),
  );

test.each(BACKENDS)(
  'on %s, deliveries are signed, retried and logged, and follow no redirect',
  async (backend) => {
    const server = await (await newSite({ backend, env })).start();
    const { api } = server;
    const flaky = await listen((_, count) => [count < 3 ? 500 : 204]);
    const elsewhere = await listen(() => [204]);
    const moved = await listen(() => [307, {}, { location: elsewhere.url }]);
    const first = await api.post('/v1/webhooks', { url: flaky.url });
    const second = await api.post('/v1/webhooks', { url: moved.url });
    const plan = await api.plan('/v1/transportation-problems', TWO_BY_TWO);

    const delivery = await settled(api, first);
    expect(delivery).toMatchObject({
      planId: plan.id,
      status: 'delivered',
      attempts: [{ status: 500 }, { status: 500 }, { status: 204 }],
    });
    for (const { headers, body } of flaky.requests) {
      const signed = `${delivery.id}.${headers['webhook-timestamp']}.${body}`;
      const signature = createHmac(
        'sha256',
        Buffer.from(first.secret.slice('whsec_'.length), 'base64'),
      ).update(signed);
      expect(headers).toMatchObject({
        'webhook-id': delivery.id,
        'webhook-signature': `v1,${signature.digest('base64')}`,
      });
      expect(JSON.parse(body)).toEqual({ type: 'plan.succeeded', timestamp: plan.finishedAt, data: plan });
    }

    expect(await settled(api, second)).toMatchObject({ status: 'failed', nextAttemptAt: null });
    expect([moved.requests.length, elsewhere.requests.length]).toEqual([3, 0]);
    expect(await api.get(`/v1/webhooks/${first.id}`)).not.toHaveProperty('secret');
    expect(server.stderr).not.toContain(first.secret);
  },
);

test('a 410 disables a webhook and fails its waiting messages, until it is enabled again', async () => {
  const { api } = await (await newSite({ env: { ...env, HAULPLAN_WEBHOOK_RETRY_SECONDS: '3600' } })).start();
  const held = new EventEmitter();
  const answers = [() => [500], () => once(held, 'answer'), () => [410], () => [204]];
  const receiver = await listen((_, count) => answers[count - 1]());
  const other = await listen(() => [204]);
  const path = `/v1/webhooks/${(await api.post('/v1/webhooks', { url: receiver.url })).id}`;
  await api.post('/v1/webhooks', { url: other.url });
  const deliveries = () => api.list(`${path}/deliveries`);
  const plan = () => api.plan('/v1/transportation-problems', TWO_BY_TWO);
  for (const count of [1, 2, 3]) {
    await plan();
    await eventually(() => receiver.requests.length === count);
  }
  await eventually(async () => (await deliveries()).every(({ status }) => status === 'failed'));
  // This attempt was under way when the webhook was disabled.
  held.emit('answer', 500);
  await eventually(async () => (await deliveries())[1].attempts.length === 1);
  await plan();
  await eventually(() => other.requests.length === 4);

  expect(await deliveries()).toMatchObject(
    [410, 500, 500].map((status) => ({ status: 'failed', nextAttemptAt: null, attempts: [{ status }] })),
  );
  expect(await api.get(path)).toMatchObject({ disabledAt: expect.any(String) });
  expect(await api.get('/metrics')).toContain('haulplan_disabled_webhooks 1');

  expect(await api.post(`${path}/enable`)).toMatchObject({ url: receiver.url, disabledAt: null });
  const { id } = await plan();
  await eventually(async () => (await deliveries())[0].status === 'delivered');
  expect(receiver.requests.slice(3).map(({ body }) => JSON.parse(body).data.id)).toEqual([id]);
});

test('Retry-After puts off the next attempt, by a day at most', async () => {
  const { api } = await (await newSite({ env })).start();
  const asked = [
    ['3600', 3600],
    [new Date(Date.now() + 7_200_000).toUTCString(), 7100],
    ['999999999999', 86_400],
  ];
  const webhooks = [];
  for (const [header] of asked) {
    const { url } = await listen(() => [503, {}, { 'retry-after': header }]);
    webhooks.push(await api.post('/v1/webhooks', { url }));
  }
  await api.plan('/v1/transportation-problems', TWO_BY_TWO);
  for (const [at, { id }] of webhooks.entries()) {
    const { attempts, nextAttemptAt } = await eventually(async () =>
      (await api.list(`/v1/webhooks/${id}/deliveries`)).find(({ attempts }) => attempts.length > 0),
    );
    const seconds = (Date.parse(nextAttemptAt) - Date.parse(attempts[0].at)) / 1000;
    expect(seconds).toBeGreaterThanOrEqual(asked[at][1]);
    expect(seconds).toBeLessThan(1.25 * asked[at][1]);
  }
});

test('without the setting, a private target is refused, and one stored earlier is not called', async () => {
  const site = await newSite({ env });
  const target = await listen(() => [204]);
  const webhook = await (await site.start('api')).api.post('/v1/webhooks', { url: target.url });
  const { api } = await site.start('serve', { HAULPLAN_WEBHOOK_ALLOW_PRIVATE: 'false' });
  expect(await api.faults('POST', '/v1/webhooks', { url: target.url })).toMatchObject([{ pointer: '/url' }]);

  await api.plan('/v1/transportation-problems', TWO_BY_TWO);
  expect((await settled(api, webhook)).attempts[0].error).toContain('HAULPLAN_WEBHOOK_ALLOW_PRIVATE');
  expect(target.requests).toEqual([]);
});
