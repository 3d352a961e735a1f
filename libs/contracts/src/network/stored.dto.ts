import { type Weekday, WEEKDAYS } from '@haulplan/planning';
import { ROUTING_LIMITS } from '@haulplan/routing';
import { CustomerTerms, DepotTerms, TimeWindow, TruckTerms } from '../problems/routing.dto';
import {
  Default,
  Example,
  IsAmount,
  IsId,
  IsList,
  IsListOf,
  IsOneOf,
  IsOptional,
  IsPriority,
  Satisfies,
} from '../rules';

const WINDOWS = { most: ROUTING_LIMITS.windows };

export class WeeklyWindow extends TimeWindow {
  /** The weekdays on which it holds. Left out, all. */
  @IsOptional() @IsList({ nonEmpty: true, unique: true }) @IsOneOf(WEEKDAYS, { each: true }) days?: Weekday[];
}

function shiftsFault(shifts: WeeklyWindow[]): string | undefined {
  const days = shifts.flatMap(({ days: own = WEEKDAYS }) => own);
  const twice = days.find((day, at) => days.indexOf(day) < at);
  return twice && `A truck has one shift a day, and these give "${twice}" two.`;
}

export class DepotFields extends DepotTerms {
  /** The most that it delivers in a day. Left out, there is no limit. */
  @IsOptional() @IsAmount() @Example(100) override supply?: number;
  /** Loading starts within one of these. It is closed on a weekday that none of them has. */
  @IsOptional() @IsListOf(WeeklyWindow, WINDOWS) override hours?: WeeklyWindow[];
}

export class CustomerFields extends CustomerTerms {
  /** Its standing daily demand, for dates that have no orders. */
  @IsOptional() @IsAmount() @Default(0) demand?: number;
  /** When not all can be served, the highest goes first. An order may have its own. */
  @IsOptional() @IsPriority() @Default(0) priority?: number;
  /** Service starts within one of these. It is closed on a weekday that none of them has. */
  @IsOptional() @IsListOf(WeeklyWindow, WINDOWS) override hours?: WeeklyWindow[];
}

export class TruckFields extends TruckTerms {
  /** Its shifts on certain weekdays. On the others it has `shift`, or is off if it has none. */
  @IsOptional() @IsListOf(WeeklyWindow, WINDOWS) @Satisfies(shiftsFault) shifts?: WeeklyWindow[];
}

export class StoredDepotItem extends DepotFields {
  /** Your own id for it: any printable text. */
  @IsId() @Example('Ghent') id!: string;
}

export class DepotItemList {
  /** Stored all together, or not at all. */
  @IsListOf(StoredDepotItem, { unique: 'id' }) items!: StoredDepotItem[];
}

export class CustomerItem extends CustomerFields {
  /** Your own id for it: any printable text. */
  @IsId() @Example('Bruges') id!: string;
}

export class CustomerItemList {
  /** Stored all together, or not at all. */
  @IsListOf(CustomerItem, { unique: 'id' }) items!: CustomerItem[];
}

export class StoredTruckItem extends TruckFields {
  /** Your own id for it: any printable text. */
  @IsId() @Example('G1') id!: string;
}

export class TruckItemList {
  /** Stored all together, or not at all. */
  @IsListOf(StoredTruckItem, { unique: 'id' }) items!: StoredTruckItem[];
}
