import { useErrorBoundary, useState } from 'preact/hooks';
import { get } from './api/client';
import { useLoad } from './api/hooks';
import type { Caller } from './api/types';
import { HistoryPage } from './history/history-page';
import { PlanPage } from './plan/plan-page';
import { href, type Route, useRoute } from './route';
import { SchedulesPage } from './schedules/schedules-page';
import { CanWrite, signOut, useSession } from './session';
import { SignIn } from './sign-in';
import { DropTarget } from './solve/drop-target';
import { SolvePage } from './solve/solve-page';
import { Await, Empty, Failure } from './ui/load-states';
import { NavLinks } from './ui/navigation';

export function App() {
  const { key, refusal } = useSession();
  return key === null ? <SignIn refusal={refusal} /> : <Console key={key} />;
}

const SECTIONS = { '': 'Plans', schedules: 'Schedules', solve: 'Solve a spreadsheet' };

function Console() {
  const route = useRoute();
  const me = useLoad((signal) => get<Caller>('me', { signal }), []);
  const [files, setFiles] = useState<File[]>([]);
  const [section, id] = route.path.split('/');

  return (
    <>
      <header class="top">
        <a class="brand" href={href('')}>
          Haulplan
        </a>
        <NavLinks label="Sections" links={SECTIONS} current={section === 'plans' ? '' : section} to={href} />
        <span class="hint">{me.data && `${me.data.name} · ${me.data.role}`}</span>
        <button class="quiet" onClick={() => signOut()}>
          Sign out
        </button>
      </header>
      <main>
        <Await load={me}>
          {({ role }) => (
            <CanWrite.Provider value={role !== 'read'}>
              <Page key={`${section}/${id}`} route={route} files={files} onFiles={setFiles} />
            </CanWrite.Provider>
          )}
        </Await>
      </main>
      <DropTarget
        onFiles={(dropped) => {
          setFiles(dropped);
          location.hash = href('solve');
        }}
      />
    </>
  );
}

function Page({ route, files, onFiles }: { route: Route; files: File[]; onFiles: (files: File[]) => void }) {
  const [crash, recover] = useErrorBoundary() as [Error | undefined, () => void];
  if (crash) return <Failure error={crash} retry={recover} />;

  const { path, query } = route;
  const plan = /^plans\/([\w-]+)\/?([\w-]*)$/.exec(path);
  if (plan) return <PlanPage id={plan[1]} tab={plan[2]} query={query} />;
  if (path === '') return <HistoryPage query={query} />;
  if (path === 'schedules') return <SchedulesPage />;
  if (path === 'solve') return <SolvePage files={files} onFiles={onFiles} />;
  return (
    <Empty title="There is no such page">
      <a href={href('')}>Go to the plans</a>
    </Empty>
  );
}
