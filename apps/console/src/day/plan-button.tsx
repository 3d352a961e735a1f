import { useContext, useState } from 'preact/hooks';
import { itemPath, post } from '../api/client';
import { useAction } from '../api/hooks';
import type { Plan, Settings } from '../api/types';
import { dayHref } from '../route';
import { ServerSettings } from '../session';
import { Dialog } from '../ui/dialog';
import { Failure } from '../ui/load-states';

/** A new run is made as the current plan was, and takes its place. Beside it, it would count the goods twice. */
function startRun(date: string, current: Plan | undefined, { roads }: Settings): Promise<Plan> {
  if (current?.scheduleId)
    return post(`${itemPath('schedules', current.scheduleId)}/runs`, { json: { date } });
  const { costMatrix, travel = roads ? 'osrm' : 'coordinates' } = current?.dispatch ?? {};
  return post('dispatch-runs', {
    json: { date, ...(costMatrix ? { costMatrix } : { travel: { from: travel } }) },
  });
}

export function PlanButton({
  date,
  current,
  onStarted,
}: {
  date: string;
  current?: Plan;
  onStarted: () => void;
}) {
  const settings = useContext(ServerSettings);
  const [isAsking, setAsking] = useState(false);
  const start = useAction(async () => {
    await startRun(date, current, settings);
    setAsking(false);
    onStarted();
    location.hash = dayHref(date, '', { schedule: current?.scheduleId ?? undefined });
  });
  const button = (
    <button class="primary" aria-busy={start.busy} onClick={() => start.run()}>
      Plan the day
    </button>
  );
  if (!current)
    return (
      <>
        {button}
        <Failure error={start.error} />
      </>
    );
  return (
    <>
      <button onClick={() => setAsking(true)}>Plan again</button>
      {isAsking && (
        <Dialog title="Plan the whole day again?" onClose={() => setAsking(false)}>
          <div class="stack">
            <p>
              The new plan starts from nothing, as if no truck had left. It knows of added and cancelled
              orders and of breakdowns, but not of delays or of your own sequences. You can undo it.
            </p>
            <Failure error={start.error} />
            <div class="actions">
              {button}
              <button onClick={() => setAsking(false)}>Cancel</button>
            </div>
          </div>
        </Dialog>
      )}
    </>
  );
}
