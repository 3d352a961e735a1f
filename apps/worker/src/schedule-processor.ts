import {
  enqueuePlan,
  freezeScheduledRun,
  latestFiring,
  nextFiring,
  planDateOf,
  type Services,
} from '@haulplan/dispatch';

export class ScheduleProcessor {
  constructor(private readonly services: Services) {}

  /**
   * Plans the latest firing that is due, if any. The database says what is due, and the job only says
   * when to look: so a job that comes twice makes one plan, and so does any length of downtime.
   */
  async process(scheduleId: string): Promise<void> {
    const { store, queue, log } = this.services;
    const now = new Date();
    const schedule = await store.schedules.find(scheduleId);
    if (!schedule?.dueAt || schedule.dueAt > now) return;

    const scheduledFor = latestFiring(schedule, schedule.dueAt, now);
    const run = await freezeScheduledRun(this.services, schedule, planDateOf(schedule, scheduledFor));
    const plan = await store.schedules.recordFiring(
      schedule,
      { ...run, scheduledFor },
      nextFiring(schedule, scheduledFor),
    );
    if (!plan) return;
    log[plan.error ? 'error' : 'info'](
      { scheduleId, planId: plan.id, scheduledFor, ...plan.error },
      'schedule fired',
    );
    await enqueuePlan(queue, plan.id, run);
  }
}
