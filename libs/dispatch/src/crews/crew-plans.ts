import type { Staffing } from '@haulplan/contracts';
import { assignmentInput, staffingProblem, tripsStillToMake } from '@haulplan/planning';
import { allItems, type NewPlan, Store } from '@haulplan/store';
import { Injectable } from '@nestjs/common';
import { DISPATCH_KINDS, Plans } from '../plans/plans';
import { planOfProblem } from '../plans/submissions';

@Injectable()
export class CrewPlans {
  constructor(
    private readonly store: Store,
    private readonly plans: Plans,
  ) {}

  /** The plan that puts crews on a dispatch plan's trucks. */
  async prepare(id: string, staffing: Staffing): Promise<NewPlan> {
    const { rows } = this.store;
    const { serial, plan } = await this.plans.solved(id, ...DISPATCH_KINDS);
    const problem = plan.parentId ? await this.store.plans.problemOf(serial) : undefined;
    const departed = problem?.kind === 'transportation' ? problem.fleet?.departed : [];
    const trips = tripsStillToMake(await allItems((page) => rows.trips(serial, page)), departed);
    const depots = await allItems((page) => rows.depots(serial, page));
    return {
      ...planOfProblem(staffing, (terms) => assignmentInput(staffingProblem(terms, trips, depots))),
      date: plan.date ?? undefined,
      dispatchPlanId: plan.id,
    };
  }
}
