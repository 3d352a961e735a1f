import { useContext, useEffect, useState } from 'preact/hooks';
import { useAction } from '../api/hooks';
import { Warnings } from '../plan/warnings';
import { changeQuery, dayHref, type Query } from '../route';
import { CanWrite } from '../session';
import { isDate, today } from '../ui/clock';
import { FilePicker } from '../ui/file-picker';
import { count } from '../ui/format';
import { Empty, Failure } from '../ui/load-states';
import { PageTitle } from '../ui/navigation';
import { Templates } from './example';
import { isList } from './lists';
import { Preview } from './preview';
import { type Source, sourcesIn } from './sources';

interface Props {
  query: Query;
  /** They are waiting to be imported. The page takes them. */
  files: File[];
  onFiles: (files: File[]) => void;
}

export function ImportPage({ query, files, onFiles }: Props) {
  const canWrite = useContext(CanWrite);
  const date = query.date !== undefined && isDate(query.date) ? query.date : today();
  const asked = isList(query.list) ? query.list : undefined;
  const [waiting, setWaiting] = useState<Source[]>([]);
  const [done, setDone] = useState<{ summary: string; warnings: string[] }[]>([]);
  const open = useAction(async (given: File[]) => {
    const sources = await sourcesIn(given, date, asked);
    // A mended file takes the place of its earlier self, and keeps what the user said of its columns.
    setWaiting((earlier) => [
      ...sources,
      ...earlier.filter(({ file }) => given.every(({ name }) => name !== file.name)),
    ]);
  });
  useEffect(() => {
    if (files.length === 0) return;
    onFiles([]);
    if (canWrite) open.run(files);
  }, [files]);

  function next(summary?: string, warnings: string[] = []): void {
    if (summary) setDone([...done, { summary, warnings }]);
    setWaiting(waiting.slice(1));
    document.querySelector('h1')?.focus();
  }

  const title = <PageTitle>{asked === 'crews' ? 'Assign crews' : 'Import'}</PageTitle>;
  if (!canWrite)
    return (
      <>
        {title}
        <Empty title="This key can only read">Sign in with a key that has the write role to import.</Empty>
      </>
    );

  const source = waiting.at(0);
  return (
    <>
      <header class="spread">
        {title}
        <label class="check">
          For
          <input
            type="date"
            aria-label="For the date"
            defaultValue={date}
            onChange={({ currentTarget }) =>
              isDate(currentTarget.value) && changeQuery({ date: currentTarget.value })
            }
          />
        </label>
      </header>
      {done.length > 0 && (
        <div class="notice spread" role="status">
          <p>
            Imported {done.map(({ summary }) => summary).join(', ')}.{' '}
            {source && `${count(waiting.length, 'table')} to go.`}
          </p>
          {!source && (
            <a class="button primary" href={dayHref(date)}>
              Go to the day
            </a>
          )}
        </div>
      )}
      <Warnings warnings={done.flatMap(({ warnings }) => warnings)} />
      <Failure error={open.error} />
      {source ? (
        <Preview
          key={`${source.file.name} ${source.sheet ?? ''}`}
          source={source}
          date={date}
          onDone={next}
        />
      ) : (
        <section class="card welcome">
          <div class="drop-zone">
            <h2 aria-live="polite">
              {open.busy ? 'Reading…' : `Drop your ${asked ?? 'files'} anywhere on this page`}
            </h2>
            <p class="hint prose">
              {asked === 'crews'
                ? 'A row for each crew. With columns for skills, hours or homes, each truck gets a crew that suits it.'
                : 'Depots, customers, trucks, stock, orders or crews, as Excel or CSV. Nothing is stored until you have seen how it is read.'}
            </p>
            <FilePicker onFiles={onFiles} />
          </div>
          <Templates />
        </section>
      )}
    </>
  );
}
