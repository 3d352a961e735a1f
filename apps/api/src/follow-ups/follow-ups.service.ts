import { assignmentInput, InputError, revise, staffingProblem } from '@haulplan/planning';
import { allItems, type NewPlan, Store } from '@haulplan/store';
import { Injectable } from '@nestjs/common';
import { canBeCurrent, NEVER_CURRENT, PlansService } from '../plans/plans.service';
import { planOfInput } from '../submissions/submissions.service';
import type { Replan } from './replan.dto';
import type { Staffing } from './staffing.dto';

/** Plans that start from another plan. */
@Injectable()
export class FollowUpsService {
  constructor(
    private readonly store: Store,
    private readonly plans: PlansService,
  ) {}

  async replan(
    id: string,
    { label, timeLimitSeconds, current = false, ...changes }: Replan,
  ): Promise<NewPlan> {
    const { rows } = this.store;
    const parent = await this.plans.solved(id);
    const { serial, plan } = parent;
    if (current && !canBeCurrent(plan)) throw InputError.at(['current'], NEVER_CURRENT);
    const [input, depots, shipments, trips] = await Promise.all([
      this.plans.inputOf(parent),
      allItems((page) => rows.depots(serial, page)),
      changes.switchPenalty || changes.locks ? allItems((page) => rows.shipments(serial, page)) : [],
      changes.departed ? allItems((page) => rows.trips(serial, page)) : [],
    ]);
    return {
      problem: revise({ ...input, depots, shipments, trips }, changes),
      table: input.tableId,
      label: label ?? plan.label ?? undefined,
      date: plan.date ?? undefined,
      scheduleId: plan.scheduleId ?? undefined,
      dispatch: plan.dispatch ?? undefined,
      dispatchPlanId: plan.dispatchPlanId ?? undefined,
      parentId: plan.id,
      counts: current,
      timeLimitSeconds,
    };
  }

  async staff(id: string, { label, timeLimitSeconds, ...staffing }: Staffing): Promise<NewPlan> {
    const { rows } = this.store;
    const { serial, plan } = await this.plans.solved(id, 'transportation');
    const trips = await allItems((page) => rows.trips(serial, page));
    const depots = await allItems((page) => rows.depots(serial, page));
    return {
      ...planOfInput(assignmentInput(staffingProblem(staffing, trips, depots)), { label, timeLimitSeconds }),
      date: plan.date ?? undefined,
      dispatchPlanId: plan.id,
      counts: false,
    };
  }
}
