/**
 * Keeps prices exact. A price is a sum of costs along a path that visits each depot and each customer
 * at most once, and the engines add up to four such sums. All of that must stay below 2^53.
 */
import type { Issue } from '../errors';
import type { Grid } from '../model/grid';
import type { Model, Rationing } from '../model/model';
import type { Lane, TransportationProblem } from '../problem';
import { ration } from '../shortage/ration';
import { refuse } from './issues';
import type { ProblemKind } from './problem-kind';

type Draft = Omit<Model, 'costSpan' | 'priceSpan' | 'wideCosts'>;

/** `lowest` and `highest` bound zero and the open lanes' costs, in units. */
export function fitCostRange(
  draft: Draft,
  lowest: number,
  highest: number,
  problem: TransportationProblem,
  kind: ProblemKind,
): Model {
  const pathLength = Math.min(draft.supply.length, draft.demand.length);
  const costSpan = highest - lowest;
  if (costSpan <= maxSpan(pathLength))
    return { ...draft, costSpan, priceSpan: pathLength * costSpan, wideCosts: false };

  const trimmed = withoutProhibitiveLanes(draft, lowest, pathLength);
  if (trimmed) return trimmed;

  // Where every depot reaches every customer, optimal prices are never more than one lane apart.
  const allowed = maxSpan(draft.unrestricted ? 1 : pathLength);
  if (costSpan <= allowed) return { ...draft, costSpan, priceSpan: costSpan, wideCosts: true };

  const { costDecimals } = draft.units;
  const cure = costDecimals > 0 ? 'round the costs to fewer decimals' : 'state the costs in a larger unit';
  return refuse(
    pathTo(findCost(draft, highest >= -lowest ? highest : lowest), problem, kind),
    `This cost is too large for exact arithmetic: with ${costDecimals} decimals, the costs of this problem may ` +
      `span at most ${Math.floor(allowed / Math.abs(draft.costScale))}. ` +
      `If it means "do not use", write null to close the ${kind.lane}; otherwise ${cure}.`,
  );
}

function maxSpan(pathLength: number): number {
  return Math.floor(2 ** 53 / (4 * (pathLength + 1)));
}

/**
 * People write 1e12 for "do not use". A lane that costs more than any path of ordinary lanes is in no
 * optimal plan, provided that as much can be served without it, so it can be closed.
 */
function withoutProhibitiveLanes(draft: Draft, lowest: number, pathLength: number): Model | undefined {
  const ceiling = lowest + maxSpan(pathLength);
  if (ceiling < 0 || draft.minimums.some(({ cost }) => cost > ceiling)) return undefined;
  const { below, above } = costsAround(draft.grid, ceiling);
  const costSpan = below - lowest;
  const priceSpan = pathLength * costSpan;
  if (above <= priceSpan + costSpan) return undefined;

  const trimmed = { ...draft, grid: draft.grid.closedAbove(ceiling), unrestricted: false };
  const rationing = ration(draft);
  if (!servesAsMuch(ration(trimmed), rationing, draft.priority)) return undefined;
  return { ...trimmed, costSpan, priceSpan, wideCosts: false, rationing };
}

/** The nearest costs on either side of `ceiling`. */
function costsAround(grid: Grid, ceiling: number): { below: number; above: number } {
  let below = 0;
  let above = Infinity;
  for (let depot = 0; depot < grid.depots; depot++) {
    const { costs } = grid.row(depot);
    for (let k = 0; k < costs.length; k++) {
      if (costs[k] > ceiling) above = Math.min(above, costs[k]);
      else below = Math.max(below, costs[k]);
    }
  }
  return { below, above };
}

function servesAsMuch(a: Rationing, b: Rationing, priority: Float64Array): boolean {
  const difference = new Map<number, number>();
  priority.forEach((level, customer) => {
    difference.set(level, (difference.get(level) ?? 0) + a.served[customer] - b.served[customer]);
  });
  return [...difference.values()].every((amount) => amount === 0);
}

function findCost({ grid, minimums }: Draft, cost: number): Lane | undefined {
  for (let depot = 0; depot < grid.depots; depot++) {
    const { ends, costs } = grid.row(depot);
    if (costs.includes(cost)) return { depot, customer: ends[costs.indexOf(cost)] };
  }
  return minimums.find((minimum) => minimum.cost === cost);
}

function pathTo(
  cell: Lane | undefined,
  { costs, lanes = [] }: TransportationProblem,
  kind: ProblemKind,
): Issue['path'] {
  if (!cell) return [costs ? 'costs' : kind.fields.lanes];
  const listed = lanes.findIndex(
    ({ depot, customer, cost }) => depot === cell.depot && customer === cell.customer && cost !== undefined,
  );
  return listed >= 0 ? [kind.fields.lanes, listed, 'cost'] : ['costs', cell.depot, cell.customer];
}
