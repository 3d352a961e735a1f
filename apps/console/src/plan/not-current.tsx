import { useContext } from 'preact/hooks';
import { list, post } from '../api/client';
import { useAction, useLoad } from '../api/hooks';
import type { Plan } from '../api/types';
import { planHref } from '../route';
import { CanWrite } from '../session';
import { day } from '../ui/format';
import { Failure } from '../ui/load-states';

/** Warns that another plan counts for this date, so that nobody sends trucks out on a what-if. */
export function NotCurrent({ plan: { id, scheduleId }, date }: { plan: Plan; date: string }) {
  const query = { from: date, to: date, current: 'true' };
  const load = useLoad(
    (signal) => list<Plan>('plans', { query, signal }),
    [date],
    () => 15_000,
  );
  const adopt = useAction(() => post(`plans/${id}/adopt`).then(load.reload));
  const canWrite = useContext(CanWrite);
  if (!load.data || load.data.some((current) => current.id === id)) return null;

  const current = load.data.find((other) => other.scheduleId === scheduleId);
  return (
    <>
      <section class="notice spread not-current">
        <p>
          This is not the current plan for {day(date)}.{' '}
          {current && <a href={planHref(current.id)}>Open the current plan</a>}
        </p>
        {canWrite && <button onClick={() => adopt.run()}>Make it current</button>}
      </section>
      <Failure error={adopt.error} />
    </>
  );
}
