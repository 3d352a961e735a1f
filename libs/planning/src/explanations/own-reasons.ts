// Reasons that lie with one customer or task, whatever the others get.
import { count, named } from '@haulplan/routing';
import { toMicros } from '@haulplan/solver';
import type { OpenLanes } from '../costs/open-lanes';
import type { Eligibility } from '../crews/eligibility';
import { sumOf } from '../model/amounts';
import { type Crew, idsOf, type Task } from '../model/problem';
import { MOST_LISTED, type Reason } from '../model/shortfall';
import type { SolvedAllocation } from './cuts';

export function laneReason(
  plan: SolvedAllocation,
  customer: number,
  delivered: Map<number, number>,
  covered: Set<string>,
): Reason | undefined {
  const { id } = plan.customers[customer];
  if (!covered.has(id))
    return { reason: 'no-lane', message: `The cost matrix does not cover customer "${id}".` };
  const lanes = plan.lanes.to(customer);
  if (lanes.length === 0) return { reason: 'no-lane', message: `No open lane leads to customer "${id}".` };

  const full = lanes.filter(
    ({ depot, max }) => max < Infinity && toMicros(delivered.get(depot) ?? 0) >= toMicros(max),
  );
  const areAllFull = full.length === lanes.length;
  const binding = areAllFull ? full : full.filter(({ depot }) => plan.depots[depot].unused > 0);
  if (binding.length === 0) return undefined;
  const depots = binding.map(({ depot }) => plan.depots[depot].id);
  const available = sumOf(binding.map(({ max }) => max));
  const rest = areAllFull ? 'and no other lane is open' : 'although supply is left there';
  return {
    reason: 'lane-maximum',
    message: `Lane maximums let only ${available} go from ${named('depot', depots)} to customer "${id}", ${rest}.`,
    depots: depots.slice(0, MOST_LISTED),
    depotCount: depots.length,
    available,
  };
}

/** `offered` has the pairs before skills and times closed any. */
export function crewReason(
  offered: OpenLanes,
  eligibility: Eligibility,
  task: Task,
  at: number,
): Reason | undefined {
  const { id, crewsNeeded: needed = 1, requires: skills = [], window } = task;
  const open = offered.to(at);
  const skilled = open.filter(({ depot }) => eligibility.isSkilled(depot, at));
  const free = skilled.filter(({ depot }) => eligibility.isAvailable(depot, at));
  const tooFew = ({ length }: unknown[], singular: string, plural: string, what: string) => ({
    message:
      length === 0
        ? `No crew ${singular} ${what}.`
        : `Only ${count(length, 'crew')} ${length === 1 ? singular : plural} ${what}, which needs ${needed}.`,
    needed,
    available: length,
  });

  if (open.length < needed) {
    return { reason: 'no-lane', ...tooFew(open, 'has', 'have', `an open pair with task "${id}"`) };
  }
  if (skilled.length < needed) {
    const what = `the ${named('skill', skills)} and an open pair for task "${id}"`;
    return { reason: 'no-skill', ...tooFew(skilled, 'has', 'have', what), skills };
  }
  if (free.length >= needed || !window) return undefined;
  const what = `qualified and available from ${window.from} to ${window.to} for task "${id}"`;
  return { reason: 'not-available', ...tooFew(free, 'is', 'are', what) };
}

export function overlapReason(task: string, others: Crew[]): Reason {
  const crews = idsOf(others);
  const orRest = others.some(({ restHours }) => restHours) ? ' or leaves too little rest' : '';
  return {
    reason: 'overlap',
    message: `Every crew that could be added to task "${task}" is at its capacity, or on a task that overlaps it${orRest}: ${named('crew', crews)}.`,
    depots: crews.slice(0, MOST_LISTED),
    depotCount: crews.length,
  };
}
