import { useContext } from 'preact/hooks';
import { post } from '../api/client';
import { useAction } from '../api/hooks';
import type { Plan } from '../api/types';
import { CanWrite } from '../session';
import { amount, count, duration, money } from '../ui/format';
import { Failure } from '../ui/load-states';
import { CostTrail } from './cost-trail';

export function Progress({ plan, onChange }: { plan: Plan; onChange: () => void }) {
  const cancel = useAction(() => post(`plans/${plan.id}/cancel`).finally(onChange));
  const finish = useAction(() => post(`plans/${plan.id}/finish`).finally(onChange));
  const { cost, unmet = 0 } = plan.progress ?? {};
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
          <div class="actions">
            {cost !== undefined && (
              <button class="primary" aria-busy={finish.busy} onClick={() => finish.run()}>
                Use this plan
              </button>
            )}
            <button aria-busy={cancel.busy} onClick={() => cancel.run()}>
              Cancel plan
            </button>
          </div>
        )}
      </div>
      {cost !== undefined && (
        <div class="best-so-far">
          <dl>
            <dt>Best cost so far</dt>
            <dd>{money(cost)}</dd>
            {unmet > 0 && <dd class="hint">{amount(unmet)} not served yet</dd>}
          </dl>
          <CostTrail cost={cost} />
        </div>
      )}
      <div class="meter endless" role="progressbar" aria-label="Solving">
        <span />
      </div>
      <Failure error={cancel.error ?? finish.error} />
    </section>
  );
}
