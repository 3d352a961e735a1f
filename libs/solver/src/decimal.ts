/**
 * Decimals as scaled integers. A number stands for the decimal that it prints as, rounded to six
 * places; a "unit" is the last decimal place that a problem uses.
 */

export const MAX_DECIMALS = 6;
const MICROS = 10 ** MAX_DECIMALS;

/** Up to here, a floating-point product is within half a unit of the true one. */
const SAFE_PRODUCT = 2 ** 50;

export function toMicros(x: number): bigint {
  if (Math.abs(x * MICROS) <= SAFE_PRODUCT) return BigInt(Math.floor(x * MICROS + 0.5));
  const [digits, exponent] = x.toExponential().split('e');
  const [whole, fraction = ''] = digits.split('.');
  const shift = Number(exponent) - fraction.length + MAX_DECIMALS;
  const value = BigInt(whole + fraction);
  if (shift >= 0) return value * 10n ** BigInt(shift);
  const divisor = 10n ** BigInt(-shift);
  return (2n * value + (x < 0 ? -divisor : divisor)) / (2n * divisor);
}

export function fromMicros(micros: bigint): number {
  const value = Number(micros);
  return Number.isSafeInteger(value) ? value / MICROS : Number(formatDecimal(micros, MAX_DECIMALS));
}

/** Rounds to six decimals, as the solver does with every cost and quantity. */
export function roundDecimal(x: number): number {
  if (Math.abs(x * MICROS) <= SAFE_PRODUCT) return Math.floor(x * MICROS + 0.5) / MICROS;
  return Number.isInteger(x) || !Number.isFinite(x) ? x : fromMicros(toMicros(x));
}

/** `x` × `scale` as a whole number, for a power of ten that covers the decimals of `roundDecimal(x)`. */
export function toUnits(x: number, scale: number): number {
  const product = x * scale;
  if (Math.abs(product) <= SAFE_PRODUCT) return Math.floor(product + 0.5);
  if (!(Math.abs(product) <= Number.MAX_SAFE_INTEGER)) return product;
  return Number(toMicros(x) / BigInt(MICROS / scale));
}

/** Writes `value` / 10^`decimals` with no exponent and no trailing zeros. */
export function formatDecimal(value: bigint, decimals: number): string {
  const digits = (value < 0n ? -value : value).toString().padStart(decimals + 1, '0');
  const point = digits.length - decimals;
  const fraction = digits.slice(point).replace(/0+$/, '');
  return (value < 0n ? '-' : '') + digits.slice(0, point) + (fraction && `.${fraction}`);
}

/** A sum of products of whole numbers, which pays for BigInt only where it outgrows a double. */
export class ExactSum {
  private small = 0;
  private large = 0n;

  addProduct(a: number, b: number): void {
    const product = a * b;
    const sum = this.small + product;
    if (Math.abs(product) + Math.abs(sum) <= Number.MAX_SAFE_INTEGER) this.small = sum;
    else this.large += BigInt(a) * BigInt(b);
  }

  get value(): bigint {
    return this.large + BigInt(this.small);
  }
}
