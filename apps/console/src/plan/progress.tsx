import { useContext } from 'preact/hooks';
import { post } from '../api/client';
import { useAction } from '../api/hooks';
import type { Plan } from '../api/types';
import { CanWrite } from '../session';
import { count, duration } from '../ui/format';
import { Failure } from '../ui/load-states';

export function Progress({ plan, onChange }: { plan: Plan; onChange: () => void }) {
  const cancel = useAction(() => post(`plans/${plan.id}/cancel`).finally(onChange));
  const isQueued = plan.status === 'queued';
  // The browser's clock may be behind the server's.
  const elapsed = duration(Math.max(0, Date.now() - Date.parse(plan.startedAt ?? plan.createdAt)));
  return (
    <section class="card padded stack">
      <div class="spread">
        <div>
          <h2>{isQueued ? 'Waiting for a worker' : 'Solving'}</h2>
          <p class="hint">
            {isQueued ? `Queued for ${elapsed}` : `${count(plan.progress?.steps ?? 0, 'step')} in ${elapsed}`}
          </p>
        </div>
        {useContext(CanWrite) && (
          <button aria-busy={cancel.busy} onClick={() => cancel.run()}>
            Cancel plan
          </button>
        )}
      </div>
      <div class="meter endless" role="progressbar" aria-label="Solving">
        <span />
      </div>
      <Failure error={cancel.error} />
    </section>
  );
}
