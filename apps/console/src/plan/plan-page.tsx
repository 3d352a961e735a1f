import { get } from '../api/client';
import { useLoad } from '../api/hooks';
import { isUnfinished } from '../api/plans';
import type { Plan, PlanResult } from '../api/types';
import { dayHref, href, planHref, type Query } from '../route';
import { ReadingNote } from '../solve/reading-note';
import { dateTime, day, titleOf } from '../ui/format';
import { PlanState } from '../ui/indicators';
import { Await } from '../ui/load-states';
import { PageTitle } from '../ui/navigation';
import { Downloads } from './downloads';
import { NotCurrent } from './not-current';
import { Progress } from './progress';
import { SolvedPlan } from './solved-plan';

const POLL_MS = 300;

export function PlanPage({ id, tab, query }: { id: string; tab: string; query: Query }) {
  const load = useLoad(
    (signal) => get<Plan>(`plans/${id}`, { signal }),
    [id],
    (plan) => (isUnfinished(plan) ? POLL_MS : undefined),
  );
  return (
    <Await load={load}>
      {(plan) => (
        <>
          <Heading plan={plan} />
          {isUnfinished(plan) && <Progress plan={plan} onChange={load.reload} />}
          {!isUnfinished(plan) && !plan.result && <NoResult plan={plan} />}
          <ReadingNote planId={id} />
          {plan.result && plan.date && plan.kind !== 'assignment' && (
            <NotCurrent plan={plan} date={plan.date} />
          )}
          {hasResult(plan) && <SolvedPlan plan={plan} tab={tab} query={query} />}
        </>
      )}
    </Await>
  );
}

const hasResult = (plan: Plan): plan is Plan & { result: PlanResult } => plan.result !== null;

function Heading({ plan }: { plan: Plan }) {
  const { date, scheduleId, dispatch, parentId, dispatchPlanId, createdAt, createdBy } = plan;
  return (
    <header class="spread plan-heading">
      <div>
        <div class="title">
          <PageTitle>{titleOf(plan)}</PageTitle>
          <span role="status">
            <PlanState plan={plan} />
          </span>
        </div>
        <p class="facts">
          {date && <a href={dayHref(date)}>{day(date, { dateStyle: 'full' })}</a>}
          {parentId && <a href={planHref(parentId)}>Revises an earlier plan</a>}
          {dispatchPlanId && <a href={planHref(dispatchPlanId)}>Staffs a dispatch plan</a>}
          {scheduleId && <a href={href('plans', { scheduleId })}>Schedule “{scheduleId}”</a>}
          {dispatch?.demand === 'standing' && <span>From standing demand</span>}
          {dispatch?.costMatrixVersion && (
            <span>
              Costs “{dispatch.costMatrix}”, version {dispatch.costMatrixVersion}
            </span>
          )}
          <span>
            Made {dateTime(createdAt)} {createdBy && `by ${createdBy}`}
          </span>
        </p>
      </div>
      {plan.result && <Downloads plan={plan} />}
    </header>
  );
}

function NoResult({ plan: { error, status, date } }: { plan: Plan }) {
  return (
    <section class={`notice ${status === 'failed' ? 'bad' : ''}`}>
      <h2>{status === 'failed' ? 'This plan failed' : 'This plan was cancelled'}</h2>
      <p>{error?.message ?? 'It was stopped before it had a result.'}</p>
      {date && (
        <p>
          <a href={href('plans', { from: date, to: date })}>See all the plans for {day(date)}</a>
        </p>
      )}
    </section>
  );
}
