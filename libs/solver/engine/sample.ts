import { Slice, unset, zeros } from './arrays';
import { clusterCustomers, clusterDepots, Clusters } from './clusters';
import { Problem } from './problem';

/** Depots or customers that stand for all. The largest member of each cluster takes the whole cluster's amount. */
export class Sample {
  count: i32 = 0;
  /** In ascending order. */
  readonly members: Slice<i32>;
  /** What each holds or asks for in place of those it stands for. */
  readonly amounts: Slice<f64>;

  constructor(all: Slice<f64>, length: i32, clusters: Clusters) {
    const taken = zeros<f64>(length);
    this.members = unset<i32>(clusters.ends.length);
    this.amounts = taken;
    for (let cluster = 0, k = 0; cluster < clusters.ends.length; cluster++) {
      let largest = clusters.members[k];
      let total: f64 = 0;
      for (const end = clusters.ends.items[cluster]; k < end; k++) {
        const member = clusters.members[k];
        total += all[member];
        if (all[member] > all[largest]) largest = member;
      }
      taken[largest] = total;
    }
    for (let k = 0; k < length; k++) {
      if (taken[k] === 0) continue;
      this.members[this.count] = k;
      taken[this.count++] = taken[k];
    }
  }
}

export function sampleCustomers(problem: Problem, clusterSize: i32): Sample {
  const clusters = clusterCustomers(problem.grid, problem.costSpan, clusterSize);
  return new Sample(problem.demand, problem.grid.customers, clusters);
}

export function sampleDepots(problem: Problem, clusterSize: i32): Sample {
  const clusters = clusterDepots(problem.grid, problem.costSpan, clusterSize);
  return new Sample(problem.supply, problem.grid.depots, clusters);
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
