import type { FieldError } from '../api/types';

export function sheetOf({ file, sheet }: Pick<FieldError, 'file' | 'sheet'>): string {
  const hasOwnName = sheet !== undefined && file?.replace(/\.[^.]*$/, '') !== sheet;
  return [file, hasOwnName && `sheet “${sheet}”`].filter(Boolean).join(', ');
}

export function cellOf({ row, column }: FieldError): string | undefined {
  if (row === undefined) return column && `Column ${column}`;
  return column ? `Cell ${column}${row}` : `Row ${row}`;
}

export function Faults({ faults }: { faults: FieldError[] }) {
  return (
    <section class="notice bad" role="alert">
      <h2>Nothing was solved. Mend {faults.length === 1 ? 'this' : 'these'}, and drop the file again.</h2>
      <ul class="faults">
        {faults.map((fault) => (
          <li>
            <span>
              <b>{cellOf(fault)}</b> <span class="hint">{sheetOf(fault)}</span>
            </span>
            <span>{fault.detail}</span>
          </li>
        ))}
      </ul>
      {faults.every((fault) => !cellOf(fault)) && (
        <p class="hint">Or check the settings below: a sheet of crews needs “Crews to tasks”.</p>
      )}
    </section>
  );
}
