import type { Route } from '../model/route';

/** Some of the problem's trucks, with the orders that they are to serve. It may be the whole problem. */
export interface Region {
  /** Idle trucks have no visits. */
  routes: Route[];
  /** What is on none of them. */
  waiting: { order: number; quantity: number }[];
  /** What the depots hold for the region, before its routes take theirs. */
  stock: Float64Array;
}

/** What a unit of overload and a second of lateness count as, beside cost. */
export interface Penalties {
  overload: number;
  lateness: number;
}

/** A day for each of a region's trucks. */
export interface Draft {
  routes: Route[];
  cost: number;
}

/** Where a search is. */
export interface State extends Draft {
  /** The trucks that break a rule, and by how much in all. */
  broken: number[];
  overload: number;
  lateness: number;
  penalties: Penalties;
}
