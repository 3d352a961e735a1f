import { Schema } from '../rules/rule';
import { OrderMove } from './routes.view';

export const PLAN_KINDS = ['transportation', 'assignment', 'routing'] as const;
export const PLAN_STATUSES = ['queued', 'running', 'succeeded', 'failed', 'cancelled'] as const;
export type PlanKind = (typeof PLAN_KINDS)[number];
export type PlanStatus = (typeof PLAN_STATUSES)[number];

export class PlanResult {
  /** `short` if some demand is unmet. */
  outcome!: 'complete' | 'short';
  /** An exact decimal. */
  totalCost!: string;
  served!: number;
  unmet!: number;
  /** The method that ran. For a routing plan, `search` or `enumeration`. */
  method!: string;
  steps!: number;
  /** Milliseconds in the solver, its proof included. */
  solveMs!: number;
  /** In a routing plan: what all trucks drive. */
  km?: number;
  /** In a routing plan: how long all trucks work. */
  hours?: number;
  /** In a routing plan. */
  trucksUsed?: number;
  /** In the replan of a routing plan: how many rules it breaks. They are in `/violations`. */
  violations?: number;
  /** In the replan of a routing plan: the time before which it is history. */
  at?: string;
  /** In a routing plan or a roster: true only if no better plan exists. */
  proven?: boolean;
  /** In a roster with no switch penalty: an exact decimal, which no roster that staffs as much can beat. */
  bound?: string;
}

export class PlanError {
  /** A stable name for the cause, such as `no-orders`. */
  code!: string;
  message!: string;
}

export class DispatchSource {
  /** Null in a routing plan. */
  costMatrix!: string | null;
  /** In a routing plan: where its distances and times came from. */
  travel?: 'coordinates' | 'osrm';
  /** Null if the run had no cost matrix, or failed before it had costs. */
  costMatrixVersion!: number | null;
  /** Whether the date's orders or the standing demand was planned. */
  demand!: 'orders' | 'standing' | null;
}

export class Progress {
  /** The solver's steps so far. */
  steps!: number;
  /** In a routing plan, once it has a first one: what the best plan so far costs. */
  cost?: number;
  /** And what that plan leaves unmet. */
  unmet?: number;
}

export class Plan {
  @Schema({ format: 'uuid' })
  id!: string;
  kind!: PlanKind;
  status!: PlanStatus;
  label!: string | null;
  /** The date that is planned, as YYYY-MM-DD. */
  date!: string | null;
  scheduleId!: string | null;
  /** The firing of the schedule that made the plan. */
  scheduledFor!: Date | null;
  /** What a dispatch run was planned from. Null for other plans. */
  dispatch!: DispatchSource | null;
  /** The plan that this one revises. */
  parentId!: string | null;
  /** The dispatch plan whose trucks this crew plan staffs. */
  dispatchPlanId!: string | null;
  /** It was made only to be looked at, and did not become its date's current plan by itself. */
  whatIf!: boolean;
  /** The name of the API key that made it. Null if a schedule fired. */
  createdBy!: string | null;
  createdAt!: Date;
  /** When it was last adopted. Absent if it never was. */
  adoptedAt?: Date;
  /** The name of the API key that adopted it then. */
  adoptedBy?: string;
  startedAt!: Date | null;
  finishedAt!: Date | null;
  /** Null unless the plan is running. */
  progress!: Progress | null;
  warnings!: string[];
  /** Why the plan failed. */
  error!: PlanError | null;
  /** Null until the plan has succeeded. */
  result!: PlanResult | null;
}

export class LaneUse {
  quantity!: number;
  unitCost!: number;
  /** An exact decimal. */
  cost!: string;
}

export class LaneChange {
  /** Between transportation plans. */
  depot?: string;
  customer?: string;
  /** Between assignment plans. */
  crew?: string;
  task?: string;
  change!: 'added' | 'dropped' | 'changed';
  /** In the base plan. */
  before!: LaneUse | null;
  after!: LaneUse | null;
  quantityDifference!: number;
  costDifference!: string;
}

export class Comparison {
  /** This plan's total cost less the base plan's, as an exact decimal. */
  costDifference!: string;
  servedDifference!: number;
  /** How many lanes only this plan uses. */
  added!: number;
  /** How many lanes only the base plan uses. */
  dropped!: number;
  /** How many lanes both use, with another quantity or unit cost. */
  changed!: number;
  unchanged!: number;
  /** Between routing plans. */
  kmDifference?: number;
  hoursDifference?: number;
  /** Between routing plans: the first 1,000 orders that changed. `/orders` under this path has them all. */
  orders?: OrderMove[];
  orderCount?: number;
}
