import { fromMicros, toMicros } from '@haulplan/solver';

/** Adds decimals exactly: 0.1 and 0.2 make 0.3. */
export function sumOf(amounts: readonly number[]): number {
  return fromMicros(amounts.reduce((sum, amount) => sum + toMicros(amount), 0n));
}

export const difference = (from: number, less: number): number => fromMicros(toMicros(from) - toMicros(less));

/** A quantity times a cost, each in millionths, has this many decimals. */
export const COST_DECIMALS = 12;

/** Reads a decimal string such as a `totalCost`, in units of 10^-COST_DECIMALS. */
export function parseCost(text: string): bigint {
  const [whole, fraction = ''] = text.split('.');
  return BigInt(whole + fraction.padEnd(COST_DECIMALS, '0'));
}
