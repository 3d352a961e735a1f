import { Logger } from '@haulplan/config';
import { Firing, type Page, Schedule, ScheduleFields } from '@haulplan/contracts';
import { InputError } from '@haulplan/planning';
import { JobQueue } from '@haulplan/queue';
import { type NewPlan, type PageRequest, Store, type StoredSchedule } from '@haulplan/store';
import { Injectable } from '@nestjs/common';
import { Submissions } from '../plans/submissions';
import { found } from '../refusals';
import { DispatchRuns } from '../runs/dispatch-runs';
import { firingsAfter, latestFiring, nextFiring, planDateOf } from './timetable';

const FIRINGS_SHOWN = 5;
const DEFAULTS = {
  daysAhead: 0,
  paused: false,
  requireOrders: false,
  label: null,
  costMatrix: null,
  travel: null,
  searchSeconds: null,
};

type Settings = Omit<StoredSchedule, 'dueAt'>;

/** A change that leaves the times alone keeps a firing that is still owed. */
function withDueTime(settings: Settings, before: StoredSchedule | null): StoredSchedule {
  if (settings.paused) return { ...settings, dueAt: null };
  const owed = before?.cron === settings.cron && before.timeZone === settings.timeZone ? before.dueAt : null;
  return { ...settings, dueAt: owed ?? nextFiring(settings, new Date()) };
}

function nextFiringsOf(schedule: Omit<Settings, 'travel' | 'searchSeconds'>): Firing[] {
  const firings: Firing[] = [];
  for (const at of schedule.paused ? [] : firingsAfter(schedule, new Date())) {
    if (firings.push({ at, date: planDateOf(schedule, at) }) === FIRINGS_SHOWN) break;
  }
  return firings;
}

@Injectable()
export class Schedules {
  constructor(
    private readonly store: Store,
    private readonly queue: JobQueue,
    private readonly log: Logger,
    private readonly runs: DispatchRuns,
    private readonly submissions: Submissions,
  ) {}

  async list(request: PageRequest): Promise<Page<Schedule>> {
    const page = await this.store.schedules.list(request);
    return { ...page, items: await Promise.all(page.items.map((schedule) => this.viewOf(schedule))) };
  }

  async read(id: string): Promise<Schedule> {
    return this.viewOf(found(await this.store.schedules.find(id), 'schedule', id));
  }

  async put(id: string, fields: ScheduleFields): Promise<Schedule> {
    const { costMatrix } = fields;
    this.runs.checkSource(fields);
    if (costMatrix !== undefined && !(await this.store.matrices.find(costMatrix)))
      throw InputError.at(['costMatrix'], `There is no cost matrix "${costMatrix}".`);
    return this.save(id, (stored) => withDueTime({ ...DEFAULTS, ...fields, id }, stored));
  }

  setPaused(id: string, paused: boolean): Promise<Schedule> {
    return this.save(id, (stored) => withDueTime({ ...found(stored, 'schedule', id), paused }, stored));
  }

  async delete(id: string): Promise<void> {
    found(await this.store.schedules.delete(id), 'schedule', id);
    await this.syncQueue();
  }

  async prepareRun(id: string, date: string | undefined): Promise<NewPlan> {
    const schedule = found(await this.store.schedules.find(id), 'schedule', id);
    return this.runs.prepareScheduled(schedule, date ?? planDateOf(schedule, new Date()));
  }

  /**
   * Plans the latest firing that is due, if any. The database says what is due, and the job only says
   * when to look: so a job that comes twice makes one plan, and so does any length of downtime.
   */
  async fire(scheduleId: string): Promise<void> {
    const { schedules } = this.store;
    const now = new Date();
    const schedule = await schedules.find(scheduleId);
    if (!schedule?.dueAt || schedule.dueAt > now) return;

    const scheduledFor = latestFiring(schedule, schedule.dueAt, now);
    const run = await this.runs.prepareScheduled(schedule, planDateOf(schedule, scheduledFor));
    const plan = await schedules.recordFiring(
      schedule,
      { ...run, scheduledFor },
      nextFiring(schedule, scheduledFor),
    );
    if (!plan) return;
    this.log[plan.error ? 'error' : 'info'](
      { scheduleId, planId: plan.id, scheduledFor, ...plan.error },
      'schedule fired',
    );
    await this.submissions.enqueue(plan.id, run);
  }

  private async save(
    id: string,
    revise: (stored: StoredSchedule | null) => StoredSchedule,
  ): Promise<Schedule> {
    const schedule = await this.store.schedules.save(id, revise);
    await this.syncQueue();
    return this.viewOf(schedule);
  }

  private async syncQueue(): Promise<void> {
    await this.queue.syncSchedules(await this.store.schedules.active());
  }

  private async viewOf({ dueAt, travel, searchSeconds, ...settings }: StoredSchedule): Promise<Schedule> {
    return {
      ...settings,
      travel: travel ?? undefined,
      searchSeconds: searchSeconds ?? undefined,
      nextFirings: nextFiringsOf(settings),
      lastPlan: await this.store.schedules.lastPlanOf(settings.id),
    };
  }
}
