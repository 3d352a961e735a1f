import type { Coordinates } from './coordinates';

/** Every source with every destination. */
export interface Block<Place> {
  sources: Place[];
  destinations: Place[];
}

export interface Leg {
  metres: number;
  seconds: number;
}

/** Where distances come from: kilometres, unless another kind of cell is named. */
export interface Distances<Cell = number> {
  /** The most sources × destinations, and sources + destinations, in one call. */
  mostCells: number;
  mostPlaces: number;
  concurrency: number;
  /** A row per source. Null where there is no road. */
  measure(tile: Block<Coordinates>): Promise<(Cell | null)[][]>;
}
