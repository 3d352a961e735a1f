import { useState } from 'preact/hooks';
import { changeQuery, href, type Query } from '../route';
import { type Option, Select } from '../ui/fields';
import { STATES } from '../ui/indicators';

const EXACT = { label: 'Label', scheduleId: 'Schedule', depot: 'Depot', customer: 'Customer', crew: 'Crew' };
const MORE = ['current', ...Object.keys(EXACT)];
const NAMES = ['from', 'to', 'status', 'outcome', 'kind', ...MORE];

const KINDS: Option[] = [
  ['', 'Any'],
  ['transportation', 'Dispatch'],
  ['routing', 'Routes'],
  ['assignment', 'Crews'],
];
const CURRENT: Option[] = [
  ['', 'Any'],
  ['true', 'Yes'],
  ['false', 'No'],
];

/** The address holds the filters under the API's own names. */
export const filtersIn = (query: Query): Query =>
  Object.fromEntries(Object.entries(query).filter(([name]) => NAMES.includes(name)));

const change = (changes: Query) => changeQuery({ ...changes, cursor: undefined });

function changeState(state: string): void {
  const isOutcome = state === 'complete' || state === 'short';
  change({ outcome: isOutcome ? state : undefined, status: isOutcome ? undefined : state });
}

export function Filters({ filters }: { filters: Query }) {
  const usesMore = MORE.some((name) => name in filters);
  const [opened, setOpened] = useState(usesMore);
  // The fields keep their own text, so that a refresh of the list cannot undo what is being typed.
  const field = (name: string, label: string, type: 'date' | 'text') => (
    <label class="field" key={name}>
      {label}
      <input
        {...(type === 'date' ? { type, min: '1000-01-01', max: '9999-12-31' } : { type })}
        ref={(input) => {
          if (input && input !== document.activeElement) input.value = filters[name] ?? '';
        }}
        onChange={({ currentTarget: { validity, value } }) =>
          validity.valid && change({ [name]: value.trim() })
        }
      />
    </label>
  );

  return (
    <div class="toolbar filters" role="search" aria-label="Filters">
      {field('from', 'From', 'date')}
      {field('to', 'To', 'date')}
      <Select
        label="Outcome"
        options={[['', 'Any'], ...Object.entries(STATES)]}
        value={filters.outcome ?? filters.status}
        onChange={changeState}
      />
      <Select label="Kind" options={KINDS} value={filters.kind} onChange={(kind) => change({ kind })} />

      {!usesMore && (
        <button class="quiet" aria-expanded={opened} onClick={() => setOpened(!opened)}>
          {opened ? 'Fewer filters' : 'More filters'}
        </button>
      )}
      {Object.keys(filters).length > 0 && (
        <a class="button quiet" href={href('plans')}>
          Clear filters
        </a>
      )}
      {(opened || usesMore) && (
        <div class="more">
          {Object.entries(EXACT).map(([name, label]) => field(name, label, 'text'))}
          <Select
            label="Current"
            options={CURRENT}
            value={filters.current}
            onChange={(current) => change({ current })}
          />
        </div>
      )}
    </div>
  );
}
