import { toUnits } from '../decimal';
import type { Grid } from '../model/grid';
import { Flows, type Model } from '../model/model';
import { repeatedLanes } from '../model/sort-lanes';
import { isCount, isFiniteNumber, isList, isObject, type Issues } from './issues';
import type { ProblemKind } from './problem-kind';
import { AMOUNT, noSuch } from './read-numbers';

/** The `prefer` option in units, less what lane minimums ship anyway, which may be all. Closed lanes cost `Infinity`. */
export function readPreferred(given: unknown, model: Model, kind: ProblemKind, issues: Issues): Flows {
  if (!isList(given)) issues.add(['prefer'], `This must be a list of ${kind.lane}s.`);
  const preferred = readEntries(isList(given) ? given : [], model, kind, issues);
  if (!issues.none) return preferred;
  const { grid } = model;
  for (const k of repeatedLanes(preferred.depot, grid.depots, preferred.customer, grid.customers))
    issues.add(['prefer', k], `This ${kind.lane} is listed twice. Keep one entry.`);
  fillCosts(preferred, grid);
  if (model.minimums.length > 0) subtractMinimums(preferred, model);
  return preferred;
}

function readEntries(entries: ArrayLike<unknown>, model: Model, kind: ProblemKind, issues: Issues): Flows {
  const { depots, customers } = model.grid;
  const flows = new Flows(entries.length);
  flows.length = entries.length;
  for (let k = 0; k < entries.length; k++) {
    const entry = entries[k];
    if (!isObject(entry)) {
      issues.add(['prefer', k], `A ${kind.lane} must be an object.`);
      continue;
    }
    const { depot, customer, quantity } = entry;
    if (isCount(depot) && depot < depots) flows.depot[k] = depot;
    else issues.add(['prefer', k, kind.fields.depot], noSuch(kind.depot, depots));
    if (isCount(customer) && customer < customers) flows.customer[k] = customer;
    else issues.add(['prefer', k, kind.fields.customer], noSuch(kind.customer, customers));
    if (isFiniteNumber(quantity) && quantity >= 0) flows.quantity[k] = toUnits(quantity, model.quantityScale);
    else issues.add(['prefer', k, 'quantity'], AMOUNT.message);
  }
  return flows;
}

/** A loop of its own, short enough for the processor to wait on many cells at once. */
function fillCosts({ depot, customer, cost, length }: Flows, grid: Grid): void {
  for (let k = 0; k < length; k++) cost[k] = grid.cost(depot[k], customer[k]);
}

function subtractMinimums({ depot, customer, quantity, length }: Flows, { minimums, grid }: Model): void {
  const least = new Map(minimums.map((lane) => [lane.depot * grid.customers + lane.customer, lane.quantity]));
  for (let k = 0; k < length; k++)
    quantity[k] = Math.max(quantity[k] - (least.get(depot[k] * grid.customers + customer[k]) ?? 0), 0);
}
