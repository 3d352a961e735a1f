import type { Lane } from '../problem';
import type { Statement } from './statement';

/**
 * For each depot, the listed lanes that need an exact look. That leaves out a lane that overrides no cell, has no
 * bounds, and has a reduced cost above zero. It must carry nothing, so it can be taken for closed.
 */
export function findNotableLanes(
  statement: Statement,
  depotPrices: Float64Array,
  customerPrices: Float64Array,
): (Lane[] | undefined)[] {
  const { lanes, costFactor } = statement;
  const overrides = statement.problem.costs !== undefined;
  const notable = new Array<Lane[] | undefined>(statement.depots).fill(undefined);
  for (let k = 0; k < lanes.length; k++) {
    const lane = lanes[k];
    const { depot, customer, cost, min = 0, max } = lane;
    const isPlain =
      !overrides && typeof cost === 'number' && cost < Infinity && min === 0 && max === undefined;
    if (isPlain && cost * costFactor >= depotPrices[depot] + customerPrices[customer] + 1) continue;
    (notable[depot] ??= []).push(lane);
  }
  return notable;
}
