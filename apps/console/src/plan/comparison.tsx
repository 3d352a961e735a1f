import { get, getWhole } from '../api/client';
import { useLoad } from '../api/hooks';
import type { Comparison, LaneChange, Page, Plan } from '../api/types';
import { changeQuery, planHref } from '../route';
import { Select } from '../ui/fields';
import { amount, cost, dateTime, day, fullNameOf, titleOf } from '../ui/format';
import { Figure } from '../ui/indicators';
import { Await, Empty } from '../ui/load-states';
import { Table } from '../ui/table';
import { placeIn, type Rows, WORDS } from './rows';

const RECENT_PLANS = '200';

/** The recent plans of this kind, and the one that is asked for, however old it is. */
async function loadOthers(plan: Plan, wanted: string | null, signal: AbortSignal): Promise<Plan[]> {
  const query = { kind: plan.kind, status: 'succeeded', limit: RECENT_PLANS };
  const { items } = await get<Page<Plan>>('plans', { query, signal });
  if (wanted && !items.some(({ id }) => id === wanted))
    items.push(await get(`plans/${encodeURIComponent(wanted)}`, { signal }));
  return items.filter(({ id }) => id !== plan.id);
}

function likeliestBase(plan: Plan, others: Plan[]): string {
  const earlier = others.filter(({ createdAt }) => createdAt < plan.createdAt);
  const sibling = earlier.find((other) => other.scheduleId === plan.scheduleId && !other.parentId);
  return plan.parentId ?? (sibling ?? earlier.at(0) ?? others[others.length - 1]).id;
}

const describe = (plan: Plan) =>
  [
    plan.date ? day(plan.date) : dateTime(plan.createdAt),
    titleOf(plan),
    cost(plan.result?.totalCost ?? 0),
  ].join(' · ');

export function ComparisonTab({ plan, rows, baseId }: { plan: Plan; rows: Rows; baseId?: string }) {
  const load = useLoad((signal) => loadOthers(plan, baseId ?? plan.parentId, signal), [plan.id]);

  function compare(others: Plan[]) {
    if (others.length === 0) return <Empty title="There is no other plan of this kind to compare with" />;
    const base = baseId ?? likeliestBase(plan, others);
    return (
      <>
        <div class="toolbar filters">
          <Select
            label="Compare with"
            options={others.map((other) => [other.id, describe(other)])}
            value={base}
            onChange={(id) => changeQuery({ with: id })}
          />
          <a class="button quiet" href={planHref(base)}>
            Open that plan
          </a>
        </div>
        <Differences path={`plans/${plan.id}/comparison/${encodeURIComponent(base)}`} rows={rows} />
      </>
    );
  }
  return <Await load={load}>{compare}</Await>;
}

function Differences({ path, rows }: { path: string; rows: Rows }) {
  const load = useLoad((signal) => getWhole<Page<LaneChange> & Comparison>(path, { signal }), [path]);
  const { source, target, served, link } = WORDS[rows.kind];
  return (
    <Await load={load}>
      {({ items, costDifference, servedDifference, added, dropped, changed, unchanged }) => (
        <>
          <dl class="card figures" aria-label="Differences">
            <Figure label="Cost, against that plan">{cost(costDifference, true)}</Figure>
            <Figure label={served}>{amount(servedDifference, true)}</Figure>
            {Object.entries({ Added: added, Dropped: dropped, Changed: changed, Unchanged: unchanged }).map(
              ([change, links]) => (
                <Figure label={`${change} ${link}s`}>{amount(links)}</Figure>
              ),
            )}
          </dl>
          {items.length === 0 ? (
            <Empty title="The two plans are the same" />
          ) : (
            <Table
              noun="change"
              rows={items}
              columns={[
                {
                  heading: source,
                  value: ({ depot, crew }) => fullNameOf(placeIn(rows.sources, depot ?? crew ?? '')),
                },
                {
                  heading: target,
                  value: ({ customer, task }) => fullNameOf(placeIn(rows.targets, customer ?? task ?? '')),
                },
                {
                  heading: 'Change',
                  value: ({ change }) => change,
                  cell: ({ change }) => <span class={`tag ${change}`}>{change}</span>,
                },
                { heading: 'That plan', number: 'amount', value: ({ before }) => before?.quantity ?? null },
                { heading: 'This plan', number: 'amount', value: ({ after }) => after?.quantity ?? null },
                { heading: 'Cost', number: 'cost', signed: true, value: (lane) => lane.costDifference },
              ]}
            />
          )}
        </>
      )}
    </Await>
  );
}
