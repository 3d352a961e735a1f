import { DispatchSource, Plan, type PlanStatus } from '@haulplan/contracts';
import type { PlanResult } from '@haulplan/planning';
import { fromDate } from '../database';
import type { Plan as PlanRow } from '../generated/client';
import { withoutNulls } from '../network/places';

/** A plan, and the key of its rows. */
export interface StoredPlan {
  serial: number;
  plan: Plan;
}

export const UNFINISHED: PlanStatus[] = ['queued', 'running'];

export const isFinished = ({ status }: Plan): boolean => !UNFINISHED.includes(status);

function resultOf(row: PlanRow): PlanResult | null {
  const {
    outcome,
    totalCost,
    served,
    unmet,
    method,
    steps,
    solveMs,
    km,
    hours,
    trucksUsed,
    proven,
    violations,
    at,
  } = row;
  if (!outcome || !totalCost || !served || !unmet || !method || steps === null || solveMs === null)
    return null;
  const amounts = { totalCost: totalCost.toFixed(), served: served.toNumber(), unmet: unmet.toNumber() };
  return {
    outcome,
    ...amounts,
    method,
    steps,
    solveMs,
    ...withoutNulls({ km, hours, trucksUsed, proven, bound: row.bound?.toFixed() ?? null, violations, at }),
  };
}

export function planOf(row: PlanRow): Plan {
  const { costMatrix, costMatrixVersion, demandSource, errorCode, errorMessage } = row;
  const travel = row.travel as DispatchSource['travel'] | null;
  return {
    id: row.id,
    kind: row.kind,
    status: row.status,
    label: row.label,
    date: row.date && fromDate(row.date),
    scheduleId: row.scheduleId,
    scheduledFor: row.scheduledFor,
    dispatch:
      (costMatrix ?? travel) === null
        ? null
        : { costMatrix, costMatrixVersion, demand: demandSource, ...withoutNulls({ travel }) },
    parentId: row.parentId,
    dispatchPlanId: row.dispatchPlanId,
    whatIf: !row.becomesCurrent,
    createdBy: row.createdBy,
    createdAt: row.createdAt,
    ...withoutNulls({ adoptedAt: row.adoptedAt, adoptedBy: row.adoptedBy }),
    startedAt: row.startedAt,
    finishedAt: row.finishedAt,
    progress:
      row.status === 'running'
        ? {
            steps: row.progressSteps ?? 0,
            ...withoutNulls({ cost: row.progressCost, unmet: row.progressUnmet }),
          }
        : null,
    warnings: row.warnings,
    error: errorCode === null ? null : { code: errorCode, message: errorMessage ?? '' },
    result: resultOf(row),
  };
}
