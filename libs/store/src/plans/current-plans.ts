// Whatever makes a plan current holds the lock on its date, so that of two at once the second sees the first.
import type { HistoryQuery } from '@haulplan/contracts';
import { lockName } from '../bulk';
import { type Database, fromDate, Prisma, type Transaction } from '../database';
import type { Plan as PlanRow } from '../generated/client';
import { Days } from '../network/days';
import { storeEdits } from './day-writes';
import { within } from './conditions';
import { lostBy, LostChangesError } from './lost-changes';
import { UNFINISHED } from './plan';

const MOST_DATES_NAMED = 10;

type DatedPlan = PlanRow & { date: Date };

const isMeantToBeCurrent = (plan: PlanRow): plan is DatedPlan =>
  plan.date !== null && plan.becomesCurrent && plan.kind !== 'assignment';

export const lockDate = (tx: Transaction, date: string): Promise<void> =>
  lockName(tx, `current plans ${date}`);

const placeOf = ({ date, scheduleId }: DatedPlan) => ({ date, scheduleId: scheduleId ?? '' });

const currentInPlaceOf = (tx: Transaction, plan: DatedPlan) =>
  tx.plan.findFirst({ where: { current: placeOf(plan) } });

/** Call it for a replan that was just inserted under its date's lock. It also checks against plans still being solved. */
export async function requireNothingLost(tx: Transaction, replan: PlanRow): Promise<void> {
  if (!isMeantToBeCurrent(replan)) return;
  const { date, scheduleId, serial } = replan;
  const current = await currentInPlaceOf(tx, replan);
  const coming = await tx.plan.findMany({
    where: { date, scheduleId, status: { in: UNFINISHED }, serial: { gt: current?.serial, not: serial } },
    orderBy: { serial: 'desc' },
  });
  for (const rival of [...coming.filter(isMeantToBeCurrent), ...(current ? [current] : [])]) {
    const lost = await lostBy(tx, replan, rival);
    if (lost === null) continue;
    throw new LostChangesError(
      `Plan ${rival.id} ${rival === current ? 'is' : 'is about to be'} current for ${fromDate(date)}, and this replan would undo its changes: ${lost}. ` +
        'Replan that plan instead. To insist, make this replan without "current", and adopt it.',
    );
  }
}

/** Returns a warning for each other current plan of the date that serves one of the same customers. */
async function setCurrent(tx: Transaction, days: Days, plan: DatedPlan): Promise<string[]> {
  const place = placeOf(plan);
  const date = fromDate(plan.date);
  const others = await tx.$queryRaw<Pick<PlanRow, 'serial' | 'id' | 'scheduleId'>[]>`
    SELECT serial, id, plans.schedule_id AS "scheduleId" FROM current_plans c JOIN plans ON serial = c.plan_serial
    WHERE c.date = ${date}::date AND c.schedule_id <> ${place.scheduleId} AND EXISTS (
      SELECT customer FROM plan_customers WHERE plan_serial = c.plan_serial AND served > 0
      INTERSECT
      SELECT customer FROM plan_customers WHERE plan_serial = ${plan.serial} AND served > 0)
    ORDER BY serial`;
  await storeEdits(tx, days, date, plan, await currentInPlaceOf(tx, plan));
  const update = { planSerial: plan.serial, overlapping: others.map(({ serial }) => serial) };
  await tx.currentPlan.upsert({ where: { date_scheduleId: place }, create: { ...place, ...update }, update });
  return others.map(
    ({ id, scheduleId }) =>
      `This date has a current plan from ${scheduleId === null ? 'a run by hand' : `schedule "${scheduleId}"`} too: ${id}. ` +
      'It serves some of the same customers, and totals count both. Withdraw one if that is not meant.',
  );
}

async function takePlace(
  tx: Transaction,
  days: Days,
  plan: DatedPlan,
): Promise<{ warnings: string[]; isRefused?: boolean }> {
  const current = await currentInPlaceOf(tx, plan);
  const isReplan = plan.parentId !== null;
  // The plan that was accepted last is current, whichever finishes last.
  if (current && current.serial > plan.serial)
    return {
      warnings: isReplan ? [`This replan is not current: plan ${current.id} was accepted after it.`] : [],
    };
  const lost = current && (await lostBy(tx, plan, current));
  if (!current || !lost) return { warnings: await setCurrent(tx, days, plan) };
  if (isReplan) {
    const warning = `This replan is not current. Plan ${current.id} became current while it was solved, and has changes that it lacks: ${lost}. To insist, adopt it.`;
    return { warnings: [warning], isRefused: true };
  }
  const warning = `This run replaces plan ${current.id}, and lacks its changes: ${lost}. To go back, adopt that plan.`;
  return { warnings: [warning, ...(await setCurrent(tx, days, plan))] };
}

/** Call it in the transaction in which the plan succeeds, once its rows are in. */
export async function makeCurrent(tx: Transaction, days: Days, plan: PlanRow): Promise<void> {
  if (!isMeantToBeCurrent(plan)) return;
  await lockDate(tx, fromDate(plan.date));
  const { warnings, isRefused } = await takePlace(tx, days, plan);
  if (warnings.length === 0) return;
  await tx.plan.update({
    where: { serial: plan.serial },
    data: { warnings: { push: warnings }, becomesCurrent: !isRefused },
  });
}

/** The plan itself may be current too, so that a retry succeeds. */
async function requireCurrent(tx: Transaction, plan: DatedPlan, expected: string): Promise<void> {
  const current = await currentInPlaceOf(tx, plan);
  if (current?.id === expected || current?.id === plan.id) return;
  throw new LostChangesError(
    `Plan ${expected} is not current for ${fromDate(plan.date)}: ${current ? `plan ${current.id} is` : 'no plan is'}. Nothing was changed.`,
  );
}

export class CurrentPlans {
  constructor(private readonly db: Database) {}

  /**
   * Makes a succeeded plan the current one for its date and schedule, and returns warnings. It does so whatever
   * that undoes, unless it is told which plan it `replaces`.
   */
  adopt(serial: number, { by, replaces }: { by?: string; replaces?: string } = {}): Promise<string[]> {
    return this.db.$transaction(async (tx) => {
      const plan = (await tx.plan.findUniqueOrThrow({ where: { serial } })) as DatedPlan;
      await lockDate(tx, fromDate(plan.date));
      if (replaces !== undefined) await requireCurrent(tx, plan, replaces.toLowerCase());
      await tx.plan.update({ where: { serial }, data: { adoptedAt: new Date(), adoptedBy: by } });
      return setCurrent(tx, new Days(this.db), plan);
    });
  }

  async withdraw(planSerial: number): Promise<void> {
    await this.db.currentPlan.deleteMany({ where: { planSerial } });
  }

  /** For totals over these dates. One schedule's totals count nothing twice. */
  async doubleCountWarnings(query: HistoryQuery): Promise<string[]> {
    if (query.scheduleId !== undefined) return [];
    const rows = await this.db.$queryRaw<{ date: Date }[]>`
      SELECT DISTINCT c.date FROM current_plans c JOIN current_plans other ON other.date = c.date
      WHERE c.overlapping > '{}' AND other.plan_serial = ANY(c.overlapping) ${within(query, Prisma.sql`c.date`)}
      ORDER BY c.date DESC LIMIT ${MOST_DATES_NAMED + 1}`;
    if (rows.length === 0) return [];
    const dates = rows.map(({ date }, at) => (at < MOST_DATES_NAMED ? fromDate(date) : 'and earlier dates'));
    return [
      `Goods may be counted twice: several current plans serve the same customers on ${dates.join(', ')}. Withdraw the plans that are not meant.`,
    ];
  }
}
