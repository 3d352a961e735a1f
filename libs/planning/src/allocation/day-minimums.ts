import { count } from '@haulplan/routing';
import type { CostTable } from '../costs/cost-table';
import { difference } from '../model/amounts';
import { withFleetLimits } from '../model/fleet';
import { idsOf, indexOfIds, type LaneRevision, type Transportation } from '../model/problem';

const MOST_NAMED = 5;

/** A stored minimum is lowered to what the day allows, so that one small order cannot cost everyone their plan. */
export function minimumsOfDay(
  problem: Transportation,
  table: CostTable,
): { lanes: LaneRevision[]; warnings: string[] } {
  const rows = indexOfIds(idsOf(problem.depots));
  const columns = indexOfIds(idsOf(problem.customers));
  const supply = withFleetLimits(problem).map((depot) => depot.supply);
  const demand = problem.customers.map((customer) => customer.demand);
  const lanes: LaneRevision[] = [];
  const lowered: string[] = [];
  for (const lane of table.lanes) {
    if (!lane.min) continue;
    const from = table.depots[lane.depot];
    const to = table.customers[lane.customer];
    const depot = rows.get(from);
    const customer = columns.get(to);
    let min = 0;
    if (depot !== undefined && customer !== undefined) {
      min = Math.min(lane.min, supply[depot], demand[customer]);
      supply[depot] = difference(supply[depot], min);
      demand[customer] = difference(demand[customer], min);
      if (min < lane.min) lanes.push({ depot, customer, min });
    }
    if (min < lane.min) lowered.push(`"${from}" to "${to}" from ${lane.min} to ${min}`);
  }
  const list = `${lowered.slice(0, MOST_NAMED).join(', ')}${lowered.length > MOST_NAMED ? ', and more' : ''}`;
  const warning = `The day's amounts lowered ${count(lowered.length, 'lane minimum')}: ${list}.`;
  return { lanes, warnings: lowered.length > 0 ? [warning] : [] };
}
