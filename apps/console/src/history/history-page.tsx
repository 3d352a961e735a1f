import { get } from '../api/client';
import { useLoad } from '../api/hooks';
import { isUnfinished } from '../api/plans';
import type { Page, Plan } from '../api/types';
import { href, planHref, type Query } from '../route';
import { amount, dateTime, day, fixed, titleOf } from '../ui/format';
import { PlanState } from '../ui/indicators';
import { Await, Empty } from '../ui/load-states';
import { PageTitle } from '../ui/navigation';
import { CostChart } from './cost-chart';
import { Filters, filtersIn } from './filters';

const PAGE_PLANS = '50';

async function loadPlans(filters: Query, cursor: string | undefined, signal: AbortSignal) {
  const pageOf = (only?: Query) =>
    get<Page<Plan>>('plans', { query: { ...filters, ...only, cursor, limit: PAGE_PLANS }, signal });
  const [page, current] = await Promise.all([pageOf(), pageOf({ current: 'true' })]);
  return { ...page, current: new Set(current.items.map(({ id }) => id)) };
}

export function HistoryPage({ query }: { query: Query }) {
  const filters = filtersIn(query);
  const plans = useLoad(
    (signal) => loadPlans(filters, query.cursor, signal),
    [filters, query.cursor],
    ({ items }) => (items.some(isUnfinished) ? 1000 : 15_000),
  );

  return (
    <>
      <PageTitle>Plans</PageTitle>
      <CostChart filters={filters} />
      <section class="card history">
        <Filters filters={filters} />
        <Await load={plans}>
          {({ items, current, nextCursor }) => (
            <>
              {items.length > 0 ? <Plans plans={items} current={current} /> : <NoPlans query={query} />}
              {(nextCursor ?? query.cursor) && (
                <div class="toolbar pager">
                  {query.cursor && <a href={href('plans', filters)}>Newest plans</a>}
                  {nextCursor && <a href={href('plans', { ...filters, cursor: nextCursor })}>Older plans</a>}
                </div>
              )}
            </>
          )}
        </Await>
      </section>
    </>
  );
}

function NoPlans({ query }: { query: Query }) {
  if (Object.keys(query).length > 0)
    return <Empty title="No plan matches these filters">Ids and labels must match exactly.</Empty>;
  return (
    <Empty title="No plans yet">
      <a href={href('')}>Plan a day</a>, <a href={href('solve')}>solve a spreadsheet</a>, or submit a problem
      to the <a href="docs">API</a>.
    </Empty>
  );
}

function originOf({ kind, parentId, scheduleId, dispatch }: Plan): string {
  if (parentId) return 'Replan';
  if (kind === 'assignment') return 'Crew plan';
  if (scheduleId) return `Schedule “${scheduleId}”`;
  return dispatch ? 'Dispatch run' : 'Submitted';
}

function Plans({ plans, current }: { plans: Plan[]; current: Set<string> }) {
  return (
    <div class="scroll">
      <table class="linked" aria-label="Plans">
        <thead>
          <tr>
            <th>Plan</th>
            <th>For</th>
            <th>Outcome</th>
            <th class="number">Cost</th>
            <th class="number wide">Served</th>
            <th class="number">Unmet</th>
            <th class="wide">Source</th>
            <th class="wide">Made</th>
          </tr>
        </thead>
        <tbody>
          {plans.map((plan) => (
            <tr key={plan.id}>
              <td>
                <a href={planHref(plan.id)}>{titleOf(plan)}</a>
              </td>
              <td class="nowrap">
                {plan.date ? day(plan.date) : '–'} {current.has(plan.id) && <span class="tag">current</span>}
              </td>
              <td>
                <PlanState plan={plan} />
              </td>
              <td class="number">{plan.result ? fixed(plan.result.totalCost, 2) : '–'}</td>
              <td class="number wide">{plan.result ? amount(plan.result.served) : '–'}</td>
              <td class="number">
                {plan.result?.unmet ? <b class="short">{amount(plan.result.unmet)}</b> : '–'}
              </td>
              <td class="wide hint">{originOf(plan)}</td>
              <td class="wide hint nowrap">{dateTime(plan.createdAt)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
