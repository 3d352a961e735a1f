import { sequence } from './arrays';
import type { AdjacentLanes, Grid } from './grid';

/** Rows transposed at a time, so that they stay in the cache. */
const TILE = 32;

/** Views of `count` equal rows laid end to end. */
export function splitRows(cells: Float64Array, count: number, length: number): Float64Array[] {
  return Array.from({ length: count }, (_, row) => cells.subarray(row * length, (row + 1) * length));
}

export function allocateRows(count: number, length: number): Float64Array[] {
  return splitRows(new Float64Array(count * length), count, length);
}

/** A full matrix. Its rows may be views of the caller's array, so they are never written to. */
export class DenseGrid implements Grid {
  readonly depots: number;
  readonly size: number;
  readonly isDense = true;
  private everyCustomer?: Int32Array;
  private readonly gathered: AdjacentLanes;

  constructor(
    readonly rows: readonly Float64Array[],
    readonly customers: number,
  ) {
    this.depots = rows.length;
    this.size = rows.length * customers;
    this.gathered = { ends: sequence(rows.length), costs: new Float64Array(rows.length) };
  }

  cost(depot: number, customer: number): number {
    return this.rows[depot][customer];
  }

  row(depot: number): AdjacentLanes {
    return { ends: (this.everyCustomer ??= sequence(this.customers)), costs: this.rows[depot] };
  }

  column(customer: number): AdjacentLanes {
    const { rows } = this;
    const { costs } = this.gathered;
    for (let depot = 0; depot < rows.length; depot++) costs[depot] = rows[depot][customer];
    return this.gathered;
  }

  depotsOf(): Int32Array {
    return this.gathered.ends;
  }

  transposed(): Grid {
    const { rows, depots, customers } = this;
    const cells = new Float64Array(this.size);
    for (let from = 0; from < depots; from += TILE) {
      const to = Math.min(from + TILE, depots);
      for (let customer = 0; customer < customers; customer++) {
        for (let depot = from; depot < to; depot++) cells[customer * depots + depot] = rows[depot][customer];
      }
    }
    return new DenseGrid(splitRows(cells, customers, depots), depots);
  }

  withFreeRows(lists: readonly Int32Array[]): Grid {
    const added = lists.map((list) => {
      const row = new Float64Array(this.customers).fill(Infinity);
      for (let k = 0; k < list.length; k++) row[list[k]] = 0;
      return row;
    });
    return new DenseGrid([...this.rows, ...added], this.customers);
  }

  closedAbove(ceiling: number): Grid {
    return new DenseGrid(
      this.rows.map((row) => closeAbove(row, ceiling)),
      this.customers,
    );
  }
}

export function closeAbove(costs: Float64Array, ceiling: number): Float64Array {
  const copy = costs.slice();
  for (let k = 0; k < copy.length; k++) if (copy[k] > ceiling) copy[k] = Infinity;
  return copy;
}
