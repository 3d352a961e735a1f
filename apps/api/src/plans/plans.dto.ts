import { IdPath, PageQuery } from '../http/common.dto';
import { identifier, numberBetween, Optional, Required } from '../validation';

export class WaitQuery {
  @Optional(numberBetween(0, 60), 'Answer as soon as the work has finished, or after this many seconds.')
  wait?: number;
}

export class ShipmentsQuery extends PageQuery {
  @Optional(identifier, 'Only from this depot.')
  depot?: string;

  @Optional(identifier, 'Only to this customer.')
  customer?: string;
}

export class TripsQuery extends PageQuery {
  @Optional(identifier, 'Only from this depot.')
  depot?: string;

  @Optional(identifier, 'Only by this truck: its run sheet.')
  truck?: string;
}

export class ComparisonPath extends IdPath {
  @Required(identifier, 'The plan to measure against, usually the earlier one.')
  baseId!: string;
}
