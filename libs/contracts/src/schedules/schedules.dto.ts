import { TravelSource } from '../problems/routing.dto';
import {
  Default,
  Example,
  IsCalendarDate,
  IsFlag,
  IsId,
  IsIntIn,
  IsLabel,
  IsNested,
  IsOptional,
  IsRequiredWithout,
  IsSearchSeconds,
  IsText,
  Satisfies,
} from '../rules';
import { cronFault } from './cron';
import { IsTimeZone } from './time-rules';

export class ScheduleFields {
  /** Five cron fields, or six with seconds first. */
  @IsText(1, 200) @Satisfies(cronFault) @Example('0 5 * * 1-6') cron!: string;
  /** The IANA time zone of the cron times and of the plan date. */
  @IsTimeZone() @Example('Europe/Brussels') timeZone!: string;
  /** The stored cost matrix to allocate with. Each firing takes its latest version. Give this or `travel`. */
  @IsRequiredWithout('travel') @IsId() @Example('roads') costMatrix?: string;
  /** Makes routing plans, with distances and times from here. */
  @IsOptional() @IsNested(TravelSource) travel?: TravelSource;
  /** With `travel`: how long to search. */
  @IsOptional() @IsSearchSeconds() searchSeconds?: number;
  /** The plan's date is the firing's local date plus this. */
  @IsOptional() @IsIntIn(0, 366) @Default(0) daysAhead?: number;
  /** A paused schedule does not fire, and does not catch up later. */
  @IsOptional() @IsFlag() @Default(false) paused?: boolean;
  /** Fail the plan if its date has no orders, rather than use standing demand. */
  @IsOptional() @IsFlag() @Default(false) requireOrders?: boolean;
  /** The label of its plans. */
  @IsOptional() @IsLabel() label?: string;
}

export class ScheduleRun {
  /** The date to plan. Left out, today's local date plus `daysAhead`. */
  @IsOptional() @IsCalendarDate() date?: string;
}
