import { sum } from '../../model/grid';
import { LaneLimits } from '../../model/lane-limits';
import type { Network } from '../../model/model';

/**
 * About `count` customers that stand for all, with the same total demand and no lane limits.
 *
 * The demand is laid end to end and cut into equal stretches, and the customer at one point of each takes
 * all of it. So large customers are never missed, and a list sorted by region is covered evenly. The point
 * is scattered, so that no pattern in the list can line up with it.
 */
export function sampleCustomers(network: Network, count: number): Network {
  const { supply, demand, grid } = network;
  const total = sum(demand);
  const stretch = Math.ceil(total / count);
  const customers: number[] = [];
  const amounts: number[] = [];
  let customer = 0;
  let passed = demand[0];
  for (let start = 0, k = 0; start < total; start += stretch, k++) {
    const length = Math.min(stretch, total - start);
    const point = start + Math.floor(scatter(k) * length);
    while (passed <= point) passed += demand[++customer];
    if (customers.at(-1) === customer) amounts[amounts.length - 1] += length;
    else {
      customers.push(customer);
      amounts.push(length);
    }
  }
  const sampled = Float64Array.from(amounts);
  return {
    ...network,
    demand: sampled,
    grid: grid.select(Int32Array.from(customers)),
    limits: new LaneLimits(supply, sampled),
  };
}

/** A fixed, well-mixed fraction in [0, 1) for each integer. */
function scatter(k: number): number {
  const mixed = Math.imul(k + 1, 0x9e3779b1);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32;
}
