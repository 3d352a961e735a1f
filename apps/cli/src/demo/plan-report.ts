import { Plan } from '@haulplan/contracts';
import type { PlanReport } from '@haulplan/tables';
import type { ApiClient } from './api-client';

export async function readReport(api: ApiClient, plan: Plan): Promise<PlanReport> {
  const { id, status, error, result } = plan;
  if (!result) throw new Error(`The demo's plan has the status ${status}. ${error?.message ?? ''}`);
  return {
    ...plan,
    result,
    shipments: await api.list(`plans/${id}/shipments`),
    depots: await api.list(`plans/${id}/depots`),
    customers: await api.list(`plans/${id}/customers`),
    trips: await api.list(`plans/${id}/trips`),
    shortfalls: await api.list(`plans/${id}/shortfalls`),
    orders: await api.list(`plans/${id}/orders`),
  };
}
