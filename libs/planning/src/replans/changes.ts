import type { NamedLane } from '../cost-table';
import type { Crew, Customer, Depot, Problem, Task } from '../problem';
import type { DepotRow, ShipmentRow, TripRow } from '../solved-plan';
import type { NamedPair, PlanInput } from '../submission';

export type Change<Thing extends { id: string }> = Pick<Thing, 'id'> & Partial<Thing>;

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
  lanes?: NamedLane[];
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
}

/** The fields that a change gives. One that is there as undefined was left out. */
export const given = <Fields extends object>(change: Fields): Partial<Fields> =>
  Object.fromEntries(Object.entries(change).filter(([, value]) => value !== undefined)) as Partial<Fields>;
