import { slotOf } from './leg-hash';
import { CLOSED, HORIZON, type LegData } from './model';

const EARTH_DIAMETER_METRES = 2 * 6_371_008.8;
/** Up to here, three terms of the series for the arc sine are exact to well under a millimetre. */
const SHORT_HALF_CHORD = 0.02;

export const metresPerRadian = ({ detourFactor }: LegData): number => EARTH_DIAMETER_METRES * detourFactor;

/** The same legs as the engine has, to the metre and the second. */
export class Legs {
  readonly nowhere: number;

  constructor(private readonly data: LegData) {
    this.nowhere = data.size - 1;
  }

  metres(from: number, to: number): number {
    const { tables, hash, size } = this.data;
    if (tables) return tables.metres[from * size + to];
    if (from === to || to === this.nowhere) return 0;
    if (!hash) return this.estimate(from, to);
    const at = slotOf(hash, from, to);
    return hash.slots[at] === 0 ? CLOSED : hash.slots[at + 1];
  }

  seconds(from: number, to: number): number {
    const { tables, hash, size, speedKmh } = this.data;
    if (tables) return tables.seconds[from * size + to];
    if (hash) return hash.slots[slotOf(hash, from, to) + 2];
    return Math.min(HORIZON + 1, Math.floor((this.metres(from, to) * 3.6) / speedKmh + 0.5));
  }

  /** About how many metres lie between two places, whether or not a truck can drive that leg. */
  apart(one: number, other: number): number {
    const { tables, size } = this.data;
    return tables
      ? Math.min(tables.metres[one * size + other], tables.metresIn[one * size + other])
      : this.estimate(one, other);
  }

  private estimate(from: number, to: number): number {
    const { points } = this.data;
    const x = points[3 * from] - points[3 * to];
    const y = points[3 * from + 1] - points[3 * to + 1];
    const z = points[3 * from + 2] - points[3 * to + 2];
    const square = (x * x + y * y + z * z) / 4;
    const half = Math.sqrt(square);
    const arc =
      half < SHORT_HALF_CHORD ? half * (1 + square * (1 / 6 + square * 0.075)) : Math.asin(Math.min(1, half));
    return Math.floor(arc * metresPerRadian(this.data) + 0.5);
  }
}
