import { DECIMAL_MARKS, type DecimalMark, type FileSettings, isTimeZone } from '@haulplan/tables';
import { flag, identifier, listOf, oneOf, Optional, refined, text } from '../validation';

/** A query parameter that is given once arrives as text, and not as a list. */
const sheetNames = { ...listOf(identifier), fromText: (name: string) => [name] };

const timeZone = refined(text(100, 1), (name: string) =>
  isTimeZone(name) ? undefined : 'Must be a time zone such as Europe/Brussels.',
);

export class FileQuery implements FileSettings {
  @Optional(flag, 'Check it and show how it is read, and store nothing.', { default: false })
  dryRun?: boolean;

  @Optional(oneOf(DECIMAL_MARKS), 'Its decimal mark, where a number such as 1,234 is ambiguous.')
  decimal?: DecimalMark;

  @Optional(text(40, 1), 'The encoding of text, such as windows-1250, where it is not detected.')
  encoding?: string;

  @Optional(sheetNames, 'Read only this sheet of a workbook. Repeat it for several.')
  sheet?: string[];
}

export class TimeZoneQuery {
  @Optional(timeZone, 'The time zone of times that have no offset, such as Europe/Brussels.')
  timeZone?: string;
}

export class ListFormatQuery {
  @Optional(
    oneOf(['json', 'csv']),
    'CSV has all the rows, in one answer. `Accept: text/csv` asks for it too.',
    { default: 'json' },
  )
  format?: 'json' | 'csv';
}

export class ShipmentsFormatQuery {
  @Optional(
    oneOf(['json', 'csv', 'geojson']),
    'CSV and GeoJSON have all the rows, in one answer. `Accept` can ask for them too.',
    { default: 'json' },
  )
  format?: 'json' | 'csv' | 'geojson';
}
