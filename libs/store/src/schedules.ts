import { type Page, Plan, TravelSource } from '@haulplan/contracts';
import { lockName } from './bulk';
import { type Database, Prisma } from './database';
import type { Schedule as ScheduleRow } from './generated/client';
import { BY_ID, pageById, type PageRequest } from './paging';
import { planOf } from './plans/plan';
import { insertPlan, type NewPlan } from './plans/plans';

export type StoredSchedule = Omit<ScheduleRow, 'travel'> & { travel: TravelSource | null };

const scheduleOf = (row: ScheduleRow) => row as StoredSchedule;

export class Schedules {
  constructor(private readonly db: Database) {}

  /** Stores what `revise` makes of the schedule as it stands, or of null if there is none. */
  save(id: string, revise: (stored: StoredSchedule | null) => StoredSchedule): Promise<StoredSchedule> {
    return this.db.$transaction(async (tx) => {
      await lockName(tx, `schedule ${id}`);
      const stored = await tx.schedule.findUnique({ where: { id } });
      const { travel, ...schedule } = revise(stored && scheduleOf(stored));
      const row = { ...schedule, travel: travel ? { ...travel } : Prisma.DbNull };
      return scheduleOf(await tx.schedule.upsert({ where: { id }, create: row, update: row }));
    });
  }

  async find(id: string): Promise<StoredSchedule | null> {
    const row = await this.db.schedule.findUnique({ where: { id } });
    return row && scheduleOf(row);
  }

  async list(request: PageRequest): Promise<Page<StoredSchedule>> {
    return BY_ID.page(
      await this.db.schedule.findMany(pageById(request)),
      request,
      ({ id }) => id,
      scheduleOf,
    );
  }

  async active(): Promise<StoredSchedule[]> {
    return (await this.db.schedule.findMany({ where: { paused: false } })).map(scheduleOf);
  }

  async delete(id: string): Promise<boolean> {
    return (await this.db.schedule.deleteMany({ where: { id } })).count > 0;
  }

  async lastPlanOf(scheduleId: string): Promise<Plan | null> {
    const row = await this.db.plan.findFirst({
      where: { scheduleId, becomesCurrent: true },
      orderBy: { serial: 'desc' },
    });
    return row && planOf(row);
  }

  /** Stores a firing's plan and moves the schedule on, together. Null if another worker did so first. */
  recordFiring({ id, dueAt }: StoredSchedule, plan: NewPlan, nextDueAt: Date | null): Promise<Plan | null> {
    return this.db.$transaction(async (tx) => {
      await lockName(tx, `schedule ${id}`);
      const { count } = await tx.schedule.updateMany({ where: { id, dueAt }, data: { dueAt: nextDueAt } });
      return count > 0 ? insertPlan(tx, plan) : null;
    });
  }
}
