import { Slice, sum, unset, zeros } from './arrays';
import { hashFraction } from './hash-fraction';
import { orderCustomers, orderDepots } from './locality-order';
import { Problem } from './problem';

/**
 * About `wanted` depots or customers that stand for all, with the same total.
 *
 * The amounts are laid end to end, neighbour by neighbour, and cut into equal stretches. The member at one
 * point of each takes all of it, so every district keeps its weight and large members are never missed.
 * The point is scattered, so that no pattern in the list can line up with it.
 */
export class Sample {
  count: i32 = 0;
  /** In ascending order. */
  readonly members: Slice<i32>;
  /** What each holds or asks for in place of those it stands for. */
  readonly amounts: Slice<f64>;

  constructor(all: Slice<f64>, order: Slice<i32>, length: i32, wanted: i32) {
    const taken = zeros<f64>(length);
    this.members = unset<i32>(length);
    this.amounts = taken;
    const total = sum(all, length);
    const stretch = ceil(total / wanted);
    let passed: f64 = 0;
    for (let start: f64 = 0, turn = 0, at = -1; start < total; start += stretch, turn++) {
      const share = min(stretch, total - start);
      const point = start + floor(hashFraction(turn) * share);
      while (passed <= point) passed += all[order[++at]];
      taken[order[at]] += share;
    }
    for (let k = 0; k < length; k++) {
      if (taken[k] === 0) continue;
      this.members[this.count] = k;
      taken[this.count++] = taken[k];
    }
  }
}

export function sampleCustomers(problem: Problem, wanted: i32): Sample {
  return new Sample(problem.demand, orderCustomers(problem.grid), problem.grid.customers, wanted);
}

export function sampleDepots(problem: Problem, wanted: i32): Sample {
  return new Sample(problem.supply, orderDepots(problem.grid), problem.grid.depots, wanted);
}

/** The problem with only these customers, and no lane limits. */
export function withCustomers(whole: Problem, sample: Sample): Problem {
  const grid = whole.grid.select(sample.members, sample.count);
  const part = new Problem(grid, whole.supply, sample.amounts, whole.costSpan, whole.priceSpan);
  part.depotIds = whole.depotIds;
  for (let k = 0; k < sample.count; k++) part.customerIds[k] = whole.customerIds[sample.members[k]];
  part.customerIds[sample.count] = whole.customerIds[whole.grid.customers];
  return part;
}

export function withDepots(whole: Problem, sample: Sample): Problem {
  const grid = whole.grid.selectDepots(sample.members, sample.count);
  const part = new Problem(grid, sample.amounts, whole.demand, whole.costSpan, whole.priceSpan);
  part.customerIds = whole.customerIds;
  for (let k = 0; k < sample.count; k++) part.depotIds[k] = whole.depotIds[sample.members[k]];
  return part;
}
