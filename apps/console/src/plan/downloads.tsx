import { useRef } from 'preact/hooks';
import { download } from '../api/client';
import { useAction } from '../api/hooks';
import type { Plan } from '../api/types';

type Download = [text: string, format: string, path: string];

const csv = (text: string): Download => [text, 'csv', `${text.toLowerCase()}?format=csv`];

function downloadsFor({ kind, result }: Plan): Download[] {
  const lists =
    kind === 'assignment' ? ['Assignments', 'Crews', 'Tasks'] : ['Shipments', 'Trips', 'Depots', 'Customers'];
  const lines = kind === 'routing' ? 'trips' : 'shipments';
  const map: Download[] = kind === 'assignment' ? [] : [['Map', 'geojson', `${lines}?format=geojson`]];
  return [
    ['Whole plan', 'xlsx', 'workbook'],
    ...[...lists, ...(result?.outcome === 'short' ? ['Shortfalls'] : [])].map(csv),
    ...map,
    ['Input', 'json', 'input'],
  ];
}

export function Downloads({ plan }: { plan: Plan }) {
  const menu = useRef<HTMLDetailsElement>(null);
  function close(): void {
    menu.current?.removeAttribute('open');
    menu.current?.querySelector('summary')?.focus();
  }
  const { run, busy, error } = useAction(([text, format, path]: Download) =>
    download(`plans/${plan.id}/${path}`, `${text.toLowerCase()}-${plan.id.slice(-8)}.${format}`).then(close),
  );

  return (
    <details class="menu" ref={menu} onKeyDown={({ key }) => key === 'Escape' && close()}>
      <summary class="button" aria-busy={busy}>
        Download
      </summary>
      <div class="card">
        {downloadsFor(plan).map((each) => (
          <button class="quiet" onClick={() => run(each)}>
            {each[0]} <span class="hint">.{each[1]}</span>
          </button>
        ))}
        {error && (
          <p class="bad" role="alert">
            {error.message}
          </p>
        )}
      </div>
    </details>
  );
}
