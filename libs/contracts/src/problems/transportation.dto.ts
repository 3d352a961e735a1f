import type { CostGrid } from '@haulplan/planning';
import { Lane } from '../costs/cost-matrices.dto';
import { CustomerItem, DepotItem, TruckItem } from '../network/network.dto';
import {
  Default,
  Example,
  IsCalendarDate,
  IsFlag,
  IsGrid,
  IsId,
  IsListOf,
  IsOptional,
  IsVersion,
} from '../rules';
import { PlanSettings } from './plan-settings.dto';

export class TransportationProblem extends PlanSettings {
  /** Where goods come from. */
  @IsListOf(DepotItem, { nonEmpty: true, unique: 'id' }) depots!: DepotItem[];
  /** Where they go. Demand need not equal supply. */
  @IsListOf(CustomerItem, { nonEmpty: true, unique: 'id' }) customers!: CustomerItem[];
  /** Cost per unit: a row per depot, a column per customer. Null closes a lane. */
  @IsOptional() @IsGrid() @Example([[4]]) costs?: CostGrid;
  /** Overrides cells of `costs`. Without `costs`, only these lanes are open. */
  @IsOptional() @IsListOf(Lane) @Example([]) lanes?: Lane[];
  /** They carry the shipments, and limit what their depots can send. */
  @IsOptional() @IsListOf(TruckItem, { unique: 'id' }) @Example([]) trucks?: TruckItem[];
}

export class DispatchRunRequest extends PlanSettings {
  /** The stored cost matrix to plan with. */
  @IsId() @Example('roads') costMatrix!: string;
  /** An earlier version of it. Left out, the latest. */
  @IsOptional() @IsVersion() costMatrixVersion?: number;
  /** The date whose orders, stock and trucks to use. Left out, the standing amounts are planned. */
  @IsOptional() @IsCalendarDate() @Example('2027-03-01') date?: string;
  /** Fail the plan if the date has no orders, rather than use standing demand. */
  @IsOptional() @IsFlag() @Default(false) requireOrders?: boolean;
  /** False makes it a what-if, which does not become its date's current plan. */
  @IsOptional() @IsFlag() @Default(true) current?: boolean;
}
