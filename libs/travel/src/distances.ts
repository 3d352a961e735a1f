import type { Coordinates } from './coordinates';

/** Every source with every destination. */
export interface Block<Place> {
  sources: Place[];
  destinations: Place[];
}

/** A row per source. Null where there is no road. */
export type Kilometres = (number | null)[][];

/** Where distances come from. */
export interface Distances {
  /** The most sources × destinations, and sources + destinations, in one call. */
  mostCells: number;
  mostPlaces: number;
  concurrency: number;
  measure(tile: Block<Coordinates>): Promise<Kilometres>;
}
