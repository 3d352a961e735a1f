import type { CostGrid } from '@haulplan/planning';
import { PlaceFields } from '../network/network.dto';
import {
  Default,
  Example,
  IsCalendarDate,
  IsCost,
  IsFlag,
  IsGrid,
  IsHours,
  IsId,
  IsInstant,
  IsIntIn,
  IsList,
  IsListOf,
  IsNested,
  IsOptional,
  IsPriority,
  IsSearchSeconds,
} from '../rules';
import { IsTimeZone } from '../schedules/time-rules';
import { PlanSettings } from './plan-settings.dto';

export class Period {
  /** Its start. */
  @IsInstant() @Example('2027-03-01T06:00:00+01:00') from!: string;
  /** Its end, at which another period may start. */
  @IsInstant() @Example('2027-03-01T14:00:00+01:00') to!: string;

  static faultOf({ from, to }: Period): string | undefined {
    return Date.parse(from) < Date.parse(to)
      ? undefined
      : `Must end after it starts, but runs from ${from} to ${to}.`;
  }
}

export class CrewFields extends PlaceFields {
  /** Your own id for it: any printable text. */
  @IsId() @Example('K1') id!: string;
  /** What it is qualified for. */
  @IsOptional() @IsList() @IsId({ each: true }) @Example(['hazmat']) skills?: string[];
  /** How many tasks it can take. */
  @IsOptional() @IsIntIn(0, 1e6) @Default(1) capacity?: number;
  /** The least time from the end of one of its tasks to the start of the next. */
  @IsOptional() @IsHours() @Default(0) restHours?: number;
}

export class Crew extends CrewFields {
  /** When it can work. A task's window must lie within these. Left out, always. */
  @IsOptional() @IsListOf(Period) availability?: Period[];
  /** When it cannot work, such as leave. A task's window must not overlap these. */
  @IsOptional() @IsListOf(Period) @Example([]) unavailable?: Period[];
}

export class TaskFields extends PlaceFields {
  /** Your own id for it: any printable text. */
  @IsId() @Example('T1') id!: string;
  /** The skills that each of its crews must have. */
  @IsOptional() @IsList() @IsId({ each: true }) @Example(['hazmat']) requires?: string[];
  /** How many different crews it needs. */
  @IsOptional() @IsIntIn(0, 1e6) @Default(1) crewsNeeded?: number;
  /** When not all can be staffed, the highest goes first. */
  @IsOptional() @IsPriority() @Default(0) priority?: number;
}

export class Task extends TaskFields {
  /** When it keeps its crews busy. No crew gets two tasks that overlap. */
  @IsOptional() @IsNested(Period) window?: Period;
}

export class Pair {
  /** The crew. */
  @IsId() crew!: string;
  /** The task. */
  @IsId() task!: string;
  /** Null forbids the pair. Left out, the cell of `costs` holds. */
  @IsOptional() @IsCost() cost?: number | null;
  /** The crew must take the task. */
  @IsOptional() @IsFlag() @Default(false) pinned?: boolean;
}

export class RosterSettings extends PlanSettings {
  /** How long to search for the best roster, where tasks overlap. Left out, 8 to 30 by the size. */
  @IsOptional() @IsSearchSeconds() searchSeconds?: number;
}

export class AssignmentProblem extends RosterSettings {
  /** Who can work. */
  @IsListOf(Crew, { nonEmpty: true, unique: 'id' }) crews!: Crew[];
  /** What there is to do. */
  @IsListOf(Task, { nonEmpty: true, unique: 'id' }) tasks!: Task[];
  /** A row per crew, a column per task. Null forbids a pair. */
  @IsOptional() @IsGrid() @Example([[3]]) costs?: CostGrid;
  /** Overrides cells of `costs`. Without `costs`, only these pairs are open. */
  @IsOptional() @IsListOf(Pair) @Example([]) pairs?: Pair[];
}

export class Staffing extends RosterSettings {
  /** Who can work. `lat` and `lon` are where each crew lives. */
  @IsListOf(Crew, { nonEmpty: true, unique: 'id' }) crews!: Crew[];
  /** What some trucks ask of their crews. A task's id is its truck's. Its fields replace those from the trips. */
  @IsOptional() @IsListOf(Task, { unique: 'id' }) tasks?: Task[];
  /** A row per crew, and a column per truck in the order of `/trips`. Left out, kilometres from home to depot. */
  @IsOptional() @IsGrid() costs?: CostGrid;
  /** Overrides those costs. With no `costs` and no homes, only these pairs are open. */
  @IsOptional() @IsListOf(Pair) pairs?: Pair[];
  /** The day of the trips, if the plan has no date. */
  @IsOptional() @IsCalendarDate() date?: string;
  /** The time zone of the trips' times, such as Europe/Brussels. Left out, that of the plan's schedule. */
  @IsOptional() @IsTimeZone() timeZone?: string;
}
