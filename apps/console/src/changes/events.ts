// What happens to trucks and orders during a day.
import type { OrderChange } from '../api/types';
import { orderFields } from '../day/order-fields';
import { number } from '../forms/common-fields';
import { faultIn } from '../forms/form-fields';
import type { Network } from '../network/network';
import { count } from '../ui/format';
import type { Change } from './change';

export const breakdown = (id: string): Change => ({
  title: `${id} broke down`,
  needsTime: true,
  replanOf: () => ({
    label: `${id} broke down`,
    trucks: [{ id, outOfService: true }],
    // Room for a whole truck's orders is made by moving others, so it keeps the usual penalty.
    switchPenalty: undefined,
  }),
});

export const repair = (id: string): Change => ({
  title: `${id} is back in service`,
  isReady: true,
  replanOf: () => ({
    label: `${id} is back in service`,
    trucks: [{ id, outOfService: false }],
    // With the usual penalty, it takes orders over where that pays.
    switchPenalty: undefined,
  }),
});

export const delay = (id: string): Change => ({
  title: `${id} is running late`,
  needsTime: true,
  fields: () => [number('delayMinutes', 'Minutes late', { required: true })],
  replanOf: ({ delayMinutes }) => ({
    label: `${id} is ${count(Number(delayMinutes), 'minute')} late`,
    trucks: [{ id, delayMinutes: Number(delayMinutes) }],
  }),
});

export const cancellation = (id: string, cancelled: boolean): Change => ({
  title: `${cancelled ? 'Cancel' : 'Restore'} ${id}`,
  isReady: true,
  replanOf: () => ({ label: `${cancelled ? 'Cancelled' : 'Restored'} ${id}`, orders: [{ id, cancelled }] }),
});

export const lateOrder = (network: Network, products: string[]): Change => ({
  title: 'Add a late order',
  fields: () => [{ name: 'id', label: 'Order', required: true }, ...orderFields(network, products)],
  replanOf(values, { orders }) {
    const order = values as unknown as OrderChange;
    if (orders.has(order.id)) throw faultIn('id', 'The day has an order with this id.');
    return { label: `Added ${order.id}`, orders: [order] };
  },
});
