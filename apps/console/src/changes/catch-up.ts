import type { OrderChange, StoredOrder } from '../api/types';
import type { Board } from '../board/board';
import { count } from '../ui/format';
import type { Change } from './change';

/** In a replan, a field that is left out stays as it is, and null removes it. */
const CLEARED = {
  product: null,
  lines: null,
  measures: null,
  windows: null,
  readyAt: null,
  requires: null,
  serviceMinutes: null,
  notes: null,
  depot: null,
};

const termsOf = ({ customer, quantity, product, type = 'delivery', windows = [], notes }: StoredOrder) =>
  JSON.stringify([customer, quantity, product, type, windows.map(({ from, to }) => [from, to]), notes]);

/** What was added to, changed in or removed from the date's orders since the plan was made. */
export function unplannedEdits({ plan, orders }: Board, stored: StoredOrder[]): OrderChange[] {
  if (plan.dispatch?.demand !== 'orders') return [];
  const ids = new Set(stored.map(({ id }) => id));
  const live = [...orders.values()].filter(({ status }) => status !== 'cancelled');
  const inParts = new Set(live.map(({ partOf }) => partOf));
  const differs = (order: StoredOrder) => {
    const planned = orders.get(order.id);
    if (!planned) return !inParts.has(order.id) && order.quantity > 0;
    if (planned.status === 'delivered') return false;
    return (
      planned.status === 'cancelled' ||
      (order.lines ? order.quantity !== planned.quantity : termsOf(order) !== termsOf(planned))
    );
  };
  return [
    ...stored
      .filter(differs)
      .map((order) => (orders.has(order.id) ? { ...CLEARED, ...order, cancelled: false } : order)),
    ...live
      .filter(({ id, partOf, status }) => status !== 'delivered' && !ids.has(partOf ?? id))
      .map(({ id }) => ({ id, cancelled: true })),
  ];
}

export const catchUp = (orders: OrderChange[]): Change => ({
  title: 'Bring the plan up to date',
  isReady: true,
  replanOf: () => ({ label: `Took in changes to ${count(orders.length, 'order')}`, orders }),
});
