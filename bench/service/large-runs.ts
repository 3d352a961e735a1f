import { idsOf } from '@haulplan/planning';
import type { Api } from './api';
import { quantile, rounded, timed, timedRuns } from './measure';
import { network } from './networks';
import { Site } from './site';

const TRUCK_CAPACITY = 500;
const TRIPS_PER_DAY = 2;

async function measure(api: Api, depotCount: number, customerCount: number) {
  const { depots, customers, costs } = network(depotCount, customerCount);
  const trucks = depots.flatMap(({ id, supply }) =>
    Array.from({ length: Math.ceil((1.1 * supply) / TRUCK_CAPACITY / TRIPS_PER_DAY) }, (_, at) => ({
      id: `${id}-${at}`,
      depot: id,
      capacity: TRUCK_CAPACITY,
      tripsPerDay: TRIPS_PER_DAY,
    })),
  );
  for (const [list, items] of Object.entries({ depots, customers }))
    await api.call('POST', `/v1/${list}`, { items });
  const matrix = JSON.stringify({ depots: idsOf(depots), customers: idsOf(customers), costs });
  const upload = await timed(() => api.call('PUT', '/v1/cost-matrices/roads', matrix));

  const solves: number[] = [];
  const run = async () => {
    solves.push((await api.plan('/v1/dispatch-runs', { costMatrix: 'roads' })).result?.solveMs ?? NaN);
  };
  const runs = await timedRuns(5, run);
  await api.call('POST', '/v1/trucks', { items: trucks });
  const withTrips = await timedRuns(3, run);
  return {
    size: `${depotCount} × ${customerCount}`,
    trucks: trucks.length,
    'matrix upload ms': rounded(upload),
    'first run ms': rounded(runs[0]),
    'median run ms': quantile(runs, 0.5),
    'of which solver': quantile(solves, 0.5),
    'with trucks ms': quantile(withTrips, 0.5),
  };
}

export async function benchLargeRuns(): Promise<void> {
  const rows = [];
  for (const [depots, customers] of [
    [100, 20_000],
    [200, 50_000],
  ]) {
    rows.push(
      await Site.with('postgres', async (site) =>
        measure((await site.start('serve')).api, depots, customers),
      ),
    );
  }
  console.log(
    'A dispatch run of a stored network, without trucks and then with them, from request to stored plan',
  );
  console.table(rows);
}
