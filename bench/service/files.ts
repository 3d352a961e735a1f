import { setTimeout as sleep } from 'node:timers/promises';
import type { Api } from './api';
import { quantile, rounded, timed } from './measure';
import { network } from './networks';
import { Site } from './site';

const ORDERS = 200_000;
const CHECK_EVERY_MS = 10;

async function whileChecking(api: Api, request: string, work: () => Promise<unknown>) {
  const checks: number[] = [];
  const took = timed(work);
  const isDone = took.then(() => true);
  do checks.push(await timed(() => api.call('GET', '/health/ready')));
  while (!(await Promise.race([isDone, sleep(CHECK_EVERY_MS, false)])));
  return {
    request,
    ms: rounded(await took),
    'check p95': quantile(checks, 0.95),
    'worst check': quantile(checks, 1),
  };
}

export function benchFiles(): Promise<void> {
  return Site.with('postgres', async (site) => {
    const { api } = await site.start('serve');
    const { depots, customers, costs } = network(100, 20_000);
    await api.call('POST', '/v1/depots', { items: depots });
    const csv = (lines: unknown[][]) => Buffer.from(lines.map((line) => line.join(',')).join('\n'));
    const places = csv([
      ['id', 'lat', 'lon', 'demand'],
      ...customers.map(({ id, lat, lon, demand }) => [id, lat, lon, demand]),
    ]);
    const grid = csv([
      ['', ...customers.map(({ id }) => id)],
      ...costs.map((row, at) => [depots[at].id, ...row]),
    ]);
    const orders = csv([
      ['order', 'customer', 'quantity'],
      ...Array.from({ length: ORDERS }, (_, at) => [
        `SO-${at}`,
        customers[at % customers.length].id,
        1 + (at % 9),
      ]),
    ]);

    const rows: object[] = [];
    const measure = async (name: string, method: string, path: string, file?: Buffer<ArrayBuffer>) =>
      rows.push(await whileChecking(api, name, () => api.transfer(method, path, file)));
    await measure('20,000 customers, which starts the thread', 'POST', '/v1/customers', places);
    await measure('100 × 20,000 costs', 'PUT', '/v1/cost-matrices/roads', grid);
    await measure('200,000 orders', 'PUT', '/v1/days/2027-03-01/orders', orders);
    const { id } = await api.plan('/v1/dispatch-runs', { costMatrix: 'roads' });
    for (const part of ['workbook', 'shipments?format=csv', 'shipments?format=geojson', 'input'])
      await measure(part, 'GET', `/v1/plans/${id}/${part}`);
    console.log(
      'Uploads of CSV and exports, and the time in ms of the health checks that are sent meanwhile',
    );
    console.table(rows);
  });
}
