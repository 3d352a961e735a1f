import { rollups, sum } from 'd3-array';
import type { OrderVisit, PlanOrder, StoredOrder } from '../api/types';
import { clock } from '../ui/clock';
import { amount } from '../ui/format';

/** Such as "4 lager, 2 water, collect 3 empties". Each order comes with how much of it is meant. */
export function goodsText(parts: { order: StoredOrder; quantity: number }[]): string {
  const lines = parts.flatMap(({ order, quantity }) =>
    (order.lines ?? [order]).map((line) => ({
      verb: order.type === 'pickup' ? 'collect ' : '',
      product: line.product ?? '',
      quantity: (line.quantity * quantity) / order.quantity || 0,
    })),
  );
  const texts = rollups(
    lines,
    (same) => `${same[0].verb}${amount(sum(same, (line) => line.quantity))} ${same[0].product}`.trim(),
    ({ verb, product }) => `${verb}\n${product}`,
  );
  return texts.map(([, text]) => text).join(', ');
}

export const wholeOrderText = (order: StoredOrder): string =>
  goodsText([{ order, quantity: order.quantity }]);

export const visitsText = (visits: OrderVisit[]): string =>
  visits.map(({ truck, arrival }) => `${truck} at ${clock(arrival)}`).join(', ');

export function fateText({ status, deliveries }: PlanOrder): string {
  if (status === 'cancelled') return 'Cancelled';
  if (deliveries.length === 0) return 'Not served';
  return visitsText(deliveries) + { planned: '', delivered: ', done', short: ', in part' }[status];
}
