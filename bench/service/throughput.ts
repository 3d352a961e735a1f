import type { Plan } from '@haulplan/contracts';
import { PROBLEMS } from './api';
import { rounded } from './measure';
import { network } from './networks';
import { availableBackends, Site } from './site';

const PLANS = 1000;
const WARM_UP_PLANS = 100;

/** The plans are queued before any worker starts, so that submitting them does not compete for the cores. */
async function plansPerSecond(site: Site, workers: number): Promise<number> {
  const problem = JSON.stringify(network(10, 100));
  const { api } = await site.start('api');
  const queued: Plan[] = [];
  while (queued.length < PLANS) queued.push(await api.call<Plan>('POST', PROBLEMS, problem));
  await Promise.all(Array.from({ length: workers }, () => site.start('worker')));
  await api.awaitPlan(queued[PLANS - 1]);

  const finished: number[] = [];
  for (const plan of queued) finished.push(new Date((await api.awaitPlan(plan)).finishedAt ?? NaN).getTime());
  finished.sort((a, b) => a - b);
  return rounded(((PLANS - WARM_UP_PLANS) * 1000) / (finished[PLANS - 1] - finished[WARM_UP_PLANS - 1]));
}

export async function benchThroughput(): Promise<void> {
  const rows = [];
  for (const queue of availableBackends()) {
    const one = await Site.with(queue, (site) => plansPerSecond(site, 1));
    const two = await Site.with(queue, (site) => plansPerSecond(site, 2));
    rows.push({ queue, 'one worker': one, 'two workers': two });
  }
  console.log(`Plans of 10 × 100 stored per second, from a queue of ${PLANS}`);
  console.table(rows);
}
