import { DispatchSource, Plan, PlanError, StoredReading } from '@haulplan/contracts';
import { InputError, isLarge, isRouting, type PlanInput, type Problem } from '@haulplan/planning';
import type { LegTable } from '@haulplan/routing';
import { deleteUnusedTables, loadTable, saveTable } from '../costs/cost-tables';
import { loadLegs, saveLegs } from '../costs/leg-tables';
import { type Database, isDuplicate, toDate, type Transaction } from '../database';
import type { Idempotency } from '../idempotent-requests';
import { lockDate, requireNothingLost } from './current-plans';
import { addPlanReadings } from '../files/readings';
import { planOf, type StoredPlan, UNFINISHED } from './plan';
import { announceFinished } from './plan-events';
import { readProblem, writeProblem } from './stored-problem';

interface PlanHeading {
  label?: string;
  date?: string;
  scheduleId?: string;
  scheduledFor?: Date;
  dispatch?: DispatchSource;
  parentId?: string;
  dispatchPlanId?: string;
  /** False keeps it from becoming its date's current plan. */
  becomesCurrent?: boolean;
  createdBy?: string;
  timeLimitSeconds?: number;
  warnings?: string[];
  readings?: StoredReading[];
}

/** A problem with its costs or legs, or with the id under which they are stored already. */
type Solvable = PlanInput | { problem: Problem; tableId: string | null };

export type StoredInput = PlanInput & { tableId: string | null };

/** A plan to solve, or a scheduled firing that is already known to have failed. */
export type NewPlan = PlanHeading & (Solvable | { error: PlanError });

async function tableIdOf(tx: Transaction, plan: Solvable): Promise<string | null> {
  if ('tableId' in plan) return plan.tableId;
  if (!isRouting(plan)) return saveTable(tx, plan.table);
  return plan.legs ? saveLegs(tx, plan.legs) : null;
}

export async function insertPlan(tx: Transaction, plan: NewPlan, idempotency?: Idempotency): Promise<Plan> {
  const { label, date, scheduleId, scheduledFor, dispatch, warnings = [] } = plan;
  const heading = {
    label,
    date: date === undefined ? null : toDate(date),
    scheduleId,
    scheduledFor,
    costMatrix: dispatch?.costMatrix,
    costMatrixVersion: dispatch?.costMatrixVersion,
    demandSource: dispatch?.demand,
    travel: dispatch?.travel,
    parentId: plan.parentId,
    dispatchPlanId: plan.dispatchPlanId,
    becomesCurrent: plan.becomesCurrent,
    createdBy: plan.createdBy,
    timeLimitSeconds: plan.timeLimitSeconds,
    warnings,
    idempotencyKey: idempotency?.key,
    requestDigest: idempotency?.digest,
  };
  if ('error' in plan) {
    const failure = { errorCode: plan.error.code, errorMessage: plan.error.message, finishedAt: new Date() };
    const row = await tx.plan.create({
      data: {
        ...heading,
        ...failure,
        kind: dispatch?.travel ? 'routing' : 'transportation',
        status: 'failed',
      },
    });
    await announceFinished(tx, row);
    return planOf(row);
  }
  const { kind } = plan.problem;
  const replacesCurrent = date !== undefined && plan.parentId !== undefined && plan.becomesCurrent;
  if (replacesCurrent) await lockDate(tx, date);
  const row = await tx.plan.create({
    data: { ...heading, kind, status: 'queued', large: isLarge(plan.problem) },
  });
  await addPlanReadings(tx, row.serial, plan);
  const tableId = await tableIdOf(tx, plan);
  await tx.planInput.createMany({
    data: { planSerial: row.serial, tableId, problem: await writeProblem(plan.problem) },
  });
  if (replacesCurrent) await requireNothingLost(tx, row);
  return planOf(row);
}

export class Plans {
  constructor(private readonly db: Database) {}

  /** Stores a plan with its input. If a twin request with the same key got in first, returns that one's plan. */
  async accept(plan: NewPlan, idempotency?: Idempotency): Promise<Plan> {
    try {
      return await this.db.$transaction((tx) => insertPlan(tx, plan, idempotency));
    } catch (error) {
      const twin = idempotency && isDuplicate(error) && (await this.findRepeated(idempotency));
      if (twin) return twin;
      throw error;
    }
  }

  async findRepeated({ key, keyAsSent, digest }: Idempotency): Promise<Plan | null> {
    const row = await this.db.plan.findFirst({ where: { idempotencyKey: { in: [key, keyAsSent] } } });
    if (row && row.requestDigest !== digest) {
      throw InputError.at(
        [],
        `This Idempotency-Key already made plan ${row.id}, from another request. Use a new key.`,
      );
    }
    return row && planOf(row);
  }

  async find(id: string): Promise<StoredPlan | null> {
    const row = await this.db.plan.findUnique({ where: { id } });
    return row && { serial: row.serial, plan: planOf(row) };
  }

  /** Does nothing to a plan that has finished. The announcement is what stops its worker. */
  async cancel(id: string): Promise<void> {
    await this.db.$transaction(async (tx) => {
      const cancelled = await tx.plan.updateManyAndReturn({
        where: { id, status: { in: UNFINISHED } },
        data: { status: 'cancelled', finishedAt: new Date(), leaseEndsAt: null },
      });
      for (const plan of cancelled) await announceFinished(tx, plan);
    });
  }

  /** The worker that has the plan sees this when it next renews its lease. */
  async requestFinish(serial: number): Promise<void> {
    await this.db.plan.updateMany({
      where: { serial, status: { in: UNFINISHED } },
      data: { finishRequested: true },
    });
  }

  queuedCount(): Promise<number> {
    return this.db.plan.count({ where: { status: 'queued' } });
  }

  /** Null for a scheduled firing that failed before it had one. */
  async inputOf(planSerial: number): Promise<StoredInput | null> {
    const row = await this.db.planInput.findUnique({ where: { planSerial } });
    if (!row) return null;
    const { tableId } = row;
    const problem = await readProblem(row.problem);
    if (problem.kind !== 'routing')
      return { problem, table: await loadTable(this.db, tableId as string), tableId };
    return { problem, legs: tableId === null ? undefined : await loadLegs(this.db, tableId), tableId };
  }

  /** Stores the legs that were measured for a plan, unless another worker has done so. */
  async addLegs(planSerial: number, legs: LegTable): Promise<void> {
    await this.db.$transaction(async (tx) => {
      const tableId = await saveLegs(tx, legs);
      const { count } = await tx.planInput.updateMany({
        where: { planSerial, tableId: null },
        data: { tableId },
      });
      if (count === 0) await deleteUnusedTables(tx, [tableId]);
    });
  }

  /** The input without its costs, which can be far larger. */
  async problemOf(planSerial: number): Promise<Problem | null> {
    const row = await this.db.planInput.findUnique({ where: { planSerial }, select: { problem: true } });
    return row && readProblem(row.problem);
  }
}
