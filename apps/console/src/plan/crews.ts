import { list } from '../api/client';
import type { TruckCrews } from '../api/types';
import { nameOf } from '../ui/format';

/** The names of who drives each truck. */
export async function loadCrews(planId: string, signal: AbortSignal): Promise<Map<string, string>> {
  const rows = await list<TruckCrews>(`plans/${planId}/truck-crews`, { signal });
  return new Map(rows.map(({ truck, crews }) => [truck, crews.map(nameOf).join(', ')]));
}
