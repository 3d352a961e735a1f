import { sum } from '../model/arrays';
import { LaneLimits } from '../model/lane-limits';
import type { Network } from '../model/model';
import { hashFraction } from './hash-fraction';
import { orderCustomers } from './locality-order';

/** Some depots or customers that stand for all. */
export interface Sample {
  /** In ascending order. */
  readonly members: Int32Array;
  /** What each holds or asks for in place of those it stands for. */
  readonly amounts: Float64Array;
}

/**
 * Draws about `count` members, with the same total as all.
 *
 * The amounts are laid end to end, neighbour by neighbour, and cut into equal stretches. The member at one
 * point of each takes all of it, so every district keeps its weight and large members are never missed.
 * The point is scattered, so that no pattern in the list can line up with it.
 */
export function drawSample(amounts: Float64Array, order: Int32Array, count: number): Sample {
  const total = sum(amounts);
  const stretch = Math.ceil(total / count);
  const taken = new Float64Array(amounts.length);
  for (let start = 0, turn = 0, at = -1, passed = 0; start < total; start += stretch, turn++) {
    const length = Math.min(stretch, total - start);
    const point = start + Math.floor(hashFraction(turn) * length);
    while (passed <= point) passed += amounts[order[++at]];
    taken[order[at]] += length;
  }
  const members: number[] = [];
  for (let k = 0; k < taken.length; k++) if (taken[k] > 0) members.push(k);
  return { members: new Int32Array(members), amounts: new Float64Array(members.map((k) => taken[k])) };
}

/** The network with about `count` customers, and no lane limits. */
export function sampleCustomers(network: Network, count: number): { network: Network; members: Int32Array } {
  const { supply, demand, grid } = network;
  const { members, amounts } = drawSample(demand, orderCustomers(grid), count);
  const limits = new LaneLimits(supply, amounts);
  return { network: { ...network, demand: amounts, grid: grid.select(members), limits }, members };
}
