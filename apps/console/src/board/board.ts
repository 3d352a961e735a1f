import { group } from 'd3-array';
import { get, list } from '../api/client';
import type {
  Plan,
  PlanCustomer,
  PlanDepot,
  PlanOrder,
  Shortfall,
  Stop,
  Trip,
  Violation,
} from '../api/types';
import { byId, colourAt, type Places } from '../plan/rows';

/** A routing plan always has these fields. */
export type TimedStop = Required<Stop>;
export type TimedTrip = Omit<Trip, 'stops'> &
  Required<Pick<Trip, 'km' | 'cost' | 'start' | 'departure' | 'end' | 'breaks'>> & { stops: TimedStop[] };

export interface TruckDay {
  id: string;
  name?: string | null;
  depot: string;
  capacity: number;
  limits?: Record<string, number>;
  outOfService?: boolean;
  returns?: boolean;
  colour: string;
  trips: TimedTrip[];
}

/** All that the board and the run sheets show of a routing plan. */
export interface Board {
  plan: Plan;
  trucks: Map<string, TruckDay>;
  orders: Map<string, PlanOrder>;
  depots: Places<PlanDepot>;
  customers: Places<PlanCustomer>;
  shortfalls: Shortfall[];
  violations: Violation[];
  /** Their names, by truck. */
  crews: Map<string, string>;
}

const collator = new Intl.Collator(undefined, { numeric: true });

export async function loadBoard(plan: Plan, signal?: AbortSignal): Promise<Omit<Board, 'crews'>> {
  const rows = <Row>(name: string) => list<Row>(`plans/${plan.id}/${name}`, { signal });
  const [input, trips, orders, depots, customers, shortfalls, violations] = await Promise.all([
    // Only the input has the trucks that stay at their depots.
    get<{ trucks: Omit<TruckDay, 'colour' | 'trips'>[] }>(`plans/${plan.id}/input`, { signal }),
    rows<TimedTrip>('trips'),
    rows<PlanOrder>('orders'),
    rows<PlanDepot>('depots'),
    rows<PlanCustomer>('customers'),
    rows<Shortfall>('shortfalls'),
    rows<Violation>('violations'),
  ]);
  const tripsOf = group(trips, ({ truck }) => truck);
  const trucks = input.trucks
    .toSorted((a, b) => collator.compare(a.id, b.id))
    .map((truck, at) => ({ ...truck, colour: colourAt(at), trips: tripsOf.get(truck.id) ?? [] }));
  return {
    plan,
    trucks: byId(trucks),
    orders: byId(orders),
    depots: byId(depots),
    customers: byId(customers),
    shortfalls,
    violations,
  };
}

export const customerName = ({ customers }: Pick<Board, 'customers'>, id: string): string =>
  customers.get(id)?.name ?? id;

export const depotName = ({ depots }: Board, id: string): string => depots.get(id)?.name ?? id;

export const ordersOn = ({ stops }: TimedTrip): string[] =>
  stops.flatMap(({ orders }) => orders.map(({ id }) => id));

/** How full a trip is, from 0 to 1, by whichever limit it comes nearest. */
export function fullness({ limits = {} }: TruckDay, { load, capacity, measures = {} }: TimedTrip): number {
  const shares = Object.entries(limits).map(([name, limit]) => (measures[name] || 0) / limit || 0);
  return Math.max(load / capacity || 0, ...shares);
}
