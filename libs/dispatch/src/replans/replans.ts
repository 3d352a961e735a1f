import { Replan } from '@haulplan/contracts';
import {
  type AllocationInput,
  type Changes,
  forAllocation,
  idsOf,
  InputError,
  isRouting,
  type Problem,
  revise,
} from '@haulplan/planning';
import { allItems, type NewPlan, Store, type StoredPlan } from '@haulplan/store';
import { Injectable } from '@nestjs/common';
import { canBeCurrent, NEVER_CURRENT, Plans } from '../plans/plans';
import { refuseOtherKinds, revisedRoutes } from './route-replans';

@Injectable()
export class Replans {
  constructor(
    private readonly store: Store,
    private readonly plans: Plans,
  ) {}

  async prepare(
    id: string,
    { label, timeLimitSeconds, current = false, ...changes }: Replan,
  ): Promise<NewPlan> {
    const parent = await this.plans.solved(id);
    const { plan } = parent;
    if (current && !canBeCurrent(plan)) throw InputError.at(['current'], NEVER_CURRENT);
    refuseOtherKinds(changes, plan.kind);
    const input = await this.plans.inputOf(parent);
    return {
      ...(isRouting(input)
        ? await revisedRoutes(this.store, parent, input, changes)
        : await this.revised(parent, input, changes)),
      label: label ?? plan.label ?? undefined,
      date: plan.date ?? undefined,
      scheduleId: plan.scheduleId ?? undefined,
      dispatch: plan.dispatch ?? undefined,
      dispatchPlanId: plan.dispatchPlanId ?? undefined,
      parentId: plan.id,
      becomesCurrent: current,
      timeLimitSeconds,
    };
  }

  private async revised(
    { serial, plan }: StoredPlan,
    input: AllocationInput & { tableId: string | null },
    changes: Changes,
  ) {
    const { rows } = this.store;
    const [depots, shipments, trips] = await Promise.all([
      allItems((page) => rows.depots(serial, page)),
      allItems((page) => rows.shipments(serial, page)),
      allItems((page) => rows.trips(serial, page)),
    ]);
    const absent = plan.dispatch ? await this.absentFrom(input.problem, changes) : undefined;
    return {
      problem: revise({ ...input, depots, shipments, trips, absent }, changes),
      tableId: input.tableId,
    };
  }

  /** A late order, or a repaired truck, names something that is stored and that the plan does not have. */
  private async absentFrom(problem: Problem, changes: Changes) {
    if (problem.kind !== 'transportation') return undefined;
    const customers = new Set(idsOf(problem.customers));
    const trucks = new Set(idsOf(problem.fleet?.trucks ?? []));
    const namesOthers =
      changes.customers?.some(({ id }) => !customers.has(id)) ||
      changes.trucks?.some(({ id }) => !trucks.has(id));
    if (!namesOthers) return undefined;
    const stored = forAllocation(await this.store.days.snapshot(undefined));
    return {
      customers: stored.customers.filter(({ id }) => !customers.has(id)),
      trucks: stored.trucks.filter(({ id }) => !trucks.has(id)),
    };
  }
}
