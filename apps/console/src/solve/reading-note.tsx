import { get } from '../api/client';
import { useLoad } from '../api/hooks';
import type { StoredReadings } from '../api/types';
import { count } from '../ui/format';
import { sheetOf } from './faults';

/** What was made of the files behind a plan. What was guessed is among the plan's own warnings. */
export function ReadingNote({ planId }: { planId: string }) {
  const { data } = useLoad((signal) => get<StoredReadings>(`plans/${planId}/readings`, { signal }), [planId]);
  const tables = data?.items.flatMap((reading) => reading.tables) ?? [];
  if (tables.length === 0) return null;
  return (
    <details class="notice">
      <summary>How the spreadsheet was read</summary>
      {tables.map((table) => (
        <p>
          {sheetOf(table)}: {count(table.rows, 'row')} of {table.content}.{' '}
          <span class="hint">
            {table.fields
              .map(({ field, cells }) => `${cells} ${field ? `as ${field}` : 'unused'}`)
              .join(', ')}
            {table.skippedRows.length > 0 && `. Rows skipped: ${table.skippedRows.join(', ')}`}.
          </span>
        </p>
      ))}
    </details>
  );
}
