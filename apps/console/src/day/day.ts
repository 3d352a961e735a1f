import { list } from '../api/client';
import { isUnfinished } from '../api/plans';
import type { Plan, Stock, StoredOrder, TruckOutage } from '../api/types';

/** What a date is planned from, beside the network. */
export interface DayLists {
  orders: StoredOrder[];
  stock: Stock[];
  outages: TruckOutage[];
}

export async function loadLists(date: string, signal: AbortSignal): Promise<DayLists> {
  const [orders, stock, outages] = await Promise.all([
    list<StoredOrder>(`days/${date}/orders`, { signal }),
    list<Stock>(`days/${date}/stock`, { signal }),
    list<TruckOutage>(`days/${date}/out-of-service`, { signal }),
  ]);
  return { orders, stock, outages };
}

export interface DayPlans {
  /** The plans that have counted for the date, the newest first. */
  versions: Plan[];
  /** One for each schedule, and one for runs by hand. */
  current: Plan[];
  running?: Plan;
  /** The latest attempt, if it failed. */
  failed?: Plan;
  crewPlans: Plan[];
}

export async function loadPlans(date: string, signal: AbortSignal): Promise<DayPlans> {
  const query = { from: date, to: date };
  // In this order, a plan that ends in between is not seen as finished without being current.
  const all = await list<Plan>('plans', { query, signal });
  const current = await list<Plan>('plans', { query: { ...query, current: 'true' }, signal });
  const meant = all.filter(({ kind, whatIf, adoptedAt }) => kind !== 'assignment' && (!whatIf || adoptedAt));
  return {
    versions: meant.filter(({ status }) => status === 'succeeded'),
    current,
    running: meant.find(isUnfinished),
    failed: meant.slice(0, 1).find(({ status }) => status === 'failed'),
    crewPlans: all.filter(({ dispatchPlanId, status }) => dispatchPlanId && status === 'succeeded'),
  };
}

export const productsOf = ({ orders, stock }: DayLists): string[] => [
  ...new Set(
    [...stock, ...orders.flatMap((order) => order.lines ?? [order])].flatMap(({ product }) => product ?? []),
  ),
];
