import { forEachLeg, type LegTable, legTableOf, type MeasuredProblem, NO_ROAD } from '../leg-table';
import { pointsOf } from '../model/build-legs';
import { Legs } from '../model/legs';
import type { Place } from '../problem';

export interface Leg {
  metres: number;
  seconds: number;
}

/** The legs between any of a problem's places, whether or not they still have orders. */
export class Roads {
  private readonly rows: Map<Place, number>;
  private readonly table: LegTable | undefined;
  private readonly estimates: Legs;

  constructor({ depots, customers, legs, travel = {} }: MeasuredProblem) {
    const places = [...depots, ...customers];
    const { detourFactor = 1.3, speedKmh = 50 } = travel;
    this.rows = new Map(places.map((place, row) => [place, row]));
    this.table = legs ?? legTableOf(travel);
    this.estimates = new Legs({
      size: places.length + 1,
      tables: null,
      hash: null,
      points: pointsOf(places),
      detourFactor,
      speedKmh,
    });
  }

  /** Null if it is closed. */
  leg(from: Place, to: Place): Leg | null {
    const { table, estimates } = this;
    const row = this.rows.get(from) ?? 0;
    const column = this.rows.get(to) ?? 0;
    if (from === to) return { metres: 0, seconds: 0 };
    if (!table) return { metres: estimates.metres(row, column), seconds: estimates.seconds(row, column) };
    let found = table.sparse ? -1 : row * table.size + column;
    if (table.sparse) forEachLeg(table, row, (end, at) => (found = end === column ? at : found));
    return found < 0 || table.metres[found] === NO_ROAD
      ? null
      : { metres: table.metres[found], seconds: table.seconds[found] };
  }
}
