import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '@haulplan/config';
import { Plan } from '@haulplan/contracts';
import { DateTime } from 'luxon';
import type { ApiClient } from './api-client';

export const TIME_ZONE = 'Europe/Brussels';
export const RUN = { travel: { from: 'coordinates' }, label: 'Drinks for Ghent and Antwerp' };

export const example = (...path: string[]): Buffer => readFileSync(join(PACKAGE_ROOT, 'examples', ...path));

export const daysAgo = (days: number): string =>
  DateTime.now().setZone(TIME_ZONE).minus({ days }).toFormat('yyyy-MM-dd');

export async function storeDay(api: ApiClient): Promise<void> {
  for (const list of ['depots', 'customers', 'trucks'])
    await api.send('POST', list, example('day', `${list}.csv`));
  for (const list of ['orders', 'stock'])
    await api.send('PUT', `days/${daysAgo(0)}/${list}`, example('day', `${list}.csv`));
}

export const planToday = (api: ApiClient): Promise<Plan> =>
  api.plan('dispatch-runs', { ...RUN, date: daysAgo(0) });
