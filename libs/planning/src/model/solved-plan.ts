import type { RoutingProgress, Stop, Trip, Violation } from '@haulplan/routing';
import type { TextbookTable, TraceStep } from '@haulplan/solver';
import type { ShortfallRow } from './shortfall';

export interface PlanResult {
  outcome: 'complete' | 'short';
  totalCost: string;
  served: number;
  unmet: number;
  method: string;
  steps: number;
  solveMs: number;
  km?: number;
  hours?: number;
  violations?: number;
  at?: string;
  trucksUsed?: number;
  proven?: boolean;
  bound?: string;
}

/** In a routing plan, a share of what the trucks drive and work. */
interface Driven {
  km?: number;
  hours?: number;
}

export interface ShipmentRow extends Driven {
  depot: string;
  customer: string;
  quantity: number;
  unitCost: number;
  cost: string;
}

interface PlaceRow extends Driven {
  id: string;
  name: string | null;
  lat: number | null;
  lon: number | null;
  price: number;
  cost: string;
}

export interface DepotRow extends PlaceRow {
  /** The lesser of its stock and what its fleet can carry. */
  supply: number;
  shipped: number;
  unused: number;
  stock: number;
  fleetCapacity: number | null;
}

export interface CustomerRow extends PlaceRow {
  priority: number;
  demand: number;
  served: number;
  unmet: number;
}

/** An allocation's trip has no times, and at most its `km`. */
export interface TripRow extends Partial<Omit<Trip, 'stops'>> {
  truck: string;
  depot: string;
  trip: number;
  load: number;
  capacity: number;
  stops: (Pick<Stop, 'customer' | 'quantity'> & Partial<Stop>)[];
}

/** One order's part of a trip, with its shares of that trip. */
export interface StopRow {
  truck: string;
  depot: string;
  trip: number;
  /** Counted from 1. Null, like the times, for an order that the trip missed. */
  stop: number | null;
  customer: string;
  order: string;
  partOf: string | null;
  quantity: number;
  /** Seconds since the start of the plan's day. */
  arrival: number | null;
  start: number | null;
  departure: number | null;
  cost: string;
  metres: number;
  seconds: number;
}

export interface TruckRow extends Driven {
  truck: string;
  depot: string;
  quantity: number;
  cost: string;
}

export interface TraceRow extends Omit<TraceStep, 'depot' | 'customer'>, Partial<RoutingProgress> {
  depot: string | null;
  customer: string | null;
}

export interface TraceSummary {
  totalSteps: number;
  storedSteps: number;
  sampleSteps: number;
  notes: string[];
  start?: TextbookTable;
}

/** Everything that is stored of a plan. An assignment's crews stand as depots, and its tasks as customers. */
export interface SolvedPlan {
  result: PlanResult;
  warnings: string[];
  shipments: ShipmentRow[];
  depots: DepotRow[];
  customers: CustomerRow[];
  trips: TripRow[];
  shortfalls: ShortfallRow[];
  /** Only a routing plan has these two. */
  stops?: StopRow[];
  violations?: Violation[];
  trace: TraceSummary & { steps: TraceRow[] };
}

/** What kept a depot from shipping more; null if it had stock and room to spare. */
export function limitOf({ unused, stock, fleetCapacity }: DepotRow): 'stock' | 'fleet' | null {
  if (unused > 0) return null;
  return fleetCapacity !== null && fleetCapacity < stock ? 'fleet' : 'stock';
}

export const placeRow = ({
  id,
  name,
  lat,
  lon,
}: {
  id: string;
  name?: string;
  lat?: number;
  lon?: number;
}) => ({
  id,
  name: name ?? null,
  lat: lat ?? null,
  lon: lon ?? null,
});
