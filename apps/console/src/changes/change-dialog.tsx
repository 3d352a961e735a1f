import { useEffect, useState } from 'preact/hooks';
import { list } from '../api/client';
import { useAction } from '../api/hooks';
import { adopt, isConflict, solve } from '../api/plans';
import type { OrderMove, Plan } from '../api/types';
import { type Board, customerName, loadBoard } from '../board/board';
import { time } from '../forms/common-fields';
import { type Draft, draftOf, type Field, itemOf } from '../forms/draft';
import { FormFailure, FormFields } from '../forms/form-fields';
import { clock, secondsOf, timeNow, today } from '../ui/clock';
import { Dialog } from '../ui/dialog';
import { titleOf } from '../ui/format';
import type { Change } from './change';
import { type Effect, EffectView, loadEffect } from './effect';

const LONGEST_LABEL = 100;

/** A day's time never runs back from that of its last change. */
function timeOf({ date, result }: Plan, typed = date === today() ? timeNow() : ''): string {
  const last = result?.at ?? '00:00';
  return secondsOf(last) > secondsOf(typed || '00:00') ? clock(last) : typed;
}

/** So high that other orders change trucks only to serve more. One change should not stir up the whole day. */
const penaltyOf = ({ result }: Plan) => Math.ceil(Number(result?.totalCost) / (result?.trucksUsed || 1));

async function newerBoard(board: Board): Promise<Board | undefined> {
  const { id, date, scheduleId } = board.plan;
  const plans = await list<Plan>('plans', {
    query: { from: date ?? '', to: date ?? '', current: 'true', kind: 'routing' },
  });
  const current = plans.find((plan) => plan.scheduleId === scheduleId && plan.id !== id);
  return current && { ...board, ...(await loadBoard(current)) };
}

interface Props {
  change: Change;
  board: Board;
  onAccepted: () => void;
  onClose: () => void;
}

/** Tries a change as a what-if, shows its effect, and makes it the day's plan only when it is accepted. */
export function ChangeDialog({ change, board: opened, onAccepted, onClose }: Props) {
  const [board, setBoard] = useState(opened);
  const fieldsFor = (typed: Partial<Draft>, on: Board): Field[] => [
    time('at', 'Time now', {
      required: change.needsTime,
      hint: change.needsTime ? 'What began before it stays.' : 'Empty if no truck has started.',
    }),
    ...(change.fields?.(typed, on) ?? []),
  ];
  const [draft, setDraft] = useState(() =>
    draftOf(fieldsFor({}, board), { ...change.values, at: timeOf(board.plan) }),
  );
  const [tried, setTried] = useState<{ draft: Draft; effect: Effect }>();
  const fields = fieldsFor(draft, board);
  const effect = tried?.draft === draft ? tried.effect : undefined;

  async function preview(typed: Draft, on: Board): Promise<void> {
    setTried(undefined);
    const { at, ...values } = itemOf(fieldsFor(typed, on), typed);
    const { label, ...replan } = change.replanOf(change.fields ? values : { at }, on);
    const plan = await solve(`plans/${on.plan.id}/replans`, {
      switchPenalty: penaltyOf(on.plan),
      ...replan,
      at,
      label: [...label].slice(0, LONGEST_LABEL).join(''),
    });
    const found = await loadEffect(plan, on.plan.id);
    const isMeant = ({ order }: OrderMove) => Number(replan.orders?.some(({ id }) => id === order) ?? false);
    found.moves.sort((a, b) => isMeant(b) - isMeant(a));
    setTried({ draft: typed, effect: found });
  }

  async function accept({ plan }: Effect): Promise<void> {
    try {
      await adopt(plan, board.plan);
    } catch (error) {
      const newer = isConflict(error) && (await newerBoard(board));
      if (!newer) throw error;
      const again = { ...draft, at: timeOf(newer.plan, draft.at as string) };
      setBoard(newer);
      setDraft(again);
      return preview(again, newer);
    }
    onAccepted();
    onClose();
  }

  const { run, busy, error } = useAction(() => (effect ? accept(effect) : preview(draft, board)));
  useEffect(() => {
    if (change.isReady) run();
  }, []);

  /** A choice that a list no longer offers is dropped, as a place is when the truck changes. */
  function edit(typed: Draft): void {
    const stale = fieldsFor(typed, board).filter(({ name, options }) =>
      options?.every(([value]) => value !== typed[name]),
    );
    setDraft({ ...typed, ...draftOf(stale, {}) });
  }

  const { plan } = board;
  return (
    <Dialog title={change.title} onClose={onClose}>
      <form
        class="stack"
        onSubmit={(event) => {
          event.preventDefault();
          run();
        }}
      >
        <FormFields fields={fields} draft={draft} error={error} onChange={edit} />
        {plan.id !== opened.plan.id && (
          <p class="notice warning" role="alert">
            <b>{plan.adoptedBy ?? plan.createdBy ?? 'A schedule'} changed the day meanwhile:</b>{' '}
            {titleOf(plan)}. That stays. Yours is not accepted yet, and is now worked out on top of it.
          </p>
        )}
        <FormFailure fields={fields} error={error} />
        <div aria-live="polite">
          {effect && <EffectView effect={effect} nameOfCustomer={(id) => customerName(board, id)} />}
          {busy && !effect && <p class="hint">Working out what it would change…</p>}
        </div>
        <div class="actions">
          <button class="primary" aria-busy={busy}>
            {effect
              ? effect.violations.length + effect.shortfalls.length > 0
                ? 'Accept anyway'
                : 'Accept'
              : 'Show the effect'}
          </button>
          <button type="button" onClick={onClose}>
            Discard
          </button>
        </div>
      </form>
    </Dialog>
  );
}
