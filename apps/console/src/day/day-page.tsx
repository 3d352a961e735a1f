import type { ComponentChildren } from 'preact';
import { useContext, useEffect } from 'preact/hooks';
import { useLoad } from '../api/hooks';
import type { Plan } from '../api/types';
import { WithBoard } from '../board/with-board';
import { loadNetwork } from '../network/network';
import { Downloads } from '../plan/downloads';
import { Progress } from '../plan/progress';
import { Warnings } from '../plan/warnings';
import { dayHref, planHref, type Query } from '../route';
import { CanWrite } from '../session';
import { TimedSheets } from '../sheets/timed-sheets';
import { titleOf } from '../ui/format';
import { Await, Failure } from '../ui/load-states';
import { NavLinks } from '../ui/navigation';
import { type DayPlans, loadLists, loadPlans } from './day';
import { DayBoard } from './day-board';
import { DayFigures } from './day-figures';
import { DayHeading } from './day-heading';
import { Lacking, Welcome } from './first-steps';
import { type ListProps, Orders, StockList, Trucks } from './lists';
import { PlanButton } from './plan-button';
import { authorOf, Versions } from './versions';

const SEARCHING_MS = 400;
const QUIET_MS = 5000;

interface Props {
  date: string;
  tab: string;
  query: Query;
  onFiles: (files: File[]) => void;
}

export function DayPage({ date, tab, query, onFiles }: Props) {
  const canWrite = useContext(CanWrite);
  const plans = useLoad(
    (signal) => loadPlans(date, signal),
    [date],
    ({ running }) => (running ? SEARCHING_MS : QUIET_MS),
  );
  const { current = [], running } = plans.data ?? {};
  const plan = current.find(({ scheduleId }) => scheduleId === (query.schedule ?? null)) ?? current.at(0);
  const stored = useLoad(
    async (signal) => {
      const [lists, network] = await Promise.all([loadLists(date, signal), loadNetwork(signal)]);
      return { lists, network, listedFor: plan?.id };
    },
    [date],
  );
  // A change of plan may have changed the date's orders and outages too.
  useEffect(() => {
    if (plan) stored.reload();
  }, [plan?.id]);

  const data = plans.data && stored.data && { ...stored.data, plans: plans.data };
  const isEmpty =
    !plan &&
    data !== undefined &&
    Object.values(data.network).every((items: unknown[]) => items.length === 0);
  function onChange(): void {
    plans.reload();
    stored.reload();
  }

  return (
    <>
      <DayHeading date={date}>
        {canWrite && data && !isEmpty && !running && (
          <PlanButton date={date} current={plan} onStarted={plans.reload} />
        )}
        {plan && <Downloads plan={plan} />}
      </DayHeading>
      <Failure error={stored.error} retry={stored.reload} />
      <Await load={{ ...plans, data }}>
        {(day) =>
          isEmpty ? (
            <Welcome onFiles={onFiles} onLoaded={onChange} />
          ) : (
            <Day
              {...day}
              date={date}
              tab={tab}
              query={query}
              plan={plan}
              onChange={onChange}
              onPlansChange={plans.reload}
            />
          )
        }
      </Await>
    </>
  );
}

interface DayProps extends ListProps, Pick<Props, 'tab' | 'query'> {
  plans: DayPlans;
  plan: Plan | undefined;
  listedFor: string | undefined;
  onPlansChange: () => void;
}

type Tabs = Record<string, [title: string, view: ComponentChildren]>;

function tabsOf(props: DayProps): Tabs {
  const { plan, plans, query, network, onPlansChange } = props;
  const staffedBy = plans.crewPlans.at(0)?.id;
  return {
    ...(plan?.kind === 'routing' && {
      board: [
        'Board',
        <WithBoard plan={plan} staffedBy={staffedBy}>
          {(board) => (
            <DayBoard {...props} board={board} versions={plans.versions} onChange={onPlansChange} />
          )}
        </WithBoard>,
      ],
      'run-sheets': [
        'Run sheets',
        <WithBoard plan={plan} staffedBy={staffedBy}>
          {(board) => <TimedSheets board={board} query={query} />}
        </WithBoard>,
      ],
    }),
    orders: ['Orders', <Orders {...props} />],
    stock: ['Stock', <StockList {...props} />],
    trucks: ['Trucks', <Trucks {...props} isPlanned={plan?.kind === 'routing'} />],
    ...(plans.versions.length > 0 && {
      versions: ['Versions', <Versions {...plans} network={network} onChange={onPlansChange} />],
    }),
  };
}

function Day(props: DayProps) {
  const { date, tab, query, plan, plans, lists, network, onPlansChange } = props;
  const { running, failed, current } = plans;
  const tabs = tabsOf(props);
  const shown = Object.hasOwn(tabs, tab) ? tab : Object.keys(tabs)[0];
  return (
    <>
      {running && <Progress key={running.id} plan={running} onChange={onPlansChange} />}
      {failed && (
        <p class="notice bad" role="alert">
          <b>The last attempt to plan this day failed.</b> {failed.error?.message}
        </p>
      )}
      {!plan && !running && <Lacking date={date} network={network} hasOrders={lists.orders.length > 0} />}
      {current
        .filter((other) => other !== plan)
        .map((other) => (
          <p class="notice">
            This date has another current plan, by {authorOf(other)}.{' '}
            <a href={dayHref(date, '', { schedule: other.scheduleId ?? undefined })}>Show it</a>
          </p>
        ))}
      {plan?.kind === 'transportation' && (
        <p class="notice">
          This day is allocated by a table of costs, so it has no timeline.{' '}
          <a href={planHref(plan.id)}>Open “{titleOf(plan)}”</a>
        </p>
      )}
      <DayFigures plan={plan} lists={lists} network={network} />
      {plan && <Warnings warnings={plan.warnings} />}
      <NavLinks
        label="Views of the day"
        links={Object.fromEntries(Object.entries(tabs).map(([name, [title]]) => [name, title]))}
        current={shown}
        to={(name) => dayHref(date, name, { schedule: query.schedule })}
      />
      {tabs[shown][1]}
    </>
  );
}
