import type { ComponentChildren } from 'preact';
import { useLoad } from '../api/hooks';
import type { Plan, PlanResult } from '../api/types';
import type { Board } from '../board/board';
import { BoardView } from '../board/board-view';
import { WithBoard } from '../board/with-board';
import { dayHref, href, type Query } from '../route';
import { TimedSheets } from '../sheets/timed-sheets';
import { TraceTab } from '../trace/trace-tab';
import { amount, cost, count, duration } from '../ui/format';
import { Figure } from '../ui/indicators';
import { Await } from '../ui/load-states';
import { NavLinks } from '../ui/navigation';
import { ComparisonTab } from './comparison';
import { Overview } from './overview';
import { Roster } from './roster';
import { loadRows, type Rows, WORDS } from './rows';
import { RunSheets } from './run-sheets';
import { Shipments } from './shipments';
import { Shortfalls } from './shortfalls';
import { Warnings } from './warnings';

interface Props {
  plan: Plan & { result: PlanResult };
  tab: string;
  query: Query;
}

type Tabs = Record<string, [title: string, view: ComponentChildren]>;

function tabsOf({ plan, query }: Props, rows: Rows): Tabs {
  const own: Tabs =
    rows.kind === 'assignment'
      ? { '': ['Roster', <Roster planId={plan.id} rows={rows} />] }
      : {
          '': ['Overview', <Overview planId={plan.id} rows={rows} customerId={query.customer} />],
          shipments: ['Shipments', <Shipments planId={plan.id} rows={rows} />],
          'run-sheets': ['Run sheets', <RunSheets plan={plan} rows={rows} query={query} />],
        };
  if (plan.kind === 'routing') {
    const withBoard = (view: (board: Board) => ComponentChildren) => (
      <WithBoard plan={plan}>{view}</WithBoard>
    );
    const toDay = plan.date && (
      <a class="button" href={dayHref(plan.date)}>
        Open the day, to change it
      </a>
    );
    own.overview = own[''];
    own[''] = ['Board', withBoard((board) => <BoardView board={board} query={query} actions={toDay} />)];
    own['run-sheets'] = ['Run sheets', withBoard((board) => <TimedSheets board={board} query={query} />)];
  }
  return {
    ...own,
    comparison: ['Compare', <ComparisonTab plan={plan} rows={rows} baseId={query.with} />],
    trace: ['Trace', <TraceTab planId={plan.id} result={plan.result} rows={rows} />],
  };
}

export function SolvedPlan(props: Props) {
  const { plan, tab } = props;
  const load = useLoad((signal) => loadRows(plan, signal), [plan.id]);

  function views(rows: Rows) {
    const tabs = tabsOf(props, rows);
    const current = Object.hasOwn(tabs, tab) ? tab : '';
    return (
      <>
        {plan.result.outcome === 'short' && plan.kind !== 'routing' && (
          <Shortfalls planId={plan.id} rows={rows} />
        )}
        <Warnings warnings={plan.warnings} />
        <NavLinks
          label="Views of the plan"
          links={Object.fromEntries(Object.entries(tabs).map(([name, [title]]) => [name, title]))}
          current={current}
          to={(name) => href(`plans/${plan.id}/${name}`)}
        />
        {tabs[current][1]}
      </>
    );
  }

  return (
    <>
      <Figures plan={plan} rows={load.data} />
      <Await load={load}>{views}</Await>
    </>
  );
}

function Figures({ plan: { kind, result }, rows }: Pick<Props, 'plan'> & { rows?: Rows }) {
  const trips = rows?.kind === 'transportation' ? rows.trips : [];
  return (
    <dl class="card figures">
      <Figure label="Total cost">{cost(result.totalCost)}</Figure>
      <Figure label={WORDS[kind === 'assignment' ? kind : 'transportation'].served}>
        {amount(result.served)} <small>of {amount(result.served + result.unmet)}</small>
      </Figure>
      <Figure label="Unmet">
        <span class={result.unmet > 0 ? 'short' : ''}>{amount(result.unmet)}</span>
      </Figure>
      {trips.length > 0 && (
        <Figure label="Trips">
          {amount(trips.length)}{' '}
          <small>by {count(new Set(trips.map(({ truck }) => truck)).size, 'truck')}</small>
        </Figure>
      )}
      {result.km !== undefined && <Figure label="Kilometres">{amount(Math.round(result.km))}</Figure>}
      <Figure label="Solved in">
        {duration(result.solveMs)}{' '}
        <small>{kind === 'routing' ? `by ${result.method}` : `${result.method} method`}</small>
      </Figure>
    </dl>
  );
}
