import { type CostTable, withLanes } from '../../costs/cost-table';
import type { Lane } from '@haulplan/solver';
import type { Assignment } from '../../model/problem';
import type { Eligibility } from '../eligibility';
import type { Candidate, Roster } from './candidates';

/**
 * Pairs to close so that no crew can be double-booked while this roster stays possible. The problem that
 * is left is an ordinary one, so the plan gets its prices and trace like any other.
 */
export function pairsClosedAround(
  roster: Roster,
  problem: Assignment,
  eligibility: Eligibility,
  candidatesOf: Candidate[][],
): Lane[] {
  const sign = problem.objective === 'maximize' ? -1 : 1;
  const closed: Lane[] = [];
  problem.crews.forEach(({ capacity = 1 }, crew) => {
    if (capacity <= 1) return;
    const kept = roster[crew].filter((task) => eligibility.windows[task]);
    for (const { task } of candidatesOf[crew].toSorted((a, b) => sign * (a.cost - b.cost))) {
      if (!eligibility.windows[task]) continue;
      if (kept.some((other) => eligibility.clash(crew, task, other)))
        closed.push({ depot: crew, customer: task, cost: null });
      else kept.push(task);
    }
  });
  return closed;
}

/** Most pairs get closed, which a grid holds far more cheaply in its cells than as listed lanes. */
export function withClosed(table: CostTable, closed: Lane[]): CostTable {
  if (!table.cells) return withLanes(table, closed);
  const cellOf = ({ depot, customer }: Lane) => depot * table.customers.length + customer;
  const cells = table.cells.slice();
  for (const lane of closed) cells[cellOf(lane)] = Infinity;
  const listed = new Set(table.lanes.map(cellOf));
  return withLanes(
    { ...table, cells },
    closed.filter((lane) => listed.has(cellOf(lane))),
  );
}
