import type { CostGrid } from '@haulplan/planning';
import type { Method, Objective } from '@haulplan/solver';
import { Lane } from '../costs/cost-matrices.dto';
import { BasicCustomerItem, DepotItem, TruckItem } from '../network/network.dto';
import {
  Default,
  Example,
  IsAmount,
  IsCalendarDate,
  IsFlag,
  IsGrid,
  IsId,
  IsListOf,
  IsIterations,
  IsNested,
  IsOptional,
  IsPriority,
  IsRequiredWithout,
  IsSearchSeconds,
  IsSeed,
  IsVersion,
} from '../rules';
import { IsMethod, IsObjective, PlanSettings } from './plan-settings.dto';
import { TravelSource } from './routing.dto';

export class DemandOfPriority {
  /** When not all can be served, the highest goes first. */
  @IsPriority() priority!: number;
  /** What the customer needs with this priority. */
  @IsAmount() demand!: number;
}

export class ProblemCustomer extends BasicCustomerItem {
  /** When not all can be served, the highest goes first. Left out, the highest in `demandByPriority`, or else 0. */
  @IsOptional() @IsPriority() override priority?: number;
  /** Where parts of its demand have different priorities. They must add up to `demand`. */
  @IsOptional() @IsListOf(DemandOfPriority, { nonEmpty: true }) demandByPriority?: DemandOfPriority[];
}

export class TransportationProblem extends PlanSettings {
  /** Where goods come from. */
  @IsListOf(DepotItem, { nonEmpty: true, unique: 'id' }) depots!: DepotItem[];
  /** Where they go. Demand need not equal supply. */
  @IsListOf(ProblemCustomer, { nonEmpty: true, unique: 'id' }) customers!: ProblemCustomer[];
  /** Cost per unit: a row per depot, a column per customer. Null closes a lane. */
  @IsOptional() @IsGrid() @Example([[4]]) costs?: CostGrid;
  /** Overrides cells of `costs`. Without `costs`, only these lanes are open. */
  @IsOptional() @IsListOf(Lane) @Example([]) lanes?: Lane[];
  /** They carry the shipments, and limit what their depots can send. */
  @IsOptional() @IsListOf(TruckItem, { unique: 'id' }) @Example([]) trucks?: TruckItem[];
}

export class DispatchRunRequest extends PlanSettings {
  /** With `costMatrix`: what to do with the total cost, once all that can be is served. Left out, it is minimized. */
  @IsOptional() @IsObjective() override objective?: Objective;
  /** With `costMatrix`: the engine. Left out, the fastest for the problem. */
  @IsOptional() @IsMethod() override method?: Method;
  /** The stored cost matrix to allocate with. Give this or `travel`. */
  @IsRequiredWithout('travel') @IsId() @Example('roads') costMatrix?: string;
  /** Makes a routing plan, with distances and times from here. */
  @IsOptional() @IsNested(TravelSource) travel?: TravelSource;
  /** With `travel`: how long to search. */
  @IsOptional() @IsSearchSeconds() searchSeconds?: number;
  /** With `travel`: how many steps to search. With the same `seed`, it gives the same plan on any machine. */
  @IsOptional() @IsIterations() iterations?: number;
  /** With `travel`: another seed gives another search. */
  @IsOptional() @IsSeed() seed?: number;
  /** An earlier version of it. Left out, the latest. */
  @IsOptional() @IsVersion() costMatrixVersion?: number;
  /** The date whose orders, stock and trucks to use. Left out, the standing amounts are planned. */
  @IsOptional() @IsCalendarDate() @Example('2027-03-01') date?: string;
  /** Fail the plan if the date has no orders, rather than use standing demand. */
  @IsOptional() @IsFlag() @Default(false) requireOrders?: boolean;
  /** False makes it a what-if, which does not become its date's current plan. */
  @IsOptional() @IsFlag() @Default(true) current?: boolean;
}
