import { useContext, useEffect, useRef, useState } from 'preact/hooks';
import { ApiError } from '../api/client';
import { planHref, type Query } from '../route';
import { CanWrite } from '../session';
import { Select } from '../ui/fields';
import { FilePicker } from '../ui/file-picker';
import { Empty, Failure } from '../ui/load-states';
import { PageTitle } from '../ui/navigation';
import { Faults } from './faults';
import { SampleSheet } from './sample-sheet';
import { upload } from './upload';

const SETTINGS: [name: string, label: string, options: Record<string, string>][] = [
  ['kind', 'Plan', { '': 'Depots to customers', assignment: 'Crews to tasks' }],
  ['objective', 'Aim', { '': 'Lowest cost', maximize: 'Highest value' }],
  ['method', 'Method', { '': 'Fastest', textbook: 'Textbook, step by step' }],
  ['decimal', 'Decimal mark', { '': 'Detect', point: 'Point: 1.5', comma: 'Comma: 1,5' }],
];

interface Attempt {
  files: File[];
  error?: Error;
}

/** `files` are waiting to be solved. The page takes them, so that coming back to it solves nothing twice. */
export function SolvePage({ files, onFiles }: { files: File[]; onFiles: (files: File[]) => void }) {
  const canWrite = useContext(CanWrite);
  const sending = useRef<AbortController>(null);
  const [settings, setSettings] = useState<Query>({});
  const [attempt, setAttempt] = useState<Attempt>();

  useEffect(() => () => sending.current?.abort(), []);
  useEffect(() => {
    if (files.length === 0) return;
    onFiles([]);
    if (!canWrite) return;
    sending.current?.abort();
    const { signal } = (sending.current = new AbortController());
    setAttempt({ files });
    upload(files, settings, signal).then(
      ({ id }) => (location.hash = planHref(id)),
      (error: unknown) => signal.aborted || setAttempt({ files, error: error as Error }),
    );
  }, [files]);

  const title = <PageTitle>Solve a spreadsheet</PageTitle>;
  if (!canWrite) {
    return (
      <>
        {title}
        <Empty title="This key can only read">Sign in with a key that has the write role to solve.</Empty>
      </>
    );
  }

  const { error } = attempt ?? {};
  return (
    <>
      {title}
      {error instanceof ApiError && error.faults.length > 0 ? (
        <Faults faults={error.faults} />
      ) : (
        <Failure error={error} />
      )}
      <section class="card">
        <div class="toolbar filters">
          {SETTINGS.map(([name, label, options]) => (
            <Select
              label={label}
              options={Object.entries(options)}
              value={settings[name]}
              onChange={(value) => setSettings({ ...settings, [name]: value })}
            />
          ))}
          {attempt?.error && <button onClick={() => onFiles([...attempt.files])}>Try these settings</button>}
        </div>
        <div class="drop-zone">
          <h2 aria-live="polite">
            {attempt && !error
              ? `Reading ${attempt.files.map(({ name }) => name).join(', ')}…`
              : 'Drop a spreadsheet anywhere on this page'}
          </h2>
          <p class="hint">An Excel workbook, or one or more CSV or text files.</p>
          <FilePicker onFiles={onFiles} />
        </div>
      </section>
      <SampleSheet forCrews={settings.kind === 'assignment'} onSolve={(file) => onFiles([file])} />
    </>
  );
}
