import { extent, group, max } from 'd3-array';
import type { PlanCustomer } from '../api/types';
import type { Depot, DispatchRows } from '../plan/rows';
import { isPlaced } from './sketch';

const KM_PER_RADIAN = 6371;
const RADIANS = Math.PI / 180;
const FURTHEST_LATITUDE = 85;

/** Kilometres east and south of the middle of the plan. */
export interface Point {
  x: number;
  y: number;
}

export interface DepotMark extends Point {
  depot: Depot;
}

export interface CustomerMark extends Point {
  customer: PlanCustomer;
  /** Its area against that of the largest, from 0 to 1. */
  size: number;
  /** Who serves it, the largest share first. */
  shares: { depot: Depot; quantity: number }[];
}

export type Project = (lon: number, lat: number) => Point;

export interface Scene {
  project: Project;
  width: number;
  height: number;
  depots: DepotMark[];
  /** Grouped by their main depot, so that drawing seldom changes colour. */
  customers: CustomerMark[];
  lanes: Line[];
  trips: Line[];
  /** How many places have no coordinates. */
  unplaced: number;
}

export interface Line {
  depot: Depot;
  points: Point[];
}

const northing = (lat: number) =>
  Math.asinh(Math.tan(Math.max(-FURTHEST_LATITUDE, Math.min(lat, FURTHEST_LATITUDE)) * RADIANS));

/** Mercator's projection, true to scale at the middle of the places. */
function frameOf(places: { lat: number; lon: number }[]): Pick<Scene, 'project' | 'width' | 'height'> {
  const [west = 0, east = 0] = extent(places, ({ lon }) => lon);
  const [south = 0, north = 0] = extent(places, ({ lat }) => northing(lat));
  const middleLon = (west + east) / 2;
  const middleNorthing = (south + north) / 2;
  const km = KM_PER_RADIAN / Math.cosh(middleNorthing);
  return {
    project: (lon, lat) => ({
      x: km * (lon - middleLon) * RADIANS,
      y: km * (middleNorthing - northing(lat)),
    }),
    width: km * (east - west) * RADIANS,
    height: km * (north - south),
  };
}

/** Null if no place has coordinates. */
export function sceneOf({ sources, targets, shipments, trips }: DispatchRows): Scene | null {
  const depots = [...sources.values()].filter(isPlaced);
  const customers = [...targets.values()].filter(isPlaced);
  if (depots.length + customers.length === 0) return null;
  const frame = frameOf([...depots, ...customers]);
  const largest = max(customers, ({ demand }) => demand) || 1;

  const depotMarks = new Map(
    depots.map((depot) => [depot.id, { depot, ...frame.project(depot.lon, depot.lat) }]),
  );
  const marks = new Map<string, CustomerMark>();
  for (const customer of customers) {
    const { x, y } = frame.project(customer.lon, customer.lat);
    marks.set(customer.id, { x, y, customer, size: customer.demand / largest, shares: [] });
  }
  for (const { depot: id, customer, quantity } of shipments.toSorted((a, b) => b.quantity - a.quantity)) {
    const depot = sources.get(id);
    if (depot) marks.get(customer)?.shares.push({ depot, quantity });
  }

  function line(depotId: string, stops: { customer: string }[]): Line[] {
    const start = depotMarks.get(depotId);
    const rest = stops.flatMap(({ customer }) => marks.get(customer) ?? []);
    return start && rest.length > 0 ? [{ depot: start.depot, points: [start, ...rest] }] : [];
  }

  return {
    ...frame,
    depots: [...depotMarks.values()],
    customers: [...group(marks.values(), ({ shares }) => shares.at(0)?.depot.id).values()].flat(),
    lanes: shipments.flatMap((shipment) => line(shipment.depot, [shipment])),
    trips: trips.flatMap(({ depot, stops }) => line(depot, stops)),
    unplaced: sources.size + targets.size - depots.length - customers.length,
  };
}
