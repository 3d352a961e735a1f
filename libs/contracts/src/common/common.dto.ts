import { IsId, IsIntIn, IsNumberIn, IsOptional, IsText } from '../rules';

export class IdPath {
  /** Its id, percent-encoded. */
  @IsId() id!: string;
}

export class PageQuery {
  /** The most items to return. */
  @IsOptional() @IsIntIn(1, 10_000) limit: number = 100;
  /** The nextCursor of the previous page. */
  @IsOptional() @IsText(1, 2000) cursor?: string;
}

export class WaitQuery {
  /** Answer as soon as the work has finished, or after this many seconds. */
  @IsOptional() @IsNumberIn(0, 60) wait?: number;
}
