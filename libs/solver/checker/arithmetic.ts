import { addLarge, exactUnits, reject } from './host';

/** Up to here, a floating-point product is within half a unit of the true one. */
const SAFE_PRODUCT: f64 = 1125899906842624;

export function confirm(holds: bool, fault: string): void {
  if (!holds) reject(fault);
}

/** A negative factor turns the sign after rounding. */
export function inUnits(value: f64, factor: f64): f64 {
  if (factor === 1 && floor(value) === value) return value;
  const scale = abs(factor);
  const units = floor(value * scale + 0.5);
  const isExact = abs(units) <= SAFE_PRODUCT && units / scale === value;
  return copysign<f64>(1, factor) * (isExact ? units : exactUnits(value, scale));
}

export enum Total {
  Primal,
  Dual,
}

/** The part of each total that fits a double. */
export const totals = memory.data(16, 16);

export function addProduct(total: Total, a: f64, b: f64): void {
  const product = a * b;
  const sum = load<f64>(totals + 8 * total) + product;
  if (abs(product) + abs(sum) <= f64.MAX_SAFE_INTEGER) store<f64>(totals + 8 * total, sum);
  else addLarge(total, a, b);
}
