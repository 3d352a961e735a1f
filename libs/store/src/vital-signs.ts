import type { PlanStatus } from '@haulplan/contracts';
import type { Database } from './database';

export interface VitalSigns {
  plans: { status: PlanStatus; count: number }[];
  oldestQueuedSeconds: number;
  mostOverdueScheduleSeconds: number;
  pendingDeliveries: number;
  disabledWebhooks: number;
  /** Of the plans that succeeded in the last quarter of an hour; null if none did. */
  solveSeconds: number[] | null;
}

export const SOLVE_QUANTILES = [0.5, 0.95, 1];

/** Read from the database, so that any API process reports on every worker. */
export async function readVitalSigns(db: Database): Promise<VitalSigns> {
  const plans = await db.$queryRaw<
    VitalSigns['plans']
  >`SELECT status::text, count(*)::int FROM plans GROUP BY status`;
  const [signs] = await db.$queryRaw<Omit<VitalSigns, 'plans'>[]>`
    SELECT
      (SELECT greatest(extract(epoch FROM now() - min(created_at)), 0)::float8 FROM plans WHERE status = 'queued') AS "oldestQueuedSeconds",
      (SELECT greatest(extract(epoch FROM now() - min(due_at)), 0)::float8 FROM schedules) AS "mostOverdueScheduleSeconds",
      (SELECT count(*)::int FROM webhook_deliveries WHERE due_at IS NOT NULL) AS "pendingDeliveries",
      (SELECT count(*)::int FROM webhooks WHERE disabled_at IS NOT NULL) AS "disabledWebhooks",
      (SELECT percentile_cont(${SOLVE_QUANTILES}::float8[]) WITHIN GROUP (ORDER BY solve_ms / 1000)
       FROM plans WHERE finished_at > now() - interval '15 minutes') AS "solveSeconds"`;
  return { plans, ...signs };
}
