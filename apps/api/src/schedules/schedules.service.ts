import { firingsAfter, freezeScheduledRun, nextFiring, planDateOf, type Services } from '@haulplan/dispatch';
import { InputError } from '@haulplan/planning';
import {
  type NewPlan,
  type Page,
  type PageRequest,
  type Schedule as StoredSchedule,
  Store,
} from '@haulplan/store';
import { Inject, Injectable } from '@nestjs/common';
import { found } from '../http/problems';
import { SERVICES } from '../tokens';
import type { ScheduleFields } from './schedules.dto';
import type { Firing, Schedule } from './schedules.view';

const FIRINGS_SHOWN = 5;

type Settings = Omit<StoredSchedule, 'dueAt'>;

/** A change that leaves the times alone keeps a firing that is still owed. */
function withDueTime(settings: Settings, before: StoredSchedule | null): StoredSchedule {
  if (settings.paused) return { ...settings, dueAt: null };
  const owed = before?.cron === settings.cron && before.timeZone === settings.timeZone ? before.dueAt : null;
  return { ...settings, dueAt: owed ?? nextFiring(settings, new Date()) };
}

function nextFiringsOf(schedule: Settings): Firing[] {
  const firings: Firing[] = [];
  for (const at of schedule.paused ? [] : firingsAfter(schedule, new Date())) {
    if (firings.push({ at, date: planDateOf(schedule, at) }) === FIRINGS_SHOWN) break;
  }
  return firings;
}

@Injectable()
export class SchedulesService {
  constructor(
    private readonly store: Store,
    @Inject(SERVICES) private readonly services: Services,
  ) {}

  async list(request: PageRequest): Promise<Page<Schedule>> {
    const page = await this.store.schedules.list(request);
    return { ...page, items: await Promise.all(page.items.map((schedule) => this.viewOf(schedule))) };
  }

  async read(id: string): Promise<Schedule> {
    return this.viewOf(found(await this.store.schedules.find(id), 'schedule', id));
  }

  async put(id: string, fields: ScheduleFields): Promise<Schedule> {
    const {
      cron,
      timeZone,
      costMatrix,
      daysAhead = 0,
      paused = false,
      requireOrders = false,
      label = null,
    } = fields;
    if (!(await this.store.matrices.find(costMatrix)))
      throw InputError.at(['costMatrix'], `There is no cost matrix "${costMatrix}".`);
    return this.save(id, (stored) =>
      withDueTime({ id, cron, timeZone, costMatrix, daysAhead, paused, requireOrders, label }, stored),
    );
  }

  setPaused(id: string, paused: boolean): Promise<Schedule> {
    return this.save(id, (stored) => withDueTime({ ...found(stored, 'schedule', id), paused }, stored));
  }

  async delete(id: string): Promise<void> {
    found(await this.store.schedules.delete(id), 'schedule', id);
    await this.syncQueue();
  }

  async freezeRun(id: string, date: string | undefined): Promise<NewPlan> {
    const schedule = found(await this.store.schedules.find(id), 'schedule', id);
    return freezeScheduledRun(this.services, schedule, date ?? planDateOf(schedule, new Date()));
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
    await this.services.queue.syncSchedules(await this.store.schedules.active());
  }

  private async viewOf({ dueAt, ...settings }: StoredSchedule): Promise<Schedule> {
    return {
      ...settings,
      nextFirings: nextFiringsOf(settings),
      lastPlan: await this.store.schedules.lastPlanOf(settings.id),
    };
  }
}
