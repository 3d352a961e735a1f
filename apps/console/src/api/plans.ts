import { ApiError, get, post } from './client';
import type { Plan } from './types';

const WAIT = { wait: '30' };

export const isUnfinished = ({ status }: Plan): boolean => status === 'queued' || status === 'running';

/** Submits a plan, and gives it once it has succeeded. */
export async function solve(path: string, json: object, signal?: AbortSignal): Promise<Plan> {
  let plan = await post<Plan>(path, { json, query: WAIT, signal });
  while (isUnfinished(plan)) plan = await get<Plan>(`plans/${plan.id}`, { query: WAIT, signal });
  if (plan.status !== 'succeeded') throw new ApiError(plan.error?.message ?? 'The plan was cancelled.', 400);
  return plan;
}

/** It is refused with a 409 if `replaced` is no longer current. */
export const adopt = (plan: Plan, replaced?: Plan): Promise<Plan> =>
  post(`plans/${plan.id}/adopt`, { query: { replaces: replaced?.id } });

export const isConflict = (error: unknown): boolean => error instanceof ApiError && error.status === 409;
