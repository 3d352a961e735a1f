import { count } from '../ui/format';
import { sheetOf } from './faults';
import { readings } from './upload';

/** What was made of the files of a plan that was just uploaded. It opens by itself if anything was guessed. */
export function ReadingNote({ planId }: { planId: string }) {
  const reading = readings.get(planId);
  if (!reading) return null;
  const { tables, warnings } = reading;
  return (
    <details class={`notice ${warnings.length > 0 ? 'warning' : ''}`} open={warnings.length > 0}>
      <summary>How the spreadsheet was read</summary>
      {warnings.map((warning) => (
        <p>
          <b>{warning}</b>
        </p>
      ))}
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
