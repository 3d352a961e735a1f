import { toMicros } from '@haulplan/solver';
import type { Truck } from '../problem';

/** Every term is counted in this part of a cent, so that the sum is exact. */
const PER_CENT = 10_000n * 1000n * 3600n;

/** What a truck's day has cost, in cents, once it has come so far. */
export function centsAfter(
  { fixedCost = 0, costPerKm = 1, costPerHour = 0, overtime }: Truck,
  metres: number,
  seconds: number,
): bigint {
  const pastTime = overtime ? Math.max(0, seconds - Math.round(3600 * overtime.afterHours)) : 0;
  const exact =
    toMicros(fixedCost) * 1000n * 3600n +
    toMicros(costPerKm) * BigInt(metres) * 3600n +
    (toMicros(costPerHour) * BigInt(seconds) + toMicros(overtime?.costPerHour ?? 0) * BigInt(pastTime)) *
      1000n;
  return (exact + PER_CENT / 2n) / PER_CENT;
}
