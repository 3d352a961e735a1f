import { deleteUnusedTables } from '../costs/cost-tables';
import type { Database } from '../database';

/** Few enough that one statement never holds its locks for long. */
const PLANS_PER_BATCH = 50;

/** Each method deletes one batch of what finished before the cut-off, and returns how many plans it took. */
export class PlanRetention {
  constructor(private readonly db: Database) {}

  deletePlans(before: Date): Promise<number> {
    return this.db.$transaction(async (tx) => {
      const old = await tx.plan.findMany({
        where: { finishedAt: { lt: before } },
        select: { serial: true, input: { select: { tableId: true } } },
        take: PLANS_PER_BATCH,
      });
      const { count } = await tx.plan.deleteMany({
        where: { serial: { in: old.map(({ serial }) => serial) } },
      });
      await deleteUnusedTables(
        tx,
        old.flatMap(({ input }) => input?.tableId ?? []),
      );
      return count;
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
