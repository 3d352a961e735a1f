import { setTimeout as sleep } from 'node:timers/promises';
import type { Plan } from '@haulplan/contracts';
import { type Api, PROBLEMS } from './api';
import { quantile, rounded, timed, timedRuns } from './measure';
import { network, slowProblem } from './networks';
import { availableBackends, Site } from './site';

async function until(api: Api, { id }: Plan, isReached: (plan: Plan) => boolean): Promise<void> {
  for (;;) {
    const plan = await api.call<Plan>('GET', `/v1/plans/${id}`);
    if (isReached(plan)) return;
    if (plan.finishedAt) throw new Error(`The plan ${plan.status} too soon to measure.`);
    await sleep(10);
  }
}

async function measure(site: Site) {
  const slow = slowProblem();
  const small = JSON.stringify(network(10, 100));
  const { api, child } = await site.start('serve');
  const isSolving = ({ progress }: Plan) => Boolean(progress?.steps);
  await timedRuns(10, () => api.plan(PROBLEMS, small));

  const [first, second] = await Promise.all([
    api.call<Plan>('POST', PROBLEMS, slow),
    api.call<Plan>('POST', PROBLEMS, slow),
  ]);
  const { items } = await api.call<{ items: Plan[] }>('GET', '/v1/plans?status=queued');
  const [running, waiting] = items.at(0)?.id === first.id ? [second, first] : [first, second];
  await until(api, running, isSolving);
  const health = await timedRuns(20, () => api.call('GET', '/health/ready'));
  const smallPlans = await timedRuns(5, () => api.plan(PROBLEMS, small));
  // Large plans run one at a time, so the next one's start shows that the first has stopped.
  const cancel = await timed(async () => {
    await api.call('POST', `/v1/plans/${running.id}/cancel`);
    await until(api, waiting, ({ status }) => status === 'running');
  });

  await until(api, waiting, isSolving);
  child.kill('SIGKILL');
  const killedAt = Date.now();
  const { startedAt } = await (await site.start('serve')).api.awaitPlan(waiting);
  return {
    'health, worst ms': quantile(health, 1),
    'small plan, median ms': quantile(smallPlans, 0.5),
    'cancel ms': rounded(cancel),
    'SIGKILL to solving again, s': rounded((new Date(startedAt ?? NaN).getTime() - killedAt) / 1000),
  };
}

export async function benchRecovery(): Promise<void> {
  const rows = [];
  for (const queue of availableBackends()) rows.push({ queue, ...(await Site.with(queue, measure)) });
  console.log('While a large solve runs');
  console.table(rows);
}
