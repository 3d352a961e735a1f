import type { Plan, Staffing } from '@haulplan/contracts';
import {
  InputError,
  type StaffedPlan,
  staffingInput,
  staffingWarnings,
  tripsStillToMake,
} from '@haulplan/planning';
import { allItems, type NewPlan, Store } from '@haulplan/store';
import { Injectable } from '@nestjs/common';
import { DISPATCH_KINDS, Plans } from '../plans/plans';
import { planOfProblem } from '../plans/submissions';
import { dayClock } from './day-clock';

@Injectable()
export class CrewPlans {
  constructor(
    private readonly store: Store,
    private readonly plans: Plans,
  ) {}

  /** The plan that puts crews on a dispatch plan's trucks. */
  async prepare(id: string, { date: asked, timeZone, ...staffing }: Staffing): Promise<NewPlan> {
    const { rows } = this.store;
    const { serial, plan } = await this.plans.solved(id, ...DISPATCH_KINDS);
    const date = plan.date ?? asked;
    if (asked !== undefined && asked !== date)
      throw InputError.at(['date'], `The plan is for ${plan.date ?? ''}, and not for ${asked}.`);
    const problem =
      plan.parentId || plan.kind === 'routing' ? await this.store.plans.problemOf(serial) : null;
    const departed = problem?.kind === 'transportation' ? problem.fleet?.departed : [];
    const staffed: StaffedPlan = {
      trips: tripsStillToMake(await allItems((page) => rows.trips(serial, page)), departed),
      depots: await allItems((page) => rows.depots(serial, page)),
      routing: problem?.kind === 'routing' ? problem : undefined,
      day: dayOf(date, timeZone ?? (await this.scheduleZoneOf(plan))),
    };
    const crewPlan = planOfProblem(staffing, (terms) => staffingInput(terms, staffed));
    const warnings = 'problem' in crewPlan ? staffingWarnings(crewPlan.problem) : [];
    return { ...crewPlan, warnings, date, dispatchPlanId: plan.id };
  }

  private async scheduleZoneOf({ scheduleId }: Plan): Promise<string | undefined> {
    return scheduleId === null ? undefined : (await this.store.schedules.find(scheduleId))?.timeZone;
  }
}

function dayOf(date: string | undefined, timeZone: string | undefined): StaffedPlan['day'] {
  if (date && timeZone) return { instantAt: dayClock(date, timeZone) };
  return { lacks: [...(date ? [] : ['date' as const]), ...(timeZone ? [] : ['timeZone' as const])] };
}
