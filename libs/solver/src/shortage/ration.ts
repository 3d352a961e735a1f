import { sum } from '../model/arrays';
import type { Model, Rationing } from '../model/model';
import { MaxFlow } from './max-flow';
import { priorityClasses } from './priority-classes';

type Demands = Pick<Model, 'supply' | 'demand' | 'priority' | 'grid' | 'limits' | 'unrestricted'>;

/** Settles how much each priority gets before costs are looked at, so no engine needs a penalty cost. */
export function ration(model: Demands): Rationing {
  const { supply, demand, priority } = model;
  if (model.unrestricted && sum(supply) >= sum(demand)) return inFull(model);
  const rationing = { ...inFull(model), served: demand.slice() };
  if (model.unrestricted) rationByTotals(sum(supply), priority, rationing);
  else rationByLanes(model, rationing);
  return rationing;
}

/** Everyone gets all that they ask for. */
export function inFull({ supply, demand }: Demands): Rationing {
  return { served: demand, exhaustedAt: new Float64Array(supply.length).fill(-Infinity), rivals: [] };
}

/** With every lane open, the depots act as one. */
function rationByTotals(
  stock: number,
  priority: Float64Array,
  { served, exhaustedAt, rivals }: Rationing,
): void {
  for (const { level, customers } of priorityClasses(priority)) {
    let short = false;
    for (let k = 0; k < customers.length; k++) {
      if (served[customers[k]] > stock) {
        served[customers[k]] = stock;
        short = true;
      }
      stock -= served[customers[k]];
    }
    if (!short || rivals.length > 0) continue;
    exhaustedAt.fill(level);
    rivals.push(customers);
  }
}

function rationByLanes(model: Demands, { served, exhaustedAt, rivals }: Rationing): void {
  const { demand, priority } = model;
  const flow = new MaxFlow(model);
  const inCut = new Uint8Array(demand.length);
  for (const { level, customers } of priorityClasses(priority)) {
    let hasStock = false;
    for (const customer of customers) {
      served[customer] = flow.serve(customer, demand[customer]);
      if (served[customer] === demand[customer]) continue;
      const cut = flow.sealCutAround(customer);
      for (const depot of cut.depots) exhaustedAt[depot] = level;
      for (const rival of cut.customers) inCut[rival] = 1;
      hasStock ||= cut.depots.length > 0;
    }
    if (hasStock) rivals.push(customers.filter((customer) => inCut[customer] === 1));
  }
}
