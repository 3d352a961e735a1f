import type { Coordinates } from '../geography';

export interface Recipe {
  from: 'coordinates' | 'osrm';
  costPerKm: number;
  detourFactor: number;
  maxDistanceKm: number | null;
}

export interface Spot extends Coordinates {
  id: string;
}

export interface Sides<Place> {
  depots: Place[];
  customers: Place[];
}

/** What a derived matrix was worked out from, in the order of its rows and columns. It is stored as it stands here. */
export interface Survey extends Sides<Spot> {
  recipe: Recipe;
  /** Places that no road was found for. */
  unroutable: Sides<string>;
  /** Places that have no coordinates. */
  unplaced: Sides<string>;
}

/** Where distances come from. */
export interface Distances {
  /** The most depots × customers, and depots + customers, in one call. */
  mostCells: number;
  mostPlaces: number;
  concurrency: number;
  /** Kilometres, in a row per depot. Null where there is no road. */
  measure(tile: Sides<Spot>): Promise<(number | null)[][]>;
}
