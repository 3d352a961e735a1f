import { MAX_DECIMALS, roundDecimal } from '../decimal';
import { FOUND, scanner } from '../model/scanner';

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
    const room = scanner().values.length;
    for (let first = 0; first < values.length; first += room)
      this.scanStretch(values.subarray(first, first + room));
  }

  private scanStretch(stretch: Float64Array): void {
    const { values, range, scan, nextUncovered } = scanner();
    values.set(stretch);
    const found = scan(stretch.length);
    this.lowest = Math.min(this.lowest, range[0]);
    this.highest = Math.max(this.highest, range[1]);
    this.infinite ||= (found & FOUND.infinite) !== 0;
    this.invalid ||= (found & FOUND.invalid) !== 0;
    if ((found & FOUND.fraction) === 0) return;
    this.whole = false;
    for (let k = 0; !(this.rounded && this.decimals === MAX_DECIMALS); k++) {
      k = nextUncovered(k, stretch.length, this.scale);
      if (k === stretch.length) break;
      if (Number.isFinite(stretch[k])) this.widenFor(stretch[k]);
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
