import type { Coordinates } from './coordinates';

export type Position = [lon: number, lat: number];

/** A line along the roads, or why there is none. */
export type Shape = { positions: Position[] } | { fault: string };

/** Where the shapes of roads come from. */
export interface Shapes {
  concurrency: number;
  /** The way through two or more places, in their order. */
  through(places: Coordinates[]): Promise<Shape>;
}
