import {
  Default,
  Example,
  IsCalendarDate,
  IsFlag,
  IsId,
  IsList,
  IsListOf,
  IsOneOf,
  IsOptional,
  IsText,
} from '../rules';
import { Rule } from '../rules/rule';
import { IsTimeZone } from '../schedules/time-rules';

/** A query parameter that is given once arrives as text, and not as a list. */
const IsRepeatable = () => Rule('a list', Array.isArray, { fromText: (name) => [name] });

export class FileQuery {
  /** Check it and show how it is read, and store nothing. The answer is then a 200 with a `DryRun`. */
  @IsOptional() @IsFlag() @Default(false) dryRun?: boolean;
  /** Its decimal mark, where a number such as 1,234 is ambiguous. */
  @IsOptional() @IsOneOf(['point', 'comma']) decimal?: 'point' | 'comma';
  /** The encoding of text, such as windows-1250, where it is not detected. */
  @IsOptional() @IsText(1, 40) encoding?: string;
  /** Read only this sheet of a workbook. Repeat it for several. */
  @IsOptional() @IsRepeatable() @IsId({ each: true }) sheet?: string[];
  /** Says what a column is: `Heading=field`, `Heading=ignore`, or `Heading=only:value` to keep only those rows. Repeat it for several. */
  @IsOptional() @IsRepeatable() @IsText(1, 500, { each: true }) columns?: string[];
  /** Read with this saved mapping. Left out, one that was saved for the same headings is used. */
  @IsOptional() @IsId() mapping?: string;
  /** Save `columns` under this name, if the request succeeds. A dry run saves nothing. */
  @IsOptional() @IsId() saveMapping?: string;
  /** What 01/02/2027 means, where the file does not show it. */
  @IsOptional() @IsOneOf(['day-first', 'month-first']) dateOrder?: 'day-first' | 'month-first';
  /** What to do with a list's rows that are hidden, filtered out or struck through. Left out, they are read with a warning. */
  @IsOptional() @IsOneOf(['read', 'skip']) hiddenRows?: 'read' | 'skip';
}

export class DateQuery {
  /** The day to plan. It chooses among the rows of several dates, and among hours that differ by weekday. */
  @IsOptional() @IsCalendarDate() date?: string;
}

const LISTS = [
  'depots',
  'customers',
  'trucks',
  'orders',
  'stock',
  'lanes',
  'crews',
  'tasks',
  'pairs',
] as const;

export class MappedTable {
  /** The kind of list. */
  @IsOneOf(LISTS) @Example('orders') content!: (typeof LISTS)[number];
  /** It holds for a table that has these headings, in any order and letter case. */
  @IsList({ nonEmpty: true, most: 1000 })
  @IsText(0, 1000, { each: true })
  @Example(['Account', 'Plts'])
  headings!: string[];
  /** The rules, as the query parameter `columns` takes them. */
  @IsList({ nonEmpty: true, most: 1000 })
  @IsText(1, 500, { each: true })
  @Example(['Plts=quantity'])
  columns!: string[];
}

export class ColumnMappingFields {
  /** One for each table that it is about. */
  @IsListOf(MappedTable, { nonEmpty: true, most: 20 }) tables!: MappedTable[];
}

export class ColumnMapping extends ColumnMappingFields {
  /** Your own name for it. */
  @IsId() id!: string;
}

export class TimeZoneQuery {
  /** The time zone of times that have no offset, such as Europe/Brussels. */
  @IsOptional() @IsTimeZone() timeZone?: string;
}

export class ListFormatQuery {
  /** CSV has all the rows, in one answer. Left out, `Accept` decides, and JSON comes first. */
  @IsOptional() @IsOneOf(['json', 'csv']) format?: 'json' | 'csv';
}

export class MapFormatQuery {
  /** CSV and GeoJSON have all the rows, in one answer. Left out, `Accept` decides, and JSON comes first. */
  @IsOptional() @IsOneOf(['json', 'csv', 'geojson']) format?: 'json' | 'csv' | 'geojson';
}
