import { useContext, useState } from 'preact/hooks';
import { useAction, useLoad } from '../api/hooks';
import { adopt, isConflict } from '../api/plans';
import type { Plan } from '../api/types';
import { EffectView, loadEffect } from '../changes/effect';
import type { Network } from '../network/network';
import { byId } from '../plan/rows';
import { planHref } from '../route';
import { CanWrite } from '../session';
import { amount, dateTime, money, nameOf, titleOf } from '../ui/format';
import { Await, Failure } from '../ui/load-states';

export const authorOf = ({ createdBy, scheduleId }: Plan): string =>
  createdBy ?? `schedule “${scheduleId ?? ''}”`;

/** Goes back to a version, unless someone has changed the day since `current` was shown. */
export function useRestore(onChange: () => void) {
  return useAction((version: Plan, current: Plan | undefined) =>
    adopt(version, current)
      .catch((error: unknown) => {
        throw isConflict(error)
          ? new Error(
              'Someone else has changed the day meanwhile, so nothing was undone. Look at their change first.',
            )
          : error;
      })
      .finally(onChange),
  );
}

/** The version that this one replaced: its parent, or for a fresh run the one before it. */
export const versionBefore = (plan: Plan, versions: Plan[]): Plan | undefined =>
  versions.find(({ id, scheduleId, createdAt }) =>
    plan.parentId ? id === plan.parentId : scheduleId === plan.scheduleId && createdAt < plan.createdAt,
  );

interface Props {
  versions: Plan[];
  current: Plan[];
  network: Network;
  onChange: () => void;
}

export function Versions({ versions, current, network, onChange }: Props) {
  const canWrite = useContext(CanWrite);
  const restore = useRestore(onChange);
  const [opened, setOpened] = useState<string>();
  return (
    <>
      <Failure error={restore.error} />
      <ol class="card versions" aria-label="Versions">
        {versions.map((plan) => {
          const { id, result, createdAt, adoptedAt, adoptedBy } = plan;
          const before = versionBefore(plan, versions);
          const replaced = current.find(({ scheduleId }) => scheduleId === plan.scheduleId);
          return (
            <li key={id} class="stack">
              <div class="spread">
                <div>
                  <h2>
                    <a href={planHref(id)}>{titleOf(plan)}</a>{' '}
                    {replaced?.id === id && <span class="badge complete">Current</span>}
                  </h2>
                  <p class="facts">
                    <b>
                      {money(result?.totalCost ?? 0)}
                      {before &&
                        ` (${money(Number(result?.totalCost) - Number(before.result?.totalCost), true)})`}
                    </b>
                    {result && result.unmet > 0 && (
                      <span class="short">{amount(result.unmet)} not served</span>
                    )}
                    <span>
                      Made {dateTime(createdAt)} by {authorOf(plan)}
                    </span>
                    {adoptedAt && (
                      <span>
                        Put in use {dateTime(adoptedAt)} by {adoptedBy}
                      </span>
                    )}
                  </p>
                </div>
                <div class="actions">
                  {plan.kind === 'routing' && before?.kind === 'routing' && (
                    <button
                      aria-expanded={opened === id}
                      onClick={() => setOpened(opened === id ? undefined : id)}
                    >
                      What changed
                    </button>
                  )}
                  {canWrite && replaced?.id !== id && (
                    <button onClick={() => restore.run(plan, replaced)}>Use this version</button>
                  )}
                </div>
              </div>
              {opened === id && before && <Difference plan={plan} baseId={before.id} network={network} />}
            </li>
          );
        })}
      </ol>
    </>
  );
}

function Difference({ plan, baseId, network }: { plan: Plan; baseId: string; network: Network }) {
  const load = useLoad((signal) => loadEffect(plan, baseId, signal), [plan.id, baseId]);
  const customers = byId(network.customers);
  return (
    <Await load={load}>
      {(effect) => (
        <EffectView effect={effect} nameOfCustomer={(id) => nameOf(customers.get(id) ?? { id })} />
      )}
    </Await>
  );
}
