import { PageQuery } from '../common/common.dto';
import { PLAN_KINDS, PLAN_STATUSES, type PlanKind, type PlanStatus } from '../plans/plans.view';
import { IsCalendarDate, IsFlag, IsId, IsLabel, IsOneOf, IsOptional, Satisfies } from '../rules';
import { isUUID } from '../rules/class-validator';

const planIdFault = (id: string) => (isUUID(id, 'loose') ? undefined : "Must be a plan's id.");

export class HistoryQuery extends PageQuery {
  /** The first plan date to include. */
  @IsOptional() @IsCalendarDate() from?: string;
  /** The last plan date to include. */
  @IsOptional() @IsCalendarDate() to?: string;
  /** Only plans of this schedule. */
  @IsOptional() @IsId() scheduleId?: string;
  /** Only where this depot ships. */
  @IsOptional() @IsId() depot?: string;
  /** Only where this customer has demand. */
  @IsOptional() @IsId() customer?: string;
}

export class PastShipmentsQuery extends HistoryQuery {
  /** True: only the current plan of each date and schedule. False: only the others. */
  @IsOptional() @IsFlag() current?: boolean;
}

export class PastStopsQuery extends PastShipmentsQuery {
  /** Only of this truck. */
  @IsOptional() @IsId() truck?: string;
  /** Only of this order. */
  @IsOptional() @IsId() order?: string;
}

export class PastTripsQuery extends PastShipmentsQuery {
  /** Only of this truck. */
  @IsOptional() @IsId() truck?: string;
}

export class PlansQuery extends PastShipmentsQuery {
  /** Only plans of this kind. */
  @IsOptional() @IsOneOf(PLAN_KINDS) kind?: PlanKind;
  /** Only plans with this status. */
  @IsOptional() @IsOneOf(PLAN_STATUSES) status?: PlanStatus;
  /** Only plans with this outcome. */
  @IsOptional() @IsOneOf(['complete', 'short']) outcome?: 'complete' | 'short';
  /** Only plans with exactly this label. */
  @IsOptional() @IsLabel() label?: string;
  /** Only crew plans in which this crew has a task. */
  @IsOptional() @IsId() crew?: string;
  /** Only replans of this plan. */
  @IsOptional() @IsId() @Satisfies(planIdFault) parentId?: string;
  /** Only crew plans that staff this dispatch plan. */
  @IsOptional() @IsId() @Satisfies(planIdFault) dispatchPlanId?: string;
}

export class TotalsQuery extends HistoryQuery {
  /** What each row adds up. */
  @IsOneOf(['day', 'depot', 'customer', 'truck']) by!: 'day' | 'depot' | 'customer' | 'truck';
  /** Only what this truck carries. Where trucks and customers are both asked about, only routing plans count. */
  @IsOptional() @IsId() truck?: string;
}
