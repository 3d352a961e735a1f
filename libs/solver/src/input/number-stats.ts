import { MAX_DECIMALS, roundDecimal } from '../decimal';

/** Learns, in one pass over some numbers, their range and how many decimals they need. */
export class NumberStats {
  decimals = 0;
  scale = 1;
  /** The range of the finite values and zero. */
  lowest = 0;
  highest = 0;
  /** Some value was not finite. */
  infinite = false;
  /** Some value was `NaN` or `-Infinity`. */
  invalid = false;
  /** Every value is an integer as it stands. */
  whole = true;
  /** Some value lost more than floating-point noise to rounding. */
  rounded = false;

  scan(values: Float64Array): void {
    if (this.scanFiniteWhole(values) || this.scanRange(values)) return;
    this.whole = false;
    this.scanDecimals(values);
  }

  /** The usual case, and faster than the general one. Gives up at a value that is not finite and whole. */
  private scanFiniteWhole(values: Float64Array): boolean {
    let { lowest, highest } = this;
    // Four stretches side by side keep the memory busier than one. They overlap if the length is uneven.
    const quarter = Math.ceil(values.length / 4);
    const second = Math.floor(values.length / 4);
    const third = Math.floor(values.length / 2);
    const last = values.length - 1;
    for (let k = 0; k < quarter; k++) {
      const a = values[k];
      const b = values[second + k];
      const c = values[third + k];
      const d = values[last - k];
      if (!(fraction(a) + fraction(b) + fraction(c) + fraction(d) <= 0)) return false;
      if (a < lowest || b < lowest || c < lowest || d < lowest) lowest = Math.min(a, b, c, d);
      if (a > highest || b > highest || c > highest || d > highest) highest = Math.max(a, b, c, d);
    }
    this.lowest = lowest;
    this.highest = highest;
    return true;
  }

  /** True if all the values are whole. */
  private scanRange(values: Float64Array): boolean {
    let { lowest, highest } = this;
    let whole = true;
    let taint = 0;
    for (let k = 0; k < values.length; k++) {
      const value = values[k];
      // 0, or NaN for a closed lane. Branching on closed lanes, which come at random, is slow.
      const zero = value - value;
      taint += zero;
      if (value + zero > highest) highest = value;
      if (!(value >= lowest)) {
        if (value > -Infinity) lowest = value;
        else this.invalid = true;
      }
      if (Math.floor(value) !== value) whole = false;
    }
    this.lowest = lowest;
    this.highest = highest;
    this.infinite ||= taint !== 0;
    return whole;
  }

  private scanDecimals(values: Float64Array): void {
    for (let k = 0; k < values.length && !(this.rounded && this.decimals === MAX_DECIMALS); k++) {
      if (!this.covers(values[k]) && Number.isFinite(values[k])) this.widenFor(values[k]);
    }
  }

  private covers(value: number): boolean {
    return Math.floor(value * this.scale + 0.5) / this.scale === value;
  }

  private widenFor(value: number): void {
    const kept = roundDecimal(value);
    const noise = Math.min(1e-9, 1e-14 * Math.abs(value));
    if (Math.abs(kept - value) > noise) this.rounded = true;
    if (this.covers(kept) || Number.isInteger(kept)) return;
    // The smallest value that is left, 0.000001, still prints without an exponent.
    this.decimals = Math.max(this.decimals, String(kept).split('.')[1].length);
    this.scale = 10 ** this.decimals;
  }
}

/** Zero for a whole number, and `NaN` for one that is not finite. */
function fraction(value: number): number {
  return value - Math.floor(value);
}
