import { useContext } from 'preact/hooks';
import { get } from '../api/client';
import { useAction, useLoad } from '../api/hooks';
import type { Page, Plan } from '../api/types';
import { loadExample, Templates } from '../import/example';
import type { Network } from '../network/network';
import { dayHref, href } from '../route';
import { CanWrite } from '../session';
import { daysAfter, today } from '../ui/clock';
import { FilePicker } from '../ui/file-picker';
import { day } from '../ui/format';
import { Empty, Failure } from '../ui/load-states';

/** An empty installation. */
export function Welcome({ onFiles, onLoaded }: { onFiles: (files: File[]) => void; onLoaded: () => void }) {
  const example = useAction(async () => {
    // Today's trucks would have left already, and their orders could no longer be moved.
    const date = daysAfter(today(), 1);
    await loadExample(date);
    location.hash = dayHref(date);
    onLoaded();
  });
  if (!useContext(CanWrite)) return <Empty title="Nothing is stored yet">This key can only read.</Empty>;
  return (
    <section class="card welcome">
      <div class="drop-zone">
        <h2>Drop your files, or load the example</h2>
        <p class="hint prose">
          Haulplan needs your depots, customers, trucks and a day’s orders, as Excel or CSV. You see how each
          column is read before anything is stored.
        </p>
        <div class="actions">
          <FilePicker onFiles={onFiles} />
          <button aria-busy={example.busy} onClick={() => example.run()}>
            Load the example
          </button>
        </div>
      </div>
      <Failure error={example.error} />
      <Templates />
    </section>
  );
}

/** What a day still needs before it can be planned. */
export function Lacking({
  date,
  network,
  hasOrders,
}: {
  date: string;
  network: Network;
  hasOrders: boolean;
}) {
  const later = useLoad(
    (signal) => get<Page<Plan>>('plans', { query: { from: date, current: 'true', limit: '1' }, signal }),
    [date],
  );
  const other = later.data?.items.at(0)?.date;
  const lacking = (['depots', 'customers', 'trucks'] as const).filter((name) => network[name].length === 0);
  const lists = [...lacking, ...(hasOrders ? [] : ['orders'])];
  const canWrite = useContext(CanWrite);
  if (lists.length === 0) return null;
  return (
    <div class="notice spread lacking">
      <p>
        This day has no {new Intl.ListFormat('en', { type: 'disjunction' }).format(lists)} yet.{' '}
        {other && other !== date && <a href={dayHref(other)}>Open the plan for {day(other)}</a>}
      </p>
      {canWrite && (
        <a class="button" href={href('import', { date })}>
          Import files
        </a>
      )}
    </div>
  );
}
