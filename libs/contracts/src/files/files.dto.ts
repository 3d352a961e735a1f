import { Default, IsFlag, IsId, IsOneOf, IsOptional, IsText } from '../rules';
import { Rule } from '../rules/rule';
import { IsTimeZone } from '../schedules/time-rules';

/** A query parameter that is given once arrives as text, and not as a list. */
const IsRepeatable = () => Rule('a list', Array.isArray, { fromText: (name) => [name] });

export class FileQuery {
  /** Check it and show how it is read, and store nothing. */
  @IsOptional() @IsFlag() @Default(false) dryRun?: boolean;
  /** Its decimal mark, where a number such as 1,234 is ambiguous. */
  @IsOptional() @IsOneOf(['point', 'comma']) decimal?: 'point' | 'comma';
  /** The encoding of text, such as windows-1250, where it is not detected. */
  @IsOptional() @IsText(1, 40) encoding?: string;
  /** Read only this sheet of a workbook. Repeat it for several. */
  @IsOptional() @IsRepeatable() @IsId({ each: true }) sheet?: string[];
}

export class TimeZoneQuery {
  /** The time zone of times that have no offset, such as Europe/Brussels. */
  @IsOptional() @IsTimeZone() timeZone?: string;
}

export class ListFormatQuery {
  /** CSV has all the rows, in one answer. `Accept: text/csv` asks for it too. */
  @IsOptional() @IsOneOf(['json', 'csv']) @Default('json') format?: 'json' | 'csv';
}

export class MapFormatQuery {
  /** CSV and GeoJSON have all the rows, in one answer. `Accept` can ask for them too. */
  @IsOptional() @IsOneOf(['json', 'csv', 'geojson']) @Default('json') format?: 'json' | 'csv' | 'geojson';
}
