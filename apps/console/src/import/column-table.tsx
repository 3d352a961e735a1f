import type { FieldError, FieldReading, TableReading } from '../api/types';
import { cellOf } from '../solve/faults';
import { amount } from '../ui/format';
import { fieldName } from './field-names';

const MOST_FAULTS = 5;
const IGNORE = 'ignore';

export const lettersOf = ({ cells }: FieldReading): string => /^[A-Z]*/.exec(cells)?.[0] ?? '';

/** A rule names a column by its letters where its heading would not do. */
function ruleName(column: FieldReading, all: FieldReading[]): string {
  const { heading } = column;
  const isOnly = all.filter((other) => other.heading.toLowerCase() === heading.toLowerCase()).length === 1;
  return isOnly && /^[^=!]+$/.test(heading) ? heading : lettersOf(column);
}

interface Props {
  table: TableReading;
  faults: FieldError[];
  columns: Record<string, string>;
  onChange: (columns: Record<string, string>) => void;
}

export function ColumnTable({ table: { fields, choices }, faults, columns, onChange }: Props) {
  function choose(name: string, field: string): void {
    const mayRepeat = [IGNORE, 'skill', 'measure'].includes(field);
    const others = Object.entries(columns).filter(([, other]) => mayRepeat || other !== field);
    onChange({ ...Object.fromEntries(others), [name]: field });
  }
  return (
    <table class="column-table" aria-label="Columns">
      <thead>
        <tr>
          <th>Column</th>
          <th>Becomes</th>
          <th>Sample values</th>
        </tr>
      </thead>
      <tbody>
        {fields.map((column) => {
          const letters = lettersOf(column);
          const name = ruleName(column, fields);
          const field = Object.hasOwn(columns, name) ? columns[name] : (column.field ?? IGNORE);
          const own = faults.filter((fault) => fault.column === letters);
          return (
            <tr key={letters} class={own.length > 0 ? 'faulty' : ''}>
              <td>
                <span class="tag">{letters}</span> <b>{column.heading}</b>
              </td>
              <td>
                <select
                  aria-label={`${column.heading || `Column ${letters}`} becomes`}
                  class={field === IGNORE ? 'unused' : ''}
                  value={field}
                  onChange={({ currentTarget }) => choose(name, currentTarget.value)}
                >
                  {[...new Set([IGNORE, ...choices, field])].map((choice) => (
                    <option key={choice} value={choice}>
                      {choice === IGNORE ? 'Not used' : fieldName(choice)}
                    </option>
                  ))}
                </select>
              </td>
              <td>
                <p class="samples">
                  {column.samples.map((sample) => (
                    <span>{sample}</span>
                  ))}
                </p>
                {own.slice(0, MOST_FAULTS).map((fault) => (
                  <p class="bad">
                    <b>{cellOf(fault)}:</b> {fault.detail}
                  </p>
                ))}
                {own.length > MOST_FAULTS && (
                  <p class="bad">And {amount(own.length - MOST_FAULTS)} more in this column.</p>
                )}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
