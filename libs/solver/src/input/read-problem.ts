import { DenseGrid } from '../model/dense-grid';
import type { Grid } from '../model/grid';
import { LaneLimits } from '../model/lane-limits';
import type { Minimum, Model } from '../model/model';
import { SparseGrid } from '../model/sparse-grid';
import type { TransportationProblem } from '../problem';
import { fitCostRange } from './cost-range';
import type { ProblemKind } from './problem-kind';
import { type Fields, readFields } from './read-fields';
import { type Quantities, scaleQuantities } from './scale-quantities';

/** Validates the caller's problem and restates it as a minimising one in whole units. */
export function readProblem(problem: TransportationProblem, kind: ProblemKind): Model {
  const fields = readFields(problem, kind);
  const quantities = scaleQuantities(fields, kind);
  const { costStats, lanes } = fields;
  const costScale = problem.objective === 'maximize' ? -costStats.scale : costStats.scale;

  scaleCosts(lanes.cost, costScale);
  const minimums = listMinimums(fields, quantities);
  const limits = listLimits(fields, quantities, kind);
  const grid = buildGrid(fields, quantities, costScale);
  const allOpen =
    grid.size === grid.depots * grid.customers && !costStats.infinite && !quantities.room.includes(0);
  const extremes = Float64Array.of(costStats.lowest, costStats.highest);
  scaleCosts(extremes, costScale);

  const draft = {
    supply: quantities.supply,
    demand: quantities.demand,
    priority: fields.priority,
    grid,
    limits,
    minimums,
    unrestricted: allOpen && limits.count() === 0,
    units: { costDecimals: costStats.decimals, quantityDecimals: quantities.stats.decimals },
    costScale,
    quantityScale: quantities.stats.scale,
    warnings: [
      ...(costStats.rounded ? ['Some costs had more than six decimals and were rounded to six.'] : []),
      ...(quantities.stats.rounded
        ? ['Some quantities had more than six decimals and were rounded to six.']
        : []),
    ],
  };
  return fitCostRange(draft, Math.min(...extremes), Math.max(...extremes), problem, kind);
}

/** In place. Rounding comes before the sign, so that both objectives see the same numbers. */
function scaleCosts(costs: Float64Array, costScale: number): void {
  const scale = Math.abs(costScale);
  const sign = Math.sign(costScale);
  for (let k = 0; k < costs.length; k++) {
    const units = sign * Math.floor(costs[k] * scale + 0.5);
    if (Math.abs(units) < Infinity) costs[k] = units;
    else if (costs[k] < Infinity) costs[k] = Math.sign(units) * Number.MAX_VALUE;
  }
}

function listMinimums({ lanes }: Fields, { min }: Quantities): Minimum[] {
  const minimums: Minimum[] = [];
  for (let k = 0; k < min.length; k++) {
    if (min[k] === 0) continue;
    minimums.push({
      depot: lanes.depot[k],
      customer: lanes.customer[k],
      quantity: min[k],
      cost: lanes.cost[k],
    });
  }
  return minimums;
}

function listLimits({ lanes }: Fields, { supply, demand, room }: Quantities, kind: ProblemKind): LaneLimits {
  const limits = new LaneLimits(supply, demand, kind.laneMax);
  for (let k = 0; k < room.length; k++) {
    const needsEntry = room[k] > 0 && room[k] < kind.laneMax && lanes.cost[k] < Infinity;
    if (needsEntry) limits.set(lanes.depot[k], lanes.customer[k], room[k]);
  }
  return limits;
}

/** A lane with no room above its minimum is closed from here on. */
function buildGrid(fields: Fields, { room }: Quantities, costScale: number): Grid {
  const { supply, demand, matrix, lanes, costStats } = fields;
  if (!matrix) {
    for (let k = 0; k < room.length; k++) if (room[k] === 0) lanes.cost[k] = Infinity;
    return SparseGrid.of(supply.length, demand.length, lanes);
  }
  if (costScale !== 1 || !costStats.whole) {
    for (let depot = 0; depot < supply.length; depot++) scaleCosts(matrix.writableRow(depot), costScale);
  }
  for (let k = 0; k < room.length; k++) {
    if (room[k] === 0) matrix.writableRow(lanes.depot[k])[lanes.customer[k]] = Infinity;
  }
  return new DenseGrid(matrix.rows, demand.length);
}
