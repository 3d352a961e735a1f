import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '@haulplan/config';
import { Plan } from '@haulplan/contracts';
import { DateTime } from 'luxon';
import type { ApiClient } from './api-client';

export const TIME_ZONE = 'Europe/Brussels';
export const COST_MATRIX = 'roads';

export interface Network {
  today: DateTime;
  orders: { customer: string; quantity: number }[];
}

/** Each file is the body of one request. */
export const example = (name: string) =>
  JSON.parse(readFileSync(join(PACKAGE_ROOT, 'examples', 'network', `${name}.json`), 'utf8')) as object;

export const dateOf = (day: DateTime): string => day.toFormat('yyyy-MM-dd');

export async function storeNetwork(api: ApiClient): Promise<Network> {
  for (const list of ['depots', 'customers', 'trucks']) await api.send('POST', list, example(list));
  await api.send('PUT', `cost-matrices/${COST_MATRIX}`, example('roads'));
  const { items } = example('orders') as { items: Network['orders'] };
  return { today: DateTime.now().setZone(TIME_ZONE), orders: items };
}

export async function planToday(api: ApiClient, { today, orders }: Network): Promise<Plan> {
  const date = dateOf(today);
  await api.send('PUT', `days/${date}/orders`, { items: orders });
  return api.plan('dispatch-runs', { costMatrix: COST_MATRIX, date, label: 'Pallets across Belgium' });
}
