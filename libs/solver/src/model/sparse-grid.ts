import { closeAbove } from './dense-grid';
import type { AdjacentLanes, Grid } from './grid';
import { groupStarts, sortLanes } from './sort-lanes';

/** Listed lanes only, in compressed rows. The columns are built when first asked for. */
export class SparseGrid implements Grid {
  readonly depots: number;
  readonly size: number;
  readonly isDense = false;
  private mirror?: SparseGrid;

  private constructor(
    readonly customers: number,
    readonly starts: Int32Array,
    readonly ends: Int32Array,
    readonly costs: Float64Array,
  ) {
    this.depots = starts.length - 1;
    this.size = ends.length;
  }

  /** From parallel arrays of distinct lanes, in any order. */
  static of(
    depots: number,
    customers: number,
    lanes: { depot: Int32Array; customer: Int32Array; cost: Float64Array },
  ): SparseGrid {
    const order = sortLanes(lanes.depot, depots, lanes.customer, customers);
    const ends = new Int32Array(order.length);
    const costs = new Float64Array(order.length);
    for (let k = 0; k < order.length; k++) {
      ends[k] = lanes.customer[order[k]];
      costs[k] = lanes.cost[order[k]];
    }
    return new SparseGrid(customers, groupStarts(lanes.depot, depots), ends, costs);
  }

  cost(depot: number, customer: number): number {
    // A search of the shorter side is faster.
    if (this.mirror && this.depots < this.customers) return this.mirror.cost(customer, depot);
    let low = this.starts[depot];
    let high = this.starts[depot + 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.ends[middle] === customer) return this.costs[middle];
      if (this.ends[middle] < customer) low = middle + 1;
      else high = middle;
    }
    return Infinity;
  }

  row(depot: number): AdjacentLanes {
    const from = this.starts[depot];
    const to = this.starts[depot + 1];
    return { ends: this.ends.subarray(from, to), costs: this.costs.subarray(from, to) };
  }

  column(customer: number): AdjacentLanes {
    return this.transposed().row(customer);
  }

  depotsOf(customer: number): Int32Array {
    const { starts, ends } = this.transposed();
    return ends.subarray(starts[customer], starts[customer + 1]);
  }

  transposed(): SparseGrid {
    if (this.mirror) return this.mirror;
    const depotOf = new Int32Array(this.size);
    for (let depot = 0; depot < this.depots; depot++) {
      depotOf.fill(depot, this.starts[depot], this.starts[depot + 1]);
    }
    const lanes = { depot: this.ends, customer: depotOf, cost: this.costs };
    this.mirror = SparseGrid.of(this.customers, this.depots, lanes);
    this.mirror.mirror = this;
    return this.mirror;
  }

  withFreeRows(lists: readonly Int32Array[]): Grid {
    const rows = Array.from({ length: this.depots }, (_, depot) => this.row(depot));
    const added = lists.map((ends) => ({ ends, costs: new Float64Array(ends.length) }));
    return SparseGrid.ofRows([...rows, ...added], this.customers);
  }

  closedAbove(ceiling: number): Grid {
    return new SparseGrid(this.customers, this.starts, this.ends, closeAbove(this.costs, ceiling));
  }

  private static ofRows(rows: readonly AdjacentLanes[], customers: number): SparseGrid {
    const starts = new Int32Array(rows.length + 1);
    rows.forEach((row, depot) => (starts[depot + 1] = starts[depot] + row.ends.length));
    const ends = new Int32Array(starts[rows.length]);
    const costs = new Float64Array(ends.length);
    rows.forEach((row, depot) => {
      ends.set(row.ends, starts[depot]);
      costs.set(row.costs, starts[depot]);
    });
    return new SparseGrid(customers, starts, ends, costs);
  }
}
