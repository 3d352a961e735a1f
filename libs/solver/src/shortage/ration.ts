import { sum } from '../model/arrays';
import type { Model, Rationing } from '../model/model';
import { MaxFlow } from './max-flow';

type Demands = Pick<Model, 'supply' | 'demand' | 'priority' | 'grid' | 'limits' | 'unrestricted'>;

/** Settles how much each priority gets before costs are looked at, so no engine needs a penalty cost. */
export function ration(model: Demands): Rationing {
  const { supply, demand, priority } = model;
  const rationing = {
    served: demand.slice(),
    exhaustedAt: new Float64Array(supply.length).fill(-Infinity),
    contested: new Uint8Array(demand.length),
  };
  if (!model.unrestricted) rationByLanes(model, rationing);
  else if (sum(supply) < sum(demand)) rationByTotals(sum(supply), priority, rationing);
  return rationing;
}

/** The customers of each priority, highest first. */
function priorityClasses(priority: Float64Array): [level: number, customers: number[]][] {
  const classes = new Map<number, number[]>();
  for (let customer = 0; customer < priority.length; customer++) {
    const members = classes.get(priority[customer]);
    if (members) members.push(customer);
    else classes.set(priority[customer], [customer]);
  }
  return [...classes].sort(([a], [b]) => b - a);
}

/** With every lane open, the depots act as one. */
function rationByTotals(
  stock: number,
  priority: Float64Array,
  { served, exhaustedAt, contested }: Rationing,
): void {
  let exhausted = false;
  for (const [level, customers] of priorityClasses(priority)) {
    let short = false;
    for (const customer of customers) {
      short ||= served[customer] > stock;
      served[customer] = Math.min(served[customer], stock);
      stock -= served[customer];
    }
    if (!short || exhausted) continue;
    exhausted = true;
    exhaustedAt.fill(level);
    for (const customer of customers) contested[customer] = 1;
  }
}

function rationByLanes(model: Demands, { served, exhaustedAt, contested }: Rationing): void {
  const { demand, priority } = model;
  const flow = new MaxFlow(model);
  for (const [level, customers] of priorityClasses(priority)) {
    for (const customer of customers) {
      served[customer] = flow.serve(customer, demand[customer]);
      if (served[customer] === demand[customer]) continue;
      const cut = flow.sealCutAround(customer);
      for (const depot of cut.depots) exhaustedAt[depot] = level;
      for (const rival of cut.customers) if (priority[rival] === level) contested[rival] = 1;
    }
  }
}
