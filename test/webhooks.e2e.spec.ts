import { createHmac } from 'node:crypto';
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
