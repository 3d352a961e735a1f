import { changesLost, type Problem } from '@haulplan/planning';
import type { Transaction } from '../database';
import type { Plan as PlanRow } from '../generated/client';
import { tripOf } from './plan-rows';
import { readProblem } from './stored-problem';

const MOST_NAMED = 5;

/** A replan was to become current, and would have undone the changes of another plan. */
export class LostChangesError extends Error {}

/** The plan, its parent, and so on, as far as they are kept. */
async function lineageOf(tx: Transaction, serial: number): Promise<number[]> {
  const rows = await tx.$queryRaw<{ serial: number }[]>`
    WITH RECURSIVE lineage AS (
      SELECT serial, parent_id FROM plans WHERE serial = ${serial}
      UNION ALL
      SELECT plans.serial, plans.parent_id FROM lineage JOIN plans ON plans.id = lineage.parent_id
    )
    SELECT serial FROM lineage ORDER BY serial DESC`;
  return rows.map((row) => row.serial);
}

export async function problemOf(tx: Transaction, planSerial: number): Promise<Problem> {
  return readProblem((await tx.planInput.findUniqueOrThrow({ where: { planSerial } })).problem);
}

/** What `current` has changed and `next` lacks, as a list for a message. Null if there is nothing. */
export async function lostBy(tx: Transaction, next: PlanRow, current: PlanRow): Promise<string | null> {
  if (next.parentId === current.id || (next.parentId ?? current.parentId) === null) return null;
  const ours = await lineageOf(tx, next.serial);
  const theirs = await lineageOf(tx, current.serial);
  // Between two runs, what counts is all that has happened since the run that a replan comes from.
  const base = ours.find((serial) => theirs.includes(serial)) ?? (ours.length > 1 ? ours : theirs).at(-1);
  if (base === undefined || base === current.serial) return null;
  const problemsSince = async (lineage: number[]) => {
    const problems: Problem[] = [];
    for (const serial of lineage) {
      if (serial === base) break;
      problems.push(await problemOf(tx, serial));
    }
    return problems;
  };
  const trips = {
    where: { planSerial: current.serial },
    omit: { planSerial: true, position: true },
  } as const;
  const isRouted = current.kind === 'routing' && current.status === 'succeeded';
  const lost = changesLost({
    base: await problemOf(tx, base),
    current: await problemsSince(theirs),
    next: await problemsSince(ours),
    currentTrips: isRouted ? (await tx.trip.findMany(trips)).map(tripOf) : undefined,
  });
  const hasOtherCosts =
    next.costMatrix !== current.costMatrix || next.costMatrixVersion !== current.costMatrixVersion;
  if (next.parentId && next.kind === current.kind && hasOtherCosts) lost.push('its cost matrix');
  if (lost.length === 0) return null;
  const more = lost.length > MOST_NAMED ? [`and ${lost.length - MOST_NAMED} more`] : [];
  return [...lost.slice(0, MOST_NAMED), ...more].join('; ');
}
