import type { Comparison, Plan } from '@haulplan/contracts';
import type { RoutingProblem } from '@haulplan/routing';
import { Random } from '../../libs/routing/src/search/random';
import type { Api } from './api';
import { quantile, rounded, timed } from './measure';
import { Site } from './site';

const ROUTING = '/v1/routing-problems';
const DAYS = [1, 2, 3, 4, 5];

/** Two depots, three-hour windows, weights, a lunch break, and vans beside lorries. */
function dayOf(orders: number, seed: number): RoutingProblem {
  const random = new Random(seed);
  const hour = (hours: number) => `${String(hours).padStart(2, '0')}:00`;
  const customers = Array.from({ length: orders }, (_, at) => {
    const opens = 8 + random.below(6);
    const lat = 50.8 + random.below(4000) / 1e4;
    const lon = 3.4 + random.below(13_000) / 1e4;
    return { id: `C${at}`, lat, lon, serviceMinutes: 8, hours: [{ from: hour(opens), to: hour(opens + 3) }] };
  });
  return {
    depots: [3.7, 4.4].map((lon, at) => ({ id: `D${at}`, lat: 51, lon, loadMinutes: 20 })),
    customers,
    trucks: Array.from({ length: 4 + Math.ceil(orders / 8) }, (_, at) => ({
      id: `T${at}`,
      depot: `D${(at >> 1) % 2}`,
      ...(at % 2
        ? { capacity: 60, limits: { kg: 9000 }, fixedCost: 150, costPerKm: 0.9 }
        : { capacity: 20, limits: { kg: 1400 }, fixedCost: 60, costPerKm: 0.4 }),
      tripsPerDay: 2,
      costPerHour: 30,
      shift: { from: '06:00', to: '18:00' },
      breaks: [{ from: '11:30', to: '13:30', minutes: 30 }],
    })),
    orders: customers.map(({ id }, at) => ({
      id: `O${at}`,
      customer: id,
      quantity: 1 + random.below(4),
      measures: { kg: 40 * (1 + random.below(8)) },
    })),
  };
}

async function timedPlan(api: Api, path: string, body: object): Promise<{ plan: Plan; ms: number }> {
  const started = performance.now();
  return { plan: await api.plan(path, body), ms: performance.now() - started };
}

/** The late order is for a customer that is open in the afternoon, and comes at nine. */
async function lateOrder(api: Api, seed: number) {
  const day = dayOf(200, seed);
  const { id } = await api.plan(ROUTING, day);
  const customer = day.customers.find(({ hours = [] }) => hours[0].from >= '12:00')?.id;
  const changes = { at: '09:00', orders: [{ id: 'late', customer, quantity: 2 }] };
  const { plan, ms } = await timedPlan(api, `/v1/plans/${id}/replans`, changes);
  const { orders = [] } = await api.call<Comparison>('GET', `/v1/plans/${plan.id}/comparison/${id}`);
  const moved = orders.filter(({ change }) => change === 'truck').length;
  return { seed, ms: rounded(ms), 'orders that changed truck': moved, unmet: plan.result?.unmet };
}

export function benchRoutedDays(): Promise<void> {
  return Site.with('postgres', async (site) => {
    const { api } = await site.start('serve');
    const plans = [];
    for (const orders of [7, 100, 1000]) {
      const times = [];
      for (const seed of DAYS.slice(0, 3))
        times.push(await timed(() => api.plan(ROUTING, dayOf(orders, seed))));
      plans.push({ orders, 'median ms': quantile(times, 0.5) });
    }
    console.log('With the default search time, from submission to the stored plan');
    console.table(plans);
    const replans = [];
    for (const seed of DAYS) replans.push(await lateOrder(api, seed));
    console.log('One late order on a day of 200');
    console.table(replans);
  });
}
