import { toMicros } from '@haulplan/solver';
import type { CostTable } from '../cost-table';
import { Fit } from '../crews/fit';
import { groupBy } from '../groups';
import { OpenLanes } from '../open-lanes';
import type { Assignment, Problem } from '../problem';
import { type Cut, Cuts, type Outcome } from './cuts';
import { crewReason, laneReason, overlapReason } from './own-reasons';
import { sharedReason } from './shared-reasons';
import type { Reason, ShortfallRow } from './shortfall';

type OwnReason = (customer: number, cut: Cut, delivered: Map<number, number>) => Reason | undefined;

function taskReasons(problem: Assignment, table: CostTable): OwnReason {
  const [fit, offered] = [new Fit(problem), new OpenLanes(table)];
  return (task, cut, assigned) => {
    const reason = crewReason(offered, fit, problem.tasks[task], task);
    if (reason || !cut.isRestricted) return reason;
    const others = offered
      .to(task)
      .filter(
        ({ depot }) => !assigned.has(depot) && fit.isSkilled(depot, task) && fit.isAvailable(depot, task),
      );
    return overlapReason(
      problem.tasks[task].id,
      others.map(({ depot }) => problem.crews[depot].id),
    );
  };
}

/** A reason for each customer or task that is short, the highest priority first. */
export function explainShortfalls(problem: Problem, table: CostTable, plan: Outcome): ShortfallRow[] {
  const short = [...plan.customers.keys()].filter((customer) => plan.customers[customer].unmet > 0);
  const cuts = new Cuts(plan);
  const totals = {
    supply: plan.depots.reduce((sum, { supply }) => sum + toMicros(supply), 0n),
    demand: plan.customers.reduce((sum, { demand }) => sum + toMicros(demand), 0n),
  };
  const ownReason: OwnReason =
    problem.kind === 'assignment'
      ? taskReasons(problem, table)
      : (customer, _, delivered) => laneReason(plan, customer, delivered);

  const shortfalls: ShortfallRow[] = [];
  const byPriority = groupBy(short, (customer) => plan.customers[customer].priority);
  for (const [, peers] of [...byPriority].sort(([a], [b]) => b - a)) {
    for (const [customer, cut] of cuts.around(peers)) {
      const { id, demand, unmet } = plan.customers[customer];
      const reason =
        ownReason(customer, cut, cuts.deliveriesTo(customer)) ?? sharedReason(cut, totals, problem.kind);
      shortfalls.push({ customer: id, demand, unmet, ...reason });
    }
  }
  return shortfalls;
}
