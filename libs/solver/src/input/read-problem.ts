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
  const { costStats, lanes, matrix } = fields;
  const costScale = problem.objective === 'maximize' ? -costStats.scale : costStats.scale;

  const needsScaling = costScale !== 1 || !costStats.whole;
  if (needsScaling) scaleCosts(lanes.cost, costScale);
  const minimums = listMinimums(fields, quantities);
  const limits = listLimits(fields, quantities, kind);
  if (needsScaling && matrix) {
    for (let depot = 0; depot < matrix.rows.length; depot++) scaleCosts(matrix.writableRow(depot), costScale);
  }
  const grid = buildGrid(fields, quantities);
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
  lanes.bounded.forEach((lane, k) => {
    if (min[k] === 0) return;
    minimums.push({
      depot: lanes.depot[lane],
      customer: lanes.customer[lane],
      quantity: min[k],
      cost: lanes.cost[lane],
    });
  });
  return minimums;
}

function listLimits({ lanes }: Fields, { supply, demand, room }: Quantities, kind: ProblemKind): LaneLimits {
  const limits = new LaneLimits(supply, demand, kind.laneMax);
  lanes.bounded.forEach((lane, k) => {
    const needsEntry = room[k] > 0 && room[k] < kind.laneMax && lanes.cost[lane] < Infinity;
    if (needsEntry) limits.set(lanes.depot[lane], lanes.customer[lane], room[k]);
  });
  return limits;
}

/** A lane with no room above its minimum is closed from here on. */
function buildGrid({ supply, demand, matrix, lanes }: Fields, { room }: Quantities): Grid {
  lanes.bounded.forEach((lane, k) => {
    if (room[k] > 0) return;
    if (matrix) matrix.writableRow(lanes.depot[lane])[lanes.customer[lane]] = Infinity;
    else lanes.cost[lane] = Infinity;
  });
  return matrix
    ? new DenseGrid(matrix.rows, demand.length)
    : new SparseGrid(supply.length, demand.length, lanes);
}
