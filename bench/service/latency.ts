import { PROBLEMS } from './api';
import { quantile, timedRuns } from './measure';
import { network } from './networks';
import { availableBackends, Site } from './site';

export async function benchLatency(): Promise<void> {
  const problem = JSON.stringify(network(10, 100));
  const rows = [];
  for (const queue of availableBackends()) {
    const times = await Site.with(queue, async (site) => {
      const { api } = await site.start('serve');
      await timedRuns(30, () => api.plan(PROBLEMS, problem));
      return timedRuns(200, () => api.plan(PROBLEMS, problem));
    });
    rows.push({ queue, 'median ms': quantile(times, 0.5), 'p95 ms': quantile(times, 0.95) });
  }
  console.log('10 × 100, from submission to the answer with the stored plan');
  console.table(rows);
}
