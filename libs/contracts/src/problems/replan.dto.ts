import type { Method, Objective } from '@haulplan/solver';
import { PricedLane } from '../costs/cost-matrices.dto';
import {
  Default,
  Example,
  IsAmount,
  IsCapacity,
  IsFlag,
  IsHours,
  IsId,
  IsIntIn,
  IsList,
  IsListOf,
  IsNested,
  IsNullable,
  IsOptional,
  IsPriority,
} from '../rules';
import { CrewFields, Pair, Period, TaskFields } from './assignment.dto';
import { IsMethod, IsObjective } from './plan-settings.dto';
import {
  RouteChanges,
  RoutedCustomerChange,
  RoutedDepotChange,
  RoutedTruckChange,
} from './route-changes.dto';
import { DemandOfPriority } from './transportation.dto';

export class DepotChange extends RoutedDepotChange {
  /** Its id in the plan that is revised. */
  @IsId() @Example('Ghent') id!: string;
  /** Its new supply. */
  @IsOptional() @IsAmount() @Example(31) supply?: number;
}

export class CustomerChange extends RoutedCustomerChange {
  /** Its id in the plan that is revised. */
  @IsId() id!: string;
  /** Its new demand. */
  @IsOptional() @IsAmount() demand?: number;
  /** Its new priority, for all its demand. */
  @IsOptional() @IsPriority() priority?: number;
  /** Its new demand, where parts of it have different priorities. */
  @IsOptional() @IsListOf(DemandOfPriority, { nonEmpty: true }) demandByPriority?: DemandOfPriority[];
}

export class TruckChange extends RoutedTruckChange {
  /** Its id in the plan that is revised. */
  @IsId() id!: string;
  /** True: it broke down, and makes no more trips. False: a stored truck is back on the road. */
  @IsOptional() @IsFlag() outOfService?: boolean;
  /** Its new capacity. */
  @IsOptional() @IsCapacity() capacity?: number;
  /** Its new number of trips, departed ones included. */
  @IsOptional() @IsIntIn(1, 1000) tripsPerDay?: number;
}

export class Lock {
  /** Where the shipment left from. */
  @IsId() depot!: string;
  /** Where it is going. */
  @IsId() customer!: string;
  /** How much of it has left. Left out, all of it. */
  @IsOptional() @IsAmount() quantity?: number;
}

export class DepartedTrip {
  /** The truck. */
  @IsId() truck!: string;
  /** The number of its trip. */
  @IsIntIn(1, 1000) trip!: number;
  /** The customers that it did not reach, who are served afresh. An empty list says that it reached them all. */
  @IsOptional() @IsList({ unique: true }) @IsId({ each: true }) notReached?: string[];
}

export class RevisedLane extends PricedLane {
  /** The least that it must carry. Null lifts it. */
  @IsOptional() @IsNullable() @IsAmount() min?: number | null;
  /** The most that it may carry. Null lifts it. */
  @IsOptional() @IsNullable() @IsAmount() max?: number | null;
}

export class RevisedCrew extends CrewFields {
  /** How many tasks it can now take. */
  @IsOptional() @IsIntIn(0, 1e6) override capacity?: number;
  /** Its new least time between two tasks. */
  @IsOptional() @IsHours() override restHours?: number;
  /** When it can work. Null means always. */
  @IsOptional() @IsNullable() @IsListOf(Period) availability?: Period[] | null;
  /** When it cannot work. Replaces the earlier list, and null clears it. */
  @IsOptional() @IsNullable() @IsListOf(Period) unavailable?: Period[] | null;
}

export class RevisedTask extends TaskFields {
  /** How many different crews it now needs. */
  @IsOptional() @IsIntIn(0, 1e6) override crewsNeeded?: number;
  /** Its new priority. */
  @IsOptional() @IsPriority() override priority?: number;
  /** When it keeps its crews busy. Null lifts it. */
  @IsOptional() @IsNullable() @IsNested(Period) window?: Period | null;
}

export class RevisedPair extends Pair {
  /** True: the crew must take the task. False lifts that. */
  @IsOptional() @IsFlag() override pinned?: boolean;
}

export class Replan extends RouteChanges {
  /** What to do with the total cost. Left out, that of the parent. A routing plan takes none. */
  @IsOptional() @IsObjective() override objective?: Objective;
  /** The engine. Left out, that of the parent. A routing plan takes none. */
  @IsOptional() @IsMethod() override method?: Method;
  /** Depots whose supply changes. */
  @IsOptional() @IsListOf(DepotChange, { unique: 'id' }) depots?: DepotChange[];
  /** Customers whose demand or priority changes. In a dispatch plan, any stored customer. */
  @IsOptional() @IsListOf(CustomerChange, { unique: 'id' }) customers?: CustomerChange[];
  /** Lanes that change. A field that is left out stays as it is. */
  @IsOptional() @IsListOf(RevisedLane) lanes?: RevisedLane[];
  /** Trucks that change. */
  @IsOptional() @IsListOf(TruckChange, { unique: 'id' }) trucks?: TruckChange[];
  /** Shipments that have left. The new plan sends at least as much on their lanes. */
  @IsOptional() @IsListOf(Lock) locks?: Lock[];
  /** Trips that have left. They stay as they are, and their shipments are locked. */
  @IsOptional() @IsListOf(DepartedTrip) departed?: DepartedTrip[];
  /** Crews that change. A field that is left out stays as it is. */
  @IsOptional() @IsListOf(RevisedCrew, { unique: 'id' }) crews?: RevisedCrew[];
  /** Tasks that change. A field that is left out stays as it is. */
  @IsOptional() @IsListOf(RevisedTask, { unique: 'id' }) tasks?: RevisedTask[];
  /** Pairs that change. Pin one to keep a crew on its task. A field that is left out stays as it is. */
  @IsOptional() @IsListOf(RevisedPair) pairs?: RevisedPair[];
  /** Counted per unit on lanes that the parent did not use, but left out of `totalCost`. The default is 0. In a routing plan it is counted for each order that changes truck, and the default is what an order costs on average. */
  @IsOptional() @IsAmount() switchPenalty?: number;
  /** Make the new plan its date's current plan. */
  @IsOptional() @IsFlag() @Default(false) current?: boolean;
}
