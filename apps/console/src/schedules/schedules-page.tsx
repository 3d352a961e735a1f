import { useContext, useState } from 'preact/hooks';
import { list, post } from '../api/client';
import { useAction, useLoad } from '../api/hooks';
import type { Plan, Schedule } from '../api/types';
import { href, planHref } from '../route';
import { CanWrite } from '../session';
import { SearchBox } from '../ui/fields';
import { cost, dateTime, day } from '../ui/format';
import { PlanState } from '../ui/indicators';
import { Await, Empty, Failure } from '../ui/load-states';
import { PageTitle } from '../ui/navigation';
import { searcher } from '../ui/search';
import { ScheduleEditor } from './schedule-editor';
import { inWords } from './weekly';

export function SchedulesPage() {
  const schedules = useLoad(
    (signal) => list<Schedule>('schedules', { signal }),
    [],
    () => 15_000,
  );
  const [typed, setTyped] = useState('');
  const [editing, setEditing] = useState<{ schedule?: Schedule }>();
  const items = schedules.data ?? [];
  const found = searcher(items, ({ id, label }) => `${id} ${label ?? ''}`)(typed);
  return (
    <>
      <header class="spread">
        <PageTitle>Schedules</PageTitle>
        <div class="actions">
          {items.length > 1 && <SearchBox label="Search schedules" value={typed} onInput={setTyped} />}
          {useContext(CanWrite) && (
            <button class="primary" onClick={() => setEditing({})}>
              Add schedule
            </button>
          )}
        </div>
      </header>
      <Await load={schedules}>
        {() =>
          found.length > 0 ? (
            found.map((schedule) => (
              <ScheduleCard
                key={schedule.id}
                schedule={schedule}
                onChange={schedules.reload}
                onEdit={() => setEditing({ schedule })}
              />
            ))
          ) : (
            <Empty title={typed ? `No schedule matches “${typed}”` : 'No schedules yet'}>
              A schedule plans each day by itself, at a time that you set.
            </Empty>
          )
        }
      </Await>
      {editing && (
        <ScheduleEditor
          {...editing}
          taken={items.map(({ id }) => id)}
          onSaved={schedules.reload}
          onClose={() => setEditing(undefined)}
        />
      )}
    </>
  );
}

function ScheduleCard({
  schedule,
  onChange,
  onEdit,
}: {
  schedule: Schedule;
  onChange: () => void;
  onEdit: () => void;
}) {
  const { id, label, cron, timeZone, costMatrix, paused, nextFirings, lastPlan } = schedule;
  const path = `schedules/${encodeURIComponent(id)}`;
  const toggle = useAction(() => post(`${path}/${paused ? 'resume' : 'pause'}`).then(onChange));
  const start = useAction(async () => (location.hash = planHref((await post<Plan>(`${path}/runs`)).id)));
  const canWrite = useContext(CanWrite);

  return (
    <section class="card padded schedule" aria-label={id}>
      <div class="spread">
        <div>
          <h2>
            {id} {paused && <span class="badge">Paused</span>}
          </h2>
          <p class="facts">
            {label && <span>{label}</span>}
            <span>
              {inWords(cron) ?? <code>{cron}</code>} in {timeZone}
            </span>
            <span>{costMatrix === null ? 'Routes' : `Costs “${costMatrix}”`}</span>
          </p>
        </div>
        <div class="actions">
          <a class="button" href={href('plans', { scheduleId: id })}>
            Its plans
          </a>
          {canWrite && <button onClick={onEdit}>Edit</button>}
          {canWrite && <button onClick={() => toggle.run()}>{paused ? 'Resume' : 'Pause'}</button>}
          {canWrite && (
            <button aria-busy={start.busy} onClick={() => start.run()}>
              Run now
            </button>
          )}
        </div>
      </div>
      <Failure error={toggle.error ?? start.error} />
      <div class="columns">
        <div>
          <h3>Next runs</h3>
          {nextFirings.slice(0, 3).map(({ at, date }) => (
            <p key={at}>
              {dateTime(at, timeZone)} {schedule.daysAhead > 0 && <span class="hint">for {day(date)}</span>}
            </p>
          ))}
          {nextFirings.length === 0 && <p class="hint">{paused ? 'None while it is paused.' : 'None.'}</p>}
        </div>
        <div>
          <h3>Last run</h3>
          {lastPlan ? (
            <LastRun plan={lastPlan} timeZone={timeZone} />
          ) : (
            <p class="hint">It has not run yet.</p>
          )}
        </div>
      </div>
    </section>
  );
}

function LastRun({ plan, timeZone }: { plan: Plan; timeZone: string }) {
  return (
    <>
      <p>
        <a href={planHref(plan.id)}>{dateTime(plan.createdAt, timeZone)}</a> <PlanState plan={plan} />
      </p>
      {plan.result && plan.date && (
        <p class="hint">
          Planned {day(plan.date)} at a cost of {cost(plan.result.totalCost)}
        </p>
      )}
      {plan.error && <p class="bad">{plan.error.message}</p>}
    </>
  );
}
