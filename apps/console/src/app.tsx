import { useErrorBoundary, useState } from 'preact/hooks';
import { get } from './api/client';
import { useLoad } from './api/hooks';
import type { Caller, Settings } from './api/types';
import { DayPage } from './day/day-page';
import { HistoryPage } from './history/history-page';
import { ImportPage } from './import/import-page';
import { NetworkPage } from './network/network-page';
import { PlanPage } from './plan/plan-page';
import { href, type Route, useRoute } from './route';
import { SchedulesPage } from './schedules/schedules-page';
import { CanWrite, ServerSettings, signOut, useSession } from './session';
import { SignIn } from './sign-in';
import { DropTarget } from './solve/drop-target';
import { SolvePage } from './solve/solve-page';
import { isDate, today } from './ui/clock';
import { Await, Empty, Failure } from './ui/load-states';
import { NavLinks } from './ui/navigation';

export function App() {
  const { key, refusal } = useSession();
  return key === null ? <SignIn refusal={refusal} /> : <Console key={key} />;
}

const SECTIONS = {
  '': 'Day',
  network: 'Network',
  schedules: 'Schedules',
  import: 'Import',
  plans: 'Plans',
  solve: 'Solve a spreadsheet',
};

/** The history used to be the home page, and links to it with filters still lead there. */
function resolved({ path, query }: Route): Route {
  if (path !== '') return { path, query };
  const isHistory = Object.keys(query).some((name) => !['truck', 'order'].includes(name));
  return { path: isHistory ? 'plans' : `days/${today()}`, query };
}

function Console() {
  const route = resolved(useRoute());
  const start = useLoad(
    (signal) => Promise.all([get<Caller>('me', { signal }), get<Settings>('settings', { signal })]),
    [],
  );
  const [files, setFiles] = useState<File[]>([]);
  const [section, id] = route.path.split('/');
  const me = start.data?.[0];
  const verb = section === 'plans' || section === 'solve' ? 'solve' : 'import';

  function take(given: File[]): void {
    if (given.length > 0 && section !== verb) {
      location.hash = href(verb, { date: section === 'days' ? id : undefined });
    }
    setFiles(given);
  }

  return (
    <>
      <header class="top">
        <a class="brand" href={href('')}>
          Haulplan
        </a>
        <NavLinks label="Sections" links={SECTIONS} current={section === 'days' ? '' : section} to={href} />
        <span class="hint">{me && `${me.name} · ${me.role}`}</span>
        <button class="quiet" onClick={() => signOut()}>
          Sign out
        </button>
      </header>
      <main>
        <Await load={start}>
          {([{ role }, settings]) => (
            <CanWrite.Provider value={role !== 'read'}>
              <ServerSettings.Provider value={settings}>
                <Page
                  key={section === 'network' ? section : `${section}/${id}`}
                  route={route}
                  files={files}
                  onFiles={take}
                />
              </ServerSettings.Provider>
            </CanWrite.Provider>
          )}
        </Await>
      </main>
      <DropTarget verb={verb} onFiles={take} />
    </>
  );
}

function Page({ route, files, onFiles }: { route: Route; files: File[]; onFiles: (files: File[]) => void }) {
  const [crash, recover] = useErrorBoundary() as [Error | undefined, () => void];
  if (crash) return <Failure error={crash} retry={recover} />;

  const { path, query } = route;
  const [section, id = '', tab = ''] = path.split('/');
  if (section === 'days' && isDate(id))
    return <DayPage date={id} tab={tab} query={query} onFiles={onFiles} />;
  if (section === 'plans' && /^[\w-]+$/.test(id)) return <PlanPage id={id} tab={tab} query={query} />;
  if (section === 'network') return <NetworkPage tab={id} />;
  if (path === 'plans') return <HistoryPage query={query} />;
  if (path === 'schedules') return <SchedulesPage />;
  if (path === 'import') return <ImportPage query={query} files={files} onFiles={onFiles} />;
  if (path === 'solve') return <SolvePage files={files} onFiles={onFiles} />;
  return (
    <Empty title="There is no such page">
      <a href={href('')}>Go to today</a>
    </Empty>
  );
}
