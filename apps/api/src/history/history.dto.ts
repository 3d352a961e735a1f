import {
  type PlanFilter,
  PlanKind,
  PlanOutcome,
  PlanStatus,
  type ShipmentFilter,
  TOTALS_BY,
  type TotalsFilter,
} from '@haulplan/store';
import { isUUID } from 'class-validator';
import { PageQuery } from '../http/common.dto';
import { date, flag, identifier, label, oneOf, Optional, refined, Required } from '../validation';

const planId = refined(identifier, (id: string) =>
  isUUID(id, 'loose') ? undefined : "Must be a plan's id.",
);

class HistoryQuery extends PageQuery {
  @Optional(date, 'The first plan date to include.')
  from?: string;

  @Optional(date, 'The last plan date to include.')
  to?: string;

  @Optional(identifier, 'Only plans of this schedule.')
  scheduleId?: string;

  @Optional(identifier, 'Only where this depot ships.')
  depot?: string;

  @Optional(identifier, 'Only where this customer has demand.')
  customer?: string;
}

export class PastShipmentsQuery extends HistoryQuery implements ShipmentFilter {
  @Optional(flag, 'True: only the plan that counts for each date and schedule. False: only the others.')
  current?: boolean;
}

export class PlansQuery extends PastShipmentsQuery implements PlanFilter {
  @Optional(oneOf(Object.values(PlanKind)), 'Only plans of this kind.')
  kind?: PlanFilter['kind'];

  @Optional(oneOf(Object.values(PlanStatus)), 'Only plans with this status.')
  status?: PlanFilter['status'];

  @Optional(oneOf(Object.values(PlanOutcome)), 'Only plans with this outcome.')
  outcome?: PlanFilter['outcome'];

  @Optional(label, 'Only plans with exactly this label.')
  label?: string;

  @Optional(identifier, 'Only crew plans in which this crew has a task.')
  crew?: string;

  @Optional(planId, 'Only replans of this plan.')
  parentId?: string;

  @Optional(planId, 'Only crew plans that staff this dispatch plan.')
  dispatchPlanId?: string;
}

export class TotalsQuery extends HistoryQuery implements TotalsFilter {
  @Required(oneOf(TOTALS_BY), 'What each row adds up.')
  by!: TotalsFilter['by'];
}
