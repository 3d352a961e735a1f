import { ColumnMapping, DateQuery, FileQuery, TimeZoneQuery } from '@haulplan/contracts';

export type DecimalMark = NonNullable<FileQuery['decimal']>;
export type DateOrder = NonNullable<FileQuery['dateOrder']>;

export interface InputFile {
  content: Buffer;
  name?: string;
  /** The form field that it came in. Like its name, it hints at what the file holds. */
  field?: string;
}

/** What the user can say to settle how a file is read. */
export type FileSettings = Omit<FileQuery, 'dryRun' | 'saveMapping'> & TimeZoneQuery & DateQuery;

export interface ReadOptions extends FileSettings {
  /** The saved mappings. Each holds for the tables that have its headings. */
  mappings?: ColumnMapping[];
  /** How messages write a setting. By default, as a query parameter. */
  spell?: (setting: keyof FileSettings, value: string) => string;
}

export function settingText({ spell }: ReadOptions, setting: keyof FileSettings, value: string): string {
  return spell ? spell(setting, value) : `${setting}=${value}`;
}

/** How the user would say what a column is. */
export function ruleText(options: ReadOptions, heading: string, field: string): string {
  return settingText(options, 'columns', `"${heading}=${field}"`);
}
