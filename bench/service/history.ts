import type { Page } from '@haulplan/contracts';
import type { Api } from './api';
import { fillHistory, PLANS, SHIPMENTS_PER_PLAN } from './history-rows';
import { quantile, timedRuns } from './measure';
import { Site } from './site';

const PAGE_SIZE = 50;
const DEEPEST_PAGE = 1000;
const RUNS = 100;

const QUERIES = [
  'plans?kind=routing&status=succeeded',
  'plans?from=2024-03-01&to=2025-12-31',
  'plans?from=2024-02-01&to=2024-02-07',
  'plans?outcome=short',
  'plans?status=failed',
  'plans?scheduleId=region 7',
  'plans?label=label 3&outcome=short&from=2025-01-01',
  'plans?depot=D42',
  'plans?customer=C4242',
  'plans?customer=C4242&depot=D106&to=2025-06-30',
  'plans?customer=nobody',
  'shipments?from=2024-03-01&to=2025-12-31',
  'shipments?from=2024-02-01&to=2024-02-01',
  'shipments?depot=D42',
  'shipments?customer=C4242&current=true',
  'shipments?customer=C4242&from=2024-06-01&to=2024-06-30',
  'stops?order=SO-2424242',
  'stops?from=2024-03-01&to=2025-12-31',
  'stops?customer=C4242',
  'stops?truck=T42&from=2025-03-01&to=2025-03-31',
  'trips?truck=T42&from=2025-03-01&to=2025-03-31',
  'trips?from=2024-03-01&to=2025-12-31',
  'trips?customer=C4242',
  'totals?by=truck&from=2025-01-01&to=2025-01-31',
  'totals?by=customer&customer=C4242',
  'totals?by=day&from=2025-01-01',
  'totals?by=day&customer=C4242',
  'totals?by=depot&from=2025-01-01&to=2025-01-31',
  'totals?by=customer&from=2025-01-01&to=2025-01-07',
];

async function measure(api: Api, query: string) {
  const read = (cursor: string | null) =>
    api.call<Page<unknown>>('GET', `/v1/${query}&limit=${PAGE_SIZE}${cursor ? `&cursor=${cursor}` : ''}`);
  let page = 1;
  let cursor = null;
  for (; page < DEEPEST_PAGE; page++) {
    const { nextCursor }: Page<unknown> = await read(cursor);
    if (nextCursor === null) break;
    cursor = nextCursor;
  }
  const first = await timedRuns(RUNS, () => read(null));
  const deepest = await timedRuns(RUNS, () => read(cursor));
  return {
    query,
    'first page': quantile(first, 0.95),
    'deepest page': quantile(deepest, 0.95),
    'which is': page,
  };
}

export function benchHistory(): Promise<void> {
  return Site.with('postgres', async (site) => {
    const { api } = await site.start('api');
    console.log(`Writing ${PLANS} plans with ${PLANS * SHIPMENTS_PER_PLAN} shipments, and as many stops...`);
    await fillHistory(site.databaseUrl);
    const rows = [];
    for (const query of QUERIES) rows.push(await measure(api, query));
    console.log(`p95 in ms of ${RUNS} requests for a page of ${PAGE_SIZE}`);
    console.table(rows);
  });
}
