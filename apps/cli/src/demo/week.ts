import { Plan } from '@haulplan/contracts';
import type { Order, Truck } from '@haulplan/routing';
import type { ApiClient } from './api-client';
import { daysAgo, example, RUN, TIME_ZONE } from './example-day';

const SCHEDULE = 'schedules/daily';

/** How busy each of the six days before today was, against today. */
const VOLUMES = [0.86, 0.97, 0.62, 1, 0.78, 0.92];
const WORKSHOP_DAY = 3;
const LATE_ORDERS_DAY = 4;
const PAST_SEARCH_SECONDS = 0.3;

/** Other orders each day, and the same ones at every start. */
const ordersOn = (day: number, orders: Order[]) =>
  orders.filter((_, at) => ((at * 37 + day * 11) % 100) / 100 < VOLUMES[day]);

async function planPastDays(api: ApiClient): Promise<void> {
  const orders = await api.list<Order>(`days/${daysAgo(0)}/orders`);
  for (const day of VOLUMES.keys()) {
    const date = daysAgo(VOLUMES.length - day);
    const run = () => api.plan(`${SCHEDULE}/runs`, { date });
    if (day === LATE_ORDERS_DAY) await run();
    if (day === WORKSHOP_DAY)
      await api.send('PUT', `days/${date}/out-of-service`, {
        items: ['GNT-VAN', 'ANR-VAN'].map((truck) => ({ truck, reason: 'Inspection' })),
      });
    await api.send('PUT', `days/${date}/orders`, { items: ordersOn(day, orders) });
    await run();
  }
}

async function staff(api: ApiClient, plan: Plan): Promise<void> {
  const trucks = await api.list<Truck>('trucks');
  const crews = trucks.map(({ skills }, at) => ({
    id: `Crew ${at + 1}`,
    skills,
    lat: 51.1,
    lon: 3.7 + 0.1 * at,
  }));
  await api.plan(`plans/${plan.id}/crew-plans`, { label: 'Crews for the trucks', crews });
}

/** A week as a dispatcher would have lived it. Returns today's plan. */
export async function planWeek(api: ApiClient): Promise<Plan> {
  await api.plan(
    'transportation-problems',
    JSON.parse(example('network', 'textbook.json').toString()) as object,
  );
  const schedule = { ...RUN, cron: '0 5 * * *', timeZone: TIME_ZONE, requireOrders: true };
  await api.send('PUT', SCHEDULE, { ...schedule, searchSeconds: PAST_SEARCH_SECONDS });
  await planPastDays(api);
  await api.send('PUT', SCHEDULE, schedule);
  const plan = await api.plan(`${SCHEDULE}/runs`, { date: daysAgo(0) });
  await staff(api, plan);
  return plan;
}
