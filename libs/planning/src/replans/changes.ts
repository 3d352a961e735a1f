import type { Crew, Customer, Depot, LaneRevision, Problem, Task, Truck } from '../problem';
import type { DepotRow, ShipmentRow, TripRow } from '../solved-plan';
import type { NamedPair, PlanInput } from '../submission';

/** Null removes an optional field. */
export type Change<Thing extends { id: string }> = Pick<Thing, 'id'> & {
  [Field in keyof Thing]?: Thing[Field] | null;
};

export interface Lock {
  depot: string;
  customer: string;
  /** Left out, all that the parent plan sends. */
  quantity?: number;
}

export interface TruckChange {
  id: string;
  outOfService?: boolean;
  capacity?: number;
  tripsPerDay?: number;
}

export interface Changes extends Pick<Problem, 'objective' | 'method'> {
  depots?: Change<Depot>[];
  customers?: Change<Customer>[];
  lanes?: (Omit<LaneRevision, 'depot' | 'customer'> & { depot: string; customer: string })[];
  trucks?: TruckChange[];
  locks?: Lock[];
  departed?: { truck: string; trip: number }[];
  crews?: Change<Crew>[];
  tasks?: Change<Task>[];
  pairs?: NamedPair[];
  switchPenalty?: number;
}

export interface Parent extends PlanInput {
  depots: DepotRow[];
  shipments: ShipmentRow[];
  trips: TripRow[];
  /** Stored customers and trucks that the plan does not have, and a change may bring in. */
  absent?: { customers: Customer[]; trucks: Truck[] };
}

/** The thing with the fields that a change gives. One that is there as undefined was left out. */
export function withChange<Thing extends object>(thing: Thing, change: object): Thing {
  const given = Object.entries(change).filter(([, value]) => value !== undefined);
  return { ...thing, ...Object.fromEntries(given.map(([field, value]) => [field, value ?? undefined])) };
}
