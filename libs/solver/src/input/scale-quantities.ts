import { toUnits } from '../decimal';
import { sum } from '../model/arrays';
import { Issues, refuse } from './issues';
import { NumberStats } from './number-stats';
import type { ProblemKind } from './problem-kind';
import type { Fields } from './read-fields';

/** Up to here, a quantity survives the trip from units back to a decimal number. */
const MAX_TOTAL = 2 ** 52;

/** Amounts in whole units, with the lane minimums taken out of all of them. */
export interface Quantities {
  readonly supply: Float64Array;
  readonly demand: Float64Array;
  /** For each of the `bounded` lanes, its minimum and how much more it may carry. */
  readonly min: Float64Array;
  readonly room: Float64Array;
  readonly stats: NumberStats;
}

export function scaleQuantities(fields: Fields, kind: ProblemKind): Quantities {
  const { lanes } = fields;
  const stats = new NumberStats();
  const given = [fields.supply, fields.demand, lanes.min, lanes.max];
  for (const values of given) stats.scan(values);
  const [supply, demand, min, room] = given.map((values) => scaled(values, stats));

  const totalDemand = sum(demand);
  checkTotal(totalDemand, kind.fields.demand, stats);
  // A supply that stands for "unlimited" need only be large enough to leave some over.
  for (let depot = 0; depot < supply.length; depot++)
    supply[depot] = Math.min(supply[depot], totalDemand + 1);
  checkTotal(sum(supply), kind.fields.supply, stats);

  const quantities = { supply, demand, min, room, stats };
  shipMinimums(quantities, fields, kind);
  return quantities;
}

function scaled(values: Float64Array, { whole, scale }: NumberStats): Float64Array {
  return whole ? values : values.map((value) => toUnits(value, scale));
}

function checkTotal(total: number, field: string, { decimals, scale }: NumberStats): void {
  if (total <= MAX_TOTAL) return;
  const cure = decimals > 0 ? 'Round the quantities to fewer decimals, or use' : 'Use';
  refuse(
    [field],
    `These amounts add up to more than ${Math.floor(MAX_TOTAL / scale)}, the most that is exact ` +
      `with ${decimals} decimals. ${cure} a larger unit.`,
  );
}

function shipMinimums({ supply, demand, min, room }: Quantities, { lanes }: Fields, kind: ProblemKind): void {
  const issues = new Issues();
  const report = (k: number, message: string) => issues.add([kind.fields.lanes, k, kind.fields.min], message);
  lanes.bounded.forEach((lane, k) => {
    room[k] = Math.min(room[k], kind.laneMax) - min[k];
    if (min[k] === 0) return;
    if (lanes.cost[lane] === Infinity) report(lane, kind.closedMinimum);
    else if (room[k] < 0) report(lane, 'The minimum is above the maximum. Lower it, or raise the maximum.');
    else if (min[k] > demand[lanes.customer[lane]]) report(lane, kind.minimumsOverDemand);
    else if (min[k] > supply[lanes.depot[lane]]) report(lane, kind.minimumsOverSupply);
    else {
      supply[lanes.depot[lane]] -= min[k];
      demand[lanes.customer[lane]] -= min[k];
    }
  });
  issues.throwIfAny();
}
