import { extended } from './arrays';
import { closeAbove } from './dense-grid';
import type { AdjacentLanes, Grid } from './grid';
import { groupStarts, sortLanes } from './sort-lanes';

/** Parallel arrays of distinct lanes, in any order. */
interface Lanes {
  readonly depot: Int32Array;
  readonly customer: Int32Array;
  readonly cost: Float64Array;
}

/** Every depot's lanes in order, one depot after another. */
interface CompressedRows extends AdjacentLanes {
  readonly starts: Int32Array;
}

/** Listed lanes only. The engines take the list as it is, so rows and columns are built when first asked for. */
export class SparseGrid implements Grid {
  readonly size: number;
  readonly isDense = false;
  private compressed?: CompressedRows;
  private mirror?: SparseGrid;

  constructor(
    readonly depots: number,
    readonly customers: number,
    readonly lanes: Lanes,
  ) {
    this.size = lanes.cost.length;
  }

  cost(depot: number, customer: number): number {
    // A search of the shorter side is faster.
    if (this.mirror && this.depots < this.customers) return this.mirror.cost(customer, depot);
    const { starts, ends, costs } = this.rows();
    let low = starts[depot];
    let high = starts[depot + 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (ends[middle] === customer) return costs[middle];
      if (ends[middle] < customer) low = middle + 1;
      else high = middle;
    }
    return Infinity;
  }

  row(depot: number): AdjacentLanes {
    const { starts, ends, costs } = this.rows();
    const from = starts[depot];
    const to = starts[depot + 1];
    return { ends: ends.subarray(from, to), costs: costs.subarray(from, to) };
  }

  column(customer: number): AdjacentLanes {
    return this.transposed().row(customer);
  }

  depotsOf(customer: number): Int32Array {
    const { starts, ends } = this.transposed().rows();
    return ends.subarray(starts[customer], starts[customer + 1]);
  }

  transposed(): SparseGrid {
    if (this.mirror) return this.mirror;
    const { depot, customer, cost } = this.lanes;
    this.mirror = new SparseGrid(this.customers, this.depots, { depot: customer, customer: depot, cost });
    this.mirror.mirror = this;
    return this.mirror;
  }

  withFreeRows(lists: readonly Int32Array[]): Grid {
    const size = lists.reduce((total, list) => total + list.length, this.size);
    const depot = extended(this.lanes.depot, size);
    const customer = extended(this.lanes.customer, size);
    let next = this.size;
    lists.forEach((list, added) => {
      customer.set(list, next);
      depot.fill(this.depots + added, next, (next += list.length));
    });
    const cost = extended(this.lanes.cost, size);
    return new SparseGrid(this.depots + lists.length, this.customers, { depot, customer, cost });
  }

  closedAbove(ceiling: number): Grid {
    const cost = closeAbove(this.lanes.cost, ceiling);
    return new SparseGrid(this.depots, this.customers, { ...this.lanes, cost });
  }

  private rows(): CompressedRows {
    return (this.compressed ??= compress(this));
  }
}

function compress({ depots, customers, lanes }: SparseGrid): CompressedRows {
  const order = sortLanes(lanes.depot, depots, lanes.customer, customers);
  const ends = new Int32Array(order.length);
  const costs = new Float64Array(order.length);
  for (let k = 0; k < order.length; k++) {
    ends[k] = lanes.customer[order[k]];
    costs[k] = lanes.cost[order[k]];
  }
  return { starts: groupStarts(lanes.depot, depots), ends, costs };
}
