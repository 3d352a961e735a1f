import { ApiError } from '../api/client';
import type { FieldError } from '../api/types';
import type { Draft, Field } from './draft';
import { FieldInput } from './field-input';

/** A replan's pointers start with the list that the item was sent in. */
const isAbout = ({ pointer }: FieldError, { name }: Field) =>
  `${pointer.replace(/^\/(orders|trucks)\/0/, '')}/`.startsWith(`/${name.replace('.', '/')}/`);

const faultsOf = (error?: Error) => (error instanceof ApiError ? error.faults : []);

interface Props {
  fields: Field[];
  draft: Draft;
  error?: Error;
  onChange: (draft: Draft) => void;
}

/** Each fault that the API found is shown at its field. */
export function FormFields({ fields, draft, error, onChange }: Props) {
  const faultAt = (field: Field) => faultsOf(error).find((fault) => isAbout(fault, field))?.detail;
  const inputs = (shown: Field[]) => (
    <div class="form-fields">
      {shown.map((field) => (
        <FieldInput
          key={field.name}
          field={field}
          typed={draft[field.name]}
          fault={faultAt(field)}
          onChange={(typed) => onChange({ ...draft, [field.name]: typed })}
        />
      ))}
    </div>
  );
  const rare = fields.filter((field) => field.rare);
  return (
    <>
      {inputs(fields.filter((field) => !field.rare))}
      {rare.length > 0 && (
        <details open={rare.some(faultAt) || undefined}>
          <summary>More</summary>
          {inputs(rare)}
        </details>
      )}
    </>
  );
}

/** The faults that belong to no field. */
export function FormFailure({ fields, error }: Pick<Props, 'fields' | 'error'>) {
  if (!error) return null;
  const faults = faultsOf(error);
  const others = faults.filter((fault) => !fields.some((field) => isAbout(fault, field)));
  return (
    <div class="notice bad" role="alert">
      {faults.length === 0 && <p>{error.message}</p>}
      {others.length < faults.length && <p>Mend the fields that are marked.</p>}
      {others.map(({ detail }) => (
        <p>{detail}</p>
      ))}
    </div>
  );
}

export const faultIn = (name: string, detail: string): ApiError =>
  new ApiError(detail, 422, [{ pointer: `/${name}`, detail }]);
