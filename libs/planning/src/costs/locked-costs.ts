// Goods that have left keep their cost. They are their lane's minimum, so no choice of the solver's depends on it.
import { fromMicros, type Shipment, toMicros } from '@haulplan/solver';
import type { LockedLane, LockedPart } from '../model/problem';

/** The locks of release 0.1.0 have one cost. */
export const partsOf = ({ parts, quantity, unitCost }: LockedLane): LockedPart[] =>
  parts ?? [{ quantity, unitCost }];

/** `cost` is in millionths of millionths. Where parts cost differently, `unitCost` is their average. */
export function costOf(
  { quantity, unitCost }: Shipment,
  lock?: LockedLane,
): { cost: bigint; unitCost: number } {
  const micros = toMicros(quantity);
  const atPresent = micros * toMicros(unitCost);
  if (!lock) return { cost: atPresent, unitCost };
  const cost = partsOf(lock).reduce(
    (sum, part) => sum + toMicros(part.quantity) * (toMicros(part.unitCost) - toMicros(unitCost)),
    atPresent,
  );
  return { cost, unitCost: fromMicros((2n * cost + (cost < 0n ? -micros : micros)) / (2n * micros)) };
}
