import { ApiError, formOf, post } from '../api/client';
import type { DryRun, TableReading } from '../api/types';
import { isList, type List, LISTS } from './lists';

/** One table to import. */
export interface Source {
  file: File;
  /** Only of a workbook. */
  sheet?: string;
  list: List;
}

const ORDER = Object.keys(LISTS) as List[];

const namedIn = (name = '') => ORDER.findLast((list) => name.toLowerCase().includes(list.replace(/s$/, '')));

/** A trial of the files as a whole day says what each sheet holds, even if it is refused. */
async function tablesIn(files: File[], date: string): Promise<TableReading[]> {
  try {
    return (
      await post<DryRun>('routing-problems', { body: await formOf(files), query: { dryRun: 'true', date } })
    ).reading.tables;
  } catch (error) {
    if (error instanceof ApiError && error.status === 422) return error.reading?.tables ?? [];
    throw error;
  }
}

/** The tables in the files, in the order in which they can be stored. The user can overrule what each is taken for. */
export async function sourcesIn(files: File[], date: string, asked?: List): Promise<Source[]> {
  const tables = await tablesIn(files, date);
  const isLone = files.length === 1 && tables.length <= 1;
  const sources = files.flatMap((file): Source[] => {
    const own: Partial<TableReading>[] = tables.filter((table) => table.file === file.name);
    return (own.length > 0 ? own : [{}]).map(({ format, sheet, content }) => ({
      file,
      sheet: format === 'xlsx' ? sheet : undefined,
      list:
        (isLone ? asked : undefined) ??
        (isList(content) ? content : (namedIn(sheet) ?? namedIn(file.name) ?? asked ?? 'orders')),
    }));
  });
  return sources.sort((a, b) => ORDER.indexOf(a.list) - ORDER.indexOf(b.list));
}
