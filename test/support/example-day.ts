import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './haulplan';

const upload = (api, method, path, name) =>
  api[method](path, readFileSync(join(ROOT, 'examples', 'day', `${name}.csv`)), {
    'content-type': 'text/csv',
  });

export async function storeExampleNetwork(api) {
  for (const list of ['depots', 'customers', 'trucks']) await upload(api, 'post', `/v1/${list}`, list);
}

/** Stores the example's orders and stock for the date, and routes them. */
export async function routeExampleDay(api, date) {
  for (const list of ['orders', 'stock']) await upload(api, 'put', `/v1/days/${date}/${list}`, list);
  return api.plan('/v1/dispatch-runs', { date, travel: { from: 'coordinates' }, iterations: 3000 });
}
