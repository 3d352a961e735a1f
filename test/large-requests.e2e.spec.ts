import { useSites } from './support/haulplan';
import { range } from './support/problems';

const CSV = { 'content-type': 'text/csv' };
const COUNT = 6000;
const newSite = useSites();
const customers = (demandOf) =>
  `id,demand\n${range(COUNT, (at) => `Customer ${at},${demandOf(at)}`).join('\n')}`;

test('large uploads and exports are answered like small ones, logged once, and do not hold up a stop', async () => {
  const run = await (await newSite()).start();
  const { api } = run;
  const faulty = customers((at) => (at === 5000 ? 'tbc' : 1));
  expect(await api.faults('POST', '/v1/customers', faulty, CSV)).toMatchObject([{ row: 5002, column: 'B' }]);
  expect(
    (await api.send('POST', '/v1/customers', faulty, { ...CSV, authorization: 'Bearer no' })).status,
  ).toBe(401);
  expect((await api.send('POST', '/v1/webhooks', faulty, CSV)).status).toBe(415);

  const stored = await api.send(
    'POST',
    '/v1/customers',
    customers(() => 1),
    CSV,
  );
  expect(stored.body.count).toBe(COUNT);
  await api.put('/v1/depots/D', { supply: COUNT });
  const ids = range(COUNT, (at) => `Customer ${at}`);
  await api.put('/v1/cost-matrices/m', { depots: ['D'], customers: ids, costs: [ids.map(() => 2)] });
  const { id } = await api.plan('/v1/dispatch-runs', { costMatrix: 'm' });
  const { body } = await api.send('GET', `/v1/plans/${id}/shipments?format=csv`);
  expect(String(body).match(/Customer \d+/g)).toEqual(ids);
  expect((await api.get(`/v1/plans/${id}/input`)).costs).toEqual([ids.map(() => 2)]);

  expect(run.stderr.split(stored.headers.get('x-request-id'))).toHaveLength(2);
  expect((await run.stop()).code).toBe(0);
});
