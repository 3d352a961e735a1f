import { useRef, useState } from 'preact/hooks';
import { useAction, useLoad } from '../api/hooks';
import { FormFailure } from '../forms/form-fields';
import { Warnings } from '../plan/warnings';
import { cellOf, sheetOf } from '../solve/faults';
import { Select } from '../ui/fields';
import { count, day } from '../ui/format';
import { Failure } from '../ui/load-states';
import { ColumnTable, lettersOf } from './column-table';
import { isOfDay, type List, LISTS } from './lists';
import type { Source } from './sources';
import { store, tryUpload, type Upload } from './upload';

const SETTINGS: [name: string, label: string, options: Record<string, string>][] = [
  ['decimal', 'Decimal mark', { '': 'Detect', point: 'Point: 1.5', comma: 'Comma: 1,5' }],
  ['dateOrder', 'Dates', { '': 'Detect', 'day-first': 'Day first', 'month-first': 'Month first' }],
  [
    'encoding',
    'Letters',
    {
      '': 'Detect',
      'utf-8': 'Unicode',
      'windows-1252': 'Western',
      'windows-1250': 'Central European',
      'windows-1251': 'Cyrillic',
      gbk: 'Chinese',
    },
  ],
];

interface Props {
  source: Source;
  date: string;
  /** With no `summary`, the table was skipped. */
  onDone: (summary?: string, warnings?: string[]) => void;
}

export function Preview({ source, date, onDone }: Props) {
  const [choices, setChoices] = useState<Omit<Upload, 'file' | 'date'>>({
    list: source.list,
    columns: {},
    settings: {},
    replaces: false,
  });
  const upload = { ...source, ...choices, date };
  const { list, columns, settings, replaces } = choices;
  const change = (changed: Partial<Upload>) => setChoices({ ...choices, ...changed });
  const trial = useLoad(
    (signal) => tryUpload(upload, signal),
    [choices, date, source.file.lastModified, source.file.size],
  );
  // The last trial stays while the next runs, so that the list that was just used keeps the focus.
  const last = useRef(trial.data);
  const {
    reading,
    faults = [],
    body,
  } = (last.current = trial.error ? undefined : (trial.data ?? last.current)) ?? {};
  const table = reading?.tables.at(0);
  const rows = count(
    (body?.items ?? body?.crews)?.length ?? 0,
    list === 'stock' ? 'stock line' : list.slice(0, -1),
  );
  const ready = trial.data?.faults.length === 0 ? trial.data : undefined;
  const save = useAction(async () => {
    if (ready) onDone(`${rows}${isOfDay(list) ? ` for ${day(date)}` : ''}`, await store(upload, ready));
  });
  const elsewhere = faults.filter(
    ({ column }) => !table?.fields.some((field) => lettersOf(field) === column),
  );
  const title = sheetOf({ file: source.file.name, sheet: source.sheet });

  return (
    <section class="card preview" aria-label={`Preview of ${title}`}>
      <div class="toolbar">
        <h2>{title}</h2>
        {table && <span class="hint">{count(table.rows, 'row')}</span>}
        {table?.mapping && <span class="badge complete">Read as you set it last time</span>}
      </div>
      <div class="toolbar filters">
        <Select
          label="It holds"
          options={Object.entries(LISTS)}
          value={list}
          onChange={(chosen) => change({ list: chosen as List, columns: {} })}
        />
        {isOfDay(list) && (
          <Select
            label={`${LISTS[list]} that the day has`}
            options={[
              ['', 'Keep, and add these'],
              ['replace', 'Replace with these'],
            ]}
            value={replaces ? 'replace' : ''}
            onChange={(chosen) => change({ replaces: chosen !== '' })}
          />
        )}
        {SETTINGS.map(([name, label, options]) => (
          <Select
            label={label}
            options={Object.entries(options)}
            value={settings[name]}
            onChange={(value) => change({ settings: { ...settings, [name]: value } })}
          />
        ))}
      </div>
      <Failure error={trial.error} retry={trial.reload} />
      <FormFailure fields={[]} error={save.error} />
      {faults.length > 0 && (
        <div class="notice bad" role="alert">
          <b>
            {count(faults.length, 'fault')}. Say below what each column is, or mend the file and drop it here
            again.
          </b>
          {elsewhere.map((fault) => (
            <p>
              <b>{cellOf(fault)}</b> {fault.detail}
            </p>
          ))}
        </div>
      )}
      <Warnings warnings={reading?.warnings ?? []} />
      {table && (
        <ColumnTable
          table={table}
          faults={faults}
          columns={columns}
          onChange={(chosen) => change({ columns: chosen })}
        />
      )}
      <div class="toolbar confirm">
        <button class="primary" aria-disabled={!ready} aria-busy={save.busy} onClick={() => save.run()}>
          {!ready ? 'Import' : list === 'crews' ? `Staff the plan with ${rows}` : `Import ${rows}`}
        </button>
        <button onClick={() => onDone()}>Skip</button>
        {Object.keys(columns).length > 0 && (
          <span class="hint">Your choices are remembered for files with these headings.</span>
        )}
      </div>
    </section>
  );
}
