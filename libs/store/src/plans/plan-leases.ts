import { PlanError, Progress } from '@haulplan/contracts';
import type { SolvedPlan } from '@haulplan/planning';
import type { Database, Prisma, Transaction } from '../database';
import type { Plan as PlanRow } from '../generated/client';
import { Days } from '../network/days';
import { makeCurrent } from './current-plans';
import { announceFinished } from './plan-events';
import { insertPlanRows } from './plan-rows';
import { insertTrace } from './plan-traces';

/** A worker's right to finish a plan. A later claim voids it, so a stalled worker that wakes cannot write. */
export interface Lease {
  id: string;
  serial: number;
  attempt: number;
  timeLimitSeconds: number | null;
  finishRequested: boolean;
}

/** The life of a plan between `queued` and finished. */
export class PlanLeases {
  /** `seconds` is how long a plan stays with a worker that has gone silent, by the database's clock alone. */
  constructor(
    private readonly db: Database,
    private readonly seconds: number,
  ) {}

  /** Null if the plan is finished, or another worker is alive and has it. */
  async claim(id: string): Promise<Lease | null> {
    const claimed = await this.db.$queryRaw<Lease[]>`
      UPDATE plans
      SET status = 'running', attempt = attempt + 1, started_at = ${new Date()}, progress_steps = 0,
          progress_cost = NULL, progress_unmet = NULL,
          lease_ends_at = now() + make_interval(secs => ${this.seconds})
      WHERE serial = (
        SELECT serial FROM plans
        WHERE id = ${id}::uuid AND (status = 'queued' OR (status = 'running' AND lease_ends_at < now()))
        FOR NO KEY UPDATE SKIP LOCKED)
      RETURNING id, serial, attempt, time_limit_seconds AS "timeLimitSeconds", finish_requested AS "finishRequested"`;
    return claimed.at(0) ?? null;
  }

  /** Null if the plan is no longer this worker's. */
  async renew(
    { serial, attempt }: Lease,
    { steps, cost, unmet }: Progress,
  ): Promise<Pick<Lease, 'finishRequested'> | null> {
    const renewed = await this.db.$queryRaw<Pick<Lease, 'finishRequested'>[]>`
      UPDATE plans
      SET progress_steps = ${steps}, progress_cost = ${cost ?? null}::float8, progress_unmet = ${unmet ?? null}::float8,
          lease_ends_at = now() + make_interval(secs => ${this.seconds})
      WHERE serial = ${serial} AND attempt = ${attempt} AND status = 'running'
      RETURNING finish_requested AS "finishRequested"`;
    return renewed.at(0) ?? null;
  }

  /** Plans that need a job in the queue: those waiting, and those whose worker went silent. The oldest of each size. */
  unattended(limit: number): Promise<{ id: string; attempt: number; large: boolean }[]> {
    return this.db.$queryRaw`
      SELECT id, attempt, large FROM (
        SELECT id, attempt, large, row_number() OVER (PARTITION BY large ORDER BY serial) AS place FROM plans
        WHERE status = 'queued' OR (status = 'running' AND lease_ends_at < now())
      ) waiting WHERE place <= ${limit} ORDER BY place`;
  }

  succeed(lease: Lease, solved: SolvedPlan): Promise<boolean> {
    const data = { status: 'succeeded', ...solved.result, warnings: { push: solved.warnings } } as const;
    return this.finish(lease, data, async (tx, plan) => {
      await insertPlanRows(tx, plan.serial, solved);
      await insertTrace(tx, plan.serial, solved.trace);
      await makeCurrent(tx, new Days(this.db), plan);
    });
  }

  fail(lease: Lease, { code, message }: PlanError): Promise<boolean> {
    return this.finish(lease, { status: 'failed', errorCode: code, errorMessage: message });
  }

  /** The status changes first, which locks the plan until its rows are in too. False if the lease is void. */
  private finish(
    { serial, attempt }: Lease,
    data: Prisma.PlanUpdateManyMutationInput,
    insertRest?: (tx: Transaction, plan: PlanRow) => Promise<void>,
  ): Promise<boolean> {
    return this.db.$transaction(async (tx) => {
      const finished = await tx.plan.updateManyAndReturn({
        where: { serial, attempt, status: 'running' },
        data: { ...data, finishedAt: new Date(), leaseEndsAt: null },
      });
      for (const plan of finished) {
        await insertRest?.(tx, plan);
        await announceFinished(tx, plan);
      }
      return finished.length > 0;
    });
  }
}
