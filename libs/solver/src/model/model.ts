import type { Grid } from './grid';
import type { LaneLimits } from './lane-limits';

/**
 * A minimising problem in whole units, with no lane minimums. Every number in it, and every price
 * that an engine can reach from it, is an integer that a double holds exactly.
 */
export interface Network {
  readonly supply: Float64Array;
  readonly demand: Float64Array;
  readonly grid: Grid;
  readonly limits: LaneLimits;
  /** The width of the range that holds zero and every open lane's cost. */
  readonly costSpan: number;
  /** No path of lanes costs more than this, so no two optimal prices need be further apart. */
  readonly priceSpan: number;
}

/** How the caller's numbers became whole units. */
export interface Units {
  readonly costDecimals: number;
  readonly quantityDecimals: number;
}

/** The caller's problem once it has been read. Lane minimums count as already shipped. */
export interface Model extends Network {
  readonly units: Units;
  /** A cost in units is the caller's cost times this, which is negative when maximising. */
  readonly costScale: number;
  readonly quantityScale: number;
  readonly priority: Float64Array;
  readonly minimums: readonly Minimum[];
  /** Every lane is open and has no limit. */
  readonly unrestricted: boolean;
  /** The costs are so far apart that only an engine whose prices stay within `costSpan` is exact. */
  readonly wideCosts: boolean;
  /** Set if reading the problem already had to work it out. */
  readonly rationing?: Rationing;
  readonly warnings: string[];
}

export interface Minimum {
  readonly depot: number;
  readonly customer: number;
  readonly quantity: number;
  readonly cost: number;
}

/** How much can be served, priority by priority, whatever it costs. */
export interface Rationing {
  /** What each customer gets in one plan that serves the most. */
  readonly served: Float64Array;
  /**
   * For each depot, the highest priority that goes short for want of its stock, or -Infinity.
   * The depots at or above a priority are one side of that priority's minimum cut.
   */
  readonly exhaustedAt: Float64Array;
  /** For each priority that exhausts a depot, its customers who are short or could give way to one who is. */
  readonly rivals: Int32Array[];
}

/** Quantities on lanes, with their unit costs, as parallel arrays. */
export class Flows {
  static readonly COLUMNS = ['depot', 'customer', 'quantity', 'cost'] as const;
  readonly depot: Int32Array;
  readonly customer: Int32Array;
  readonly quantity: Float64Array;
  readonly cost: Float64Array;
  length = 0;

  constructor(capacity: number) {
    this.depot = new Int32Array(capacity);
    this.customer = new Int32Array(capacity);
    this.quantity = new Float64Array(capacity);
    this.cost = new Float64Array(capacity);
  }

  add(depot: number, customer: number, quantity: number, cost: number): void {
    if (quantity === 0) return;
    this.depot[this.length] = depot;
    this.customer[this.length] = customer;
    this.cost[this.length] = cost;
    this.quantity[this.length++] = quantity;
  }

  /** A copy without the flows at these ascending positions, and with room for so many more. */
  without(positions: readonly number[], room: number): Flows {
    const rest = new Flows(this.length + room);
    for (const column of Flows.COLUMNS) rest[column].set(this[column].subarray(0, this.length));
    rest.length = this.length;
    for (const gone of positions.toReversed()) {
      const last = --rest.length;
      for (const column of Flows.COLUMNS) rest[column][gone] = rest[column][last];
    }
    return rest;
  }
}
