import { Plan } from '@haulplan/contracts';
import type { ApiClient } from './api-client';
import { COST_MATRIX, dateOf, example, type Network, TIME_ZONE } from './example-network';

const SCHEDULE = 'schedules/daily';

/** How busy each of the six days before today was, against today. */
const VOLUMES = [0.86, 0.97, 0.62, 1.04, 0.78, 0.92];
const BREAKDOWN_DAY = 3;
const LATE_ORDERS_DAY = 4;

/** A swing of up to 30% per customer and day, the same at every start. */
function varied(orders: Network['orders'], day: number): Network['orders'] {
  return orders.map(({ customer, quantity }, at) => ({
    customer,
    quantity: Math.round(quantity * VOLUMES[day] * (1 + 0.3 * Math.sin(at * 2.4 + day * 1.7))),
  }));
}

async function planPastDays(api: ApiClient, { today, orders }: Network): Promise<void> {
  for (const day of VOLUMES.keys()) {
    const date = dateOf(today.minus({ days: VOLUMES.length - day }));
    const run = () => api.plan(`${SCHEDULE}/runs`, { date });
    if (day === LATE_ORDERS_DAY) await run();
    if (day === BREAKDOWN_DAY)
      await api.send('PUT', `days/${date}/out-of-service`, {
        items: [{ truck: 'LGG-1', reason: 'Gearbox' }],
      });
    await api.send('PUT', `days/${date}/orders`, { items: varied(orders, day) });
    await run();
  }
}

/** A week as a dispatcher would have lived it. Returns today's plan. */
export async function planWeek(api: ApiClient, network: Network): Promise<Plan> {
  await api.plan('transportation-problems', example('textbook'));
  await api.send('PUT', SCHEDULE, {
    cron: '0 5 * * *',
    timeZone: TIME_ZONE,
    costMatrix: COST_MATRIX,
    requireOrders: true,
    label: 'Pallets across Belgium',
  });
  await planPastDays(api, network);

  const date = dateOf(network.today);
  await api.send('PUT', `days/${date}/orders`, { items: network.orders });
  const plan = await api.plan(`${SCHEDULE}/runs`, { date });
  await api.plan(`plans/${plan.id}/crew-plans`, example('crews'));
  await api.plan(`plans/${plan.id}/replans`, example('what-if'));
  return plan;
}
