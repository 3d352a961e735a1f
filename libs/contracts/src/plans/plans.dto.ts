import { IdPath, PageQuery } from '../common/common.dto';
import { IsId, IsOptional } from '../rules';

export class ShipmentsQuery extends PageQuery {
  /** Only from this depot. */
  @IsOptional() @IsId() depot?: string;
  /** Only to this customer. */
  @IsOptional() @IsId() customer?: string;
}

export class TripsQuery extends PageQuery {
  /** Only from this depot. */
  @IsOptional() @IsId() depot?: string;
  /** Only by this truck: its run sheet. */
  @IsOptional() @IsId() truck?: string;
}

export class ComparisonPath extends IdPath {
  /** The plan to measure against, usually the earlier one. */
  @IsId() baseId!: string;
}

export class CustomerPath extends IdPath {
  /** A customer of the plan. */
  @IsId() customer!: string;
}

export class TaskPath extends IdPath {
  /** A task of the plan. */
  @IsId() task!: string;
}

export class AdoptionQuery {
  /** Refuse with a 409 unless this is the current plan, so that nobody else's change is undone. */
  @IsOptional() @IsId() replaces?: string;
}
