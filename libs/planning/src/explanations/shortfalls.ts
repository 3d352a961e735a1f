import { toMicros } from '@haulplan/solver';
import type { CostTable } from '../costs/cost-table';
import { OpenLanes } from '../costs/open-lanes';
import { Eligibility } from '../crews/eligibility';
import type { Allocation, Assignment, Problem } from '../model/problem';
import type { Reason, ShortfallRow } from '../model/shortfall';
import { type Cut, Cuts, priorityShortOf, serviceOf, type SolvedAllocation } from './cuts';
import { crewReason, laneReason, overlapReason } from './own-reasons';
import { sharedReason } from './shared-reasons';

type OwnReason = (customer: number, cut: Cut, delivered: Map<number, number>) => Reason | undefined;

function taskReasons(problem: Assignment, table: CostTable): OwnReason {
  const eligibility = new Eligibility(problem);
  const offered = new OpenLanes(table);
  return (task, cut, assigned) => {
    const reason = crewReason(offered, eligibility, problem.tasks[task], task);
    if (reason || !cut.isRestricted) return reason;
    const others = offered
      .to(task)
      .filter(
        ({ depot }) =>
          !assigned.has(depot) && eligibility.isSkilled(depot, task) && eligibility.isAvailable(depot, task),
      );
    return overlapReason(
      problem.tasks[task].id,
      others.map(({ depot }) => problem.crews[depot]),
    );
  };
}

function rowOf(plan: SolvedAllocation, customer: number, reason: Reason): ShortfallRow {
  const { id, demand, unmet } = plan.customers[customer];
  const row = { customer: id, demand, unmet, ...reason };
  if (plan.tiers[customer].length === 1) return row;
  const byPriority = serviceOf(plan, customer).map(({ served, ...tier }) => tier);
  const lacks = byPriority.flatMap((tier) =>
    tier.unmet > 0 ? `${tier.unmet} of priority ${tier.priority}` : [],
  );
  return { ...row, message: `Customer "${id}" lacks ${lacks.join(' and ')}. ${row.message}`, byPriority };
}

/** A reason for each customer or task that is short, the highest priority first. `covered` are those in the stored costs. */
export function explainShortfalls(
  problem: Allocation,
  table: CostTable,
  plan: SolvedAllocation,
  covered: Set<string>,
): ShortfallRow[] {
  const short = [...plan.customers.keys()].filter((customer) => plan.customers[customer].unmet > 0);
  const cuts = new Cuts(plan);
  const totals = {
    supply: plan.depots.reduce((sum, { supply }) => sum + toMicros(supply), 0n),
    demand: plan.customers.reduce((sum, { demand }) => sum + toMicros(demand), 0n),
  };
  const ownReason: OwnReason =
    problem.kind === 'assignment'
      ? taskReasons(problem, table)
      : (customer, _, delivered) => laneReason(plan, customer, delivered, covered);

  const reasons = new Map<number, Reason>();
  for (const [customer, cut] of cuts.around(short)) {
    const { id } = plan.customers[customer];
    reasons.set(
      customer,
      ownReason(customer, cut, cuts.deliveriesTo(customer)) ?? sharedReason(id, cut, totals, problem.kind),
    );
  }
  return [...reasons]
    .map(([customer, reason]) => ({ customer, reason, priority: priorityShortOf(plan, customer) }))
    .sort((a, b) => b.priority - a.priority || a.customer - b.customer)
    .map(({ customer, reason }) => rowOf(plan, customer, reason));
}

/** A shortfall as users read it: an assignment's names its tasks and crews. */
export function inWordsOf(kind: Problem['kind'], row: ShortfallRow) {
  if (kind !== 'assignment') return row;
  const { customer, customers, customerCount, depots, depotCount, ...rest } = row;
  return {
    task: customer,
    ...rest,
    tasks: customers,
    taskCount: customerCount,
    crews: depots,
    crewCount: depotCount,
  };
}
