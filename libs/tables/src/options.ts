import { FileQuery, TimeZoneQuery } from '@haulplan/contracts';

export type DecimalMark = NonNullable<FileQuery['decimal']>;

export interface InputFile {
  content: Buffer;
  name?: string;
  /** The form field that it came in. Like its name, it hints at what the file holds. */
  field?: string;
}

/** What the user can say to settle how a file is read. */
export type FileSettings = Omit<FileQuery, 'dryRun'> & TimeZoneQuery;

export interface ReadOptions extends FileSettings {
  /** How messages write a setting. By default, as a query parameter. */
  spell?: (setting: keyof FileSettings, value: string) => string;
}

export function settingText({ spell }: ReadOptions, setting: keyof FileSettings, value: string): string {
  return spell ? spell(setting, value) : `${setting}=${value}`;
}
