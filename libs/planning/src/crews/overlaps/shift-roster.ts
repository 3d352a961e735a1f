// The best roster if only some overlaps are forbidden: those that a transportation problem can express,
// which for tasks in shifts is all of them.
// Each crew's tasks are cut into groups that share a moment, its rest included, and each group becomes a depot that
// supplies 1. Where that gives a crew more supply than its capacity, an idle task of the highest priority takes the excess.
import { type Lane, type Shipment, solveTransportation } from '@haulplan/solver';
import type { Assignment } from '../../model/problem';
import type { Eligibility } from '../eligibility';
import type { Span } from '../spans';
import type { Candidate, Roster } from './candidates';

/** The candidates come in the order in which their windows end, which gives the fewest groups. */
function groupsOf(
  candidates: Candidate[],
  windows: (Span | undefined)[],
  rest: number,
): { candidates: Candidate[]; supply: number }[] {
  const groups: { candidates: Candidate[]; supply: number }[] = [];
  const timeless: Candidate[] = [];
  let sharedUntil = -Infinity;
  for (const candidate of candidates) {
    const window = windows[candidate.task];
    if (!window) timeless.push(candidate);
    else if (window.from < sharedUntil) groups[groups.length - 1].candidates.push(candidate);
    else {
      groups.push({ candidates: [candidate], supply: 1 });
      sharedUntil = window.to + rest;
    }
  }
  return timeless.length > 0 ? [...groups, { candidates: timeless, supply: timeless.length }] : groups;
}

export function shiftRoster(
  problem: Assignment,
  candidatesOf: Candidate[][],
  { windows, rests }: Eligibility,
): Roster {
  const demand = problem.tasks.map(({ crewsNeeded = 1 }) => crewsNeeded);
  const priority = problem.tasks.map(({ priority = 0 }) => priority);
  const idlePriority = priority.reduce((a, b) => Math.max(a, b)) + 1;
  const supply: number[] = [];
  const crewOf: number[] = [];
  const lanes: Lane[] = [];
  const inParent: Omit<Shipment, 'unitCost'>[] = [];

  problem.crews.forEach(({ capacity = 1 }, crew) => {
    const candidates = candidatesOf[crew];
    const groups =
      capacity > 1 ? groupsOf(candidates, windows, rests[crew]) : [{ candidates, supply: capacity }];
    const excess = groups.reduce((sum, group) => sum + group.supply, -capacity);
    for (const group of groups) {
      const depot = supply.push(group.supply) - 1;
      crewOf.push(crew);
      for (const { task, cost, pinned, isInParent } of group.candidates) {
        lanes.push({ depot, customer: task, cost, min: Number(pinned), ...(group.supply > 1 && { max: 1 }) });
        if (isInParent) inParent.push({ depot, customer: task, quantity: 1 });
      }
      if (excess > 0) lanes.push({ depot, customer: demand.length, cost: 0 });
    }
    if (excess <= 0) return;
    demand.push(excess);
    priority.push(idlePriority);
  });

  const { objective } = problem;
  const solution = solveTransportation(
    { supply, demand, priority, lanes, objective },
    { traceLimit: 0, prefer: inParent },
  );
  const tasksOf = problem.crews.map((): number[] => []);
  for (const { depot, customer } of solution.shipments) {
    if (customer < problem.tasks.length) tasksOf[crewOf[depot]].push(customer);
  }
  return tasksOf;
}
