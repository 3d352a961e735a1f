export type Option = [value: string, text: string];

export const allOr = (ids: string[], textOf = (id: string) => id): Option[] => [
  ['', 'All'],
  ...[...new Set(ids)].map((id): Option => [id, textOf(id)]),
];

interface SelectProps {
  label: string;
  options: Option[];
  value: string | undefined;
  onChange: (value: string) => void;
}

export function Select({ label, options, value = '', onChange }: SelectProps) {
  return (
    <label class="field">
      {label}
      <select value={value} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export function SearchBox(props: { label: string; value: string; onInput: (typed: string) => void }) {
  return (
    <input
      type="search"
      aria-label={props.label}
      placeholder={props.label}
      value={props.value}
      onInput={({ currentTarget }) => props.onInput(currentTarget.value)}
    />
  );
}
