import { count } from '@haulplan/routing';
import { type CostTable, withLanes } from '../costs/cost-table';
import { subTable } from '../costs/table-as-solved';
import { difference, sumOf } from '../model/amounts';
import { withFleetLimits } from '../model/fleet';
import { idsOf, type LaneRevision, type Transportation } from '../model/problem';

const MOST_NAMED = 5;

const keyOf = ({ depot, customer }: LaneRevision) => `${depot} ${customer}`;

/** The stored minimums between places that the day does not have. */
function lapsed({ depots, customers }: Transportation, stored: CostTable) {
  const [depotIds, customerIds] = [depots, customers].map((places) => new Set(idsOf(places)));
  return stored.lanes
    .filter(({ min }) => min)
    .map(({ depot, customer, min }) => ({ from: stored.depots[depot], to: stored.customers[customer], min }))
    .filter(({ from, to }) => !depotIds.has(from) || !customerIds.has(to));
}

/**
 * A minimum is lowered to what the day allows, so that one small order cannot cost everyone their plan.
 * Goods that have left come first, and so do the minimums that this very request `insists` on.
 */
export function minimumsOfDay(
  problem: Transportation,
  stored: CostTable,
  insists: LaneRevision[] = [],
): { lowered: LaneRevision[]; warnings: string[] } {
  const { lanes: revised = [], locks = [] } = problem.revision ?? {};
  if (![stored.lanes, revised].some((lanes) => lanes.some(({ min }) => min)))
    return { lowered: [], warnings: [] };
  const ids = [idsOf(problem.depots), idsOf(problem.customers)] as const;
  const table = withLanes(subTable({ ...stored, cells: null }, ...ids), revised);
  const supply = withFleetLimits(problem).map((depot) => depot.supply);
  const demand = problem.customers.map((customer) => customer.demand);
  const taken = new Map<string, number>();
  const take = (lane: LaneRevision, wanted: number): number => {
    const before = taken.get(keyOf(lane)) ?? 0;
    const more = Math.min(Math.max(0, difference(wanted, before)), supply[lane.depot], demand[lane.customer]);
    supply[lane.depot] = difference(supply[lane.depot], more);
    demand[lane.customer] = difference(demand[lane.customer], more);
    const after = sumOf([before, more]);
    taken.set(keyOf(lane), after);
    return Math.min(wanted, after);
  };
  for (const lock of locks) take(lock, lock.quantity);
  for (const lane of insists) take(lane, lane.min ?? 0);

  const insisted = new Set(insists.filter(({ min }) => min).map(keyOf));
  const lowered: LaneRevision[] = [];
  const named: string[] = [];
  for (const lane of table.lanes) {
    if (!lane.min || insisted.has(keyOf(lane))) continue;
    const { depot, customer } = lane;
    const min = take(lane, lane.cost === null ? 0 : Math.min(lane.min, lane.max ?? Infinity));
    if (difference(lane.min, min) === 0) continue;
    lowered.push({ depot, customer, min });
    named.push(`"${table.depots[depot]}" to "${table.customers[customer]}" from ${lane.min} to ${min}`);
  }
  for (const { from, to, min = 0 } of lapsed(problem, stored))
    named.push(`"${from}" to "${to}" from ${min} to 0`);
  const list = `${named.slice(0, MOST_NAMED).join(', ')}${named.length > MOST_NAMED ? ', and more' : ''}`;
  const warning = `The day's amounts lowered ${count(named.length, 'lane minimum')}: ${list}.`;
  return { lowered, warnings: named.length > 0 ? [warning] : [] };
}
