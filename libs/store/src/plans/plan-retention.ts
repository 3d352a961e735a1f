import { deleteUnusedTables } from '../costs/cost-tables';
import { type Database, Prisma } from '../database';

/** Few enough that one statement never holds its locks for long. */
const PLANS_PER_BATCH = 50;

/** The current plan of a date, or a crew plan for it. Yesterday in UTC is still today further west. */
const IS_STILL_NEEDED = Prisma.sql`EXISTS (
  SELECT FROM current_plans c JOIN plans kept ON kept.serial = c.plan_serial
  WHERE c.date = plans.date AND c.date >= current_date - 1 AND kept.id IN (plans.id, plans.dispatch_plan_id))`;

/** Each method deletes one batch of what finished before the cut-off, and returns how many plans it took. */
export class PlanRetention {
  constructor(private readonly db: Database) {}

  deletePlans(before: Date): Promise<number> {
    return this.db.$transaction(async (tx) => {
      const old = await tx.$queryRaw<{ serial: number }[]>`
        SELECT serial FROM plans WHERE finished_at < ${before} AND NOT ${IS_STILL_NEEDED}
        LIMIT ${PLANS_PER_BATCH} FOR UPDATE SKIP LOCKED`;
      // It asks again under the lock, since a plan may have been adopted meanwhile.
      const deleted = await tx.$queryRaw<{ serial: number; tableId: string | null }[]>`
        DELETE FROM plans WHERE serial = ANY(${old.map(({ serial }) => serial)}::int[]) AND NOT ${IS_STILL_NEEDED}
        RETURNING serial, (SELECT table_id FROM plan_inputs WHERE plan_serial = serial) AS "tableId"`;
      const where = { planSerial: { in: deleted.map(({ serial }) => serial) } };
      // These have no foreign key to cascade along.
      await tx.shipment.deleteMany({ where });
      await tx.planCustomer.deleteMany({ where });
      await tx.stop.deleteMany({ where });
      await deleteUnusedTables(
        tx,
        deleted.flatMap(({ tableId }) => tableId ?? []),
      );
      return deleted.length;
    });
  }

  deleteTraces(before: Date): Promise<number> {
    return this.db.$executeRaw`
      WITH old AS (
        SELECT plan_serial FROM plan_traces JOIN plans ON serial = plan_serial
        WHERE finished_at < ${before} LIMIT ${PLANS_PER_BATCH}
      ), parts AS (
        DELETE FROM plan_trace_parts WHERE plan_serial IN (SELECT plan_serial FROM old)
      )
      DELETE FROM plan_traces WHERE plan_serial IN (SELECT plan_serial FROM old)`;
  }
}
