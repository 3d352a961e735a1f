import { useId } from 'preact/hooks';
import { WEEKDAYS } from '../ui/clock';
import { searcher } from '../ui/search';
import { type Draft, draftOf, type Field, wordsOf } from './draft';

const MOST_SUGGESTED = 50;

const INPUTS = {
  number: { type: 'number', step: 'any' },
  // A time input would not take the hours after midnight, such as 26:00.
  time: {
    pattern: '\\s*\\d{1,4}:[0-5]\\d(:[0-5]\\d)?\\s*',
    placeholder: 'HH:MM',
    title: 'A time such as 08:30',
  },
} as const;

interface Props<Typed> {
  field: Field;
  typed: Typed;
  fault?: string;
  onChange: (typed: Draft[string]) => void;
}

export function FieldInput({ typed, ...props }: Props<Draft[string]>) {
  if (typeof typed !== 'string') return <Rows {...props} typed={typed} />;
  return props.field.kind === 'days' ? (
    <Days {...props} typed={typed} />
  ) : (
    <Single {...props} typed={typed} />
  );
}

function Single({ field, typed, fault, onChange }: Props<string>) {
  const { label, kind, options, suggestions, required, readOnly, hint } = field;
  const id = useId();
  const note = fault ?? hint;
  const shared = {
    id,
    value: typed,
    required,
    'aria-invalid': fault !== undefined,
    'aria-describedby': note && `${id}-note`,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) => onChange(currentTarget.value),
  };
  return (
    <div class={`field ${field.wide ? 'whole-line' : ''}`}>
      <label for={id}>{label}</label>
      {options ? (
        <select {...shared}>
          {options.map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      ) : (
        <input
          {...shared}
          {...((kind === 'number' || kind === 'time') && INPUTS[kind])}
          readOnly={readOnly}
          autocomplete="off"
          list={suggestions && `${id}-list`}
        />
      )}
      {suggestions && (
        <datalist id={`${id}-list`}>
          {searcher(suggestions, (option) => option.join(' '))(typed)
            .slice(0, MOST_SUGGESTED)
            .map(([value, text]) => (
              <option value={value}>{text}</option>
            ))}
        </datalist>
      )}
      {note && (
        <span id={`${id}-note`} class={fault && 'bad'}>
          {note}
        </span>
      )}
    </div>
  );
}

function Days({ field, typed, fault, onChange }: Props<string>) {
  const chosen = wordsOf(typed);
  const toggle = (day: string) =>
    onChange(
      Object.keys(WEEKDAYS)
        .filter((each) => chosen.includes(each) !== (each === day))
        .join(', '),
    );
  return (
    <fieldset class="days">
      <legend>{field.label}</legend>
      {Object.entries(WEEKDAYS).map(([day, text]) => (
        <label class="check">
          <input type="checkbox" checked={chosen.includes(day)} onChange={() => toggle(day)} /> {text}
        </label>
      ))}
      {fault && <p class="bad">{fault}</p>}
    </fieldset>
  );
}

function Rows({ field: { label, parts = [] }, typed: rows, fault, onChange }: Props<Draft[]>) {
  return (
    <fieldset class="rows">
      <legend>{label}</legend>
      {rows.map((row, at) => (
        <div class="row">
          {parts.map((part) => (
            <FieldInput
              field={part}
              typed={row[part.name]}
              onChange={(typed) => onChange(rows.with(at, { ...row, [part.name]: typed }))}
            />
          ))}
          <button
            type="button"
            class="quiet"
            aria-label={`Remove row ${at + 1} of ${label}`}
            onClick={() => onChange(rows.toSpliced(at, 1))}
          >
            Remove
          </button>
        </div>
      ))}
      {fault && <p class="bad">{fault}</p>}
      <button
        type="button"
        aria-label={`Add to ${label}`}
        onClick={() => onChange([...rows, draftOf(parts, {})])}
      >
        Add
      </button>
    </fieldset>
  );
}
