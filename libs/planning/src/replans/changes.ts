import type { AllocationInput, NamedPair } from '../costs/plan-input';
import type { Allocation, Crew, Customer, Depot, LaneRevision, Task, Truck } from '../model/problem';
import type { DepotRow, ShipmentRow, TripRow } from '../model/solved-plan';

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

export interface Changes extends Pick<Allocation, 'objective' | 'method'> {
  depots?: Change<Depot>[];
  customers?: Change<Customer>[];
  lanes?: (Omit<LaneRevision, 'depot' | 'customer'> & { depot: string; customer: string })[];
  trucks?: TruckChange[];
  locks?: Lock[];
  departed?: { truck: string; trip: number; notReached?: string[] }[];
  crews?: Change<Crew>[];
  tasks?: Change<Task>[];
  pairs?: NamedPair[];
  switchPenalty?: number;
  searchSeconds?: number;
}

export interface Parent extends AllocationInput {
  depots: DepotRow[];
  shipments: ShipmentRow[];
  trips: TripRow[];
  /** Stored customers and trucks that the plan does not have, and a change may bring in. */
  absent?: { customers: Customer[]; trucks: Truck[] };
}
