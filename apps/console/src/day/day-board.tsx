import { useContext, useMemo, useState } from 'preact/hooks';
import type { Plan } from '../api/types';
import type { Board } from '../board/board';
import { BoardView } from '../board/board-view';
import { catchUp, unplannedEdits } from '../changes/catch-up';
import type { Change } from '../changes/change';
import { ChangeDialog } from '../changes/change-dialog';
import { lateOrder } from '../changes/events';
import { dayHref, href, type Query } from '../route';
import { CanWrite } from '../session';
import { count, titleOf } from '../ui/format';
import { Failure } from '../ui/load-states';
import { productsOf } from './day';
import type { ListProps } from './lists';
import { authorOf, useRestore, versionBefore } from './versions';

interface Props extends ListProps {
  board: Board;
  /** The plan that was current when the lists were read. */
  listedFor: string | undefined;
  versions: Plan[];
  query: Query;
}

/** The board of a date's current plan, on which the day is changed. */
export function DayBoard({ date, board, lists, listedFor, network, versions, query, onChange }: Props) {
  const { plan } = board;
  const canWrite = useContext(CanWrite);
  const [change, setChange] = useState<Change>();
  const undo = useRestore(onChange);
  const before = versionBefore(plan, versions);
  const edits = useMemo(
    () => (listedFor === plan.id ? unplannedEdits(board, lists.orders) : []),
    [board, lists, listedFor],
  );

  const actions = (
    <>
      {canWrite && (
        <button onClick={() => setChange(lateOrder(network, productsOf(lists)))}>Add a late order</button>
      )}
      {canWrite && (
        <a class="button" href={href('import', { date, list: 'crews' })}>
          Assign crews
        </a>
      )}
      {before && (
        <div class="actions last-change">
          <p role="status">
            <a href={dayHref(date, 'versions')}>{titleOf(plan)}</a>{' '}
            <span class="hint">by {authorOf(plan)}</span>
          </p>
          {canWrite && (
            <button aria-busy={undo.busy} onClick={() => undo.run(before, plan)}>
              Undo
            </button>
          )}
        </div>
      )}
    </>
  );

  const unstaffed =
    board.crews.size === 0
      ? []
      : [...board.trucks.values()].filter(
          ({ id, trips, outOfService }) => trips.length > 0 && !outOfService && !board.crews.has(id),
        );

  return (
    <>
      <Failure error={undo.error} />
      {edits.length > 0 && (
        <div class="notice warning spread">
          <p>The plan lacks your changes to {count(edits.length, 'order')}.</p>
          {canWrite && <button onClick={() => setChange(catchUp(edits))}>Bring the plan up to date</button>}
        </div>
      )}
      {unstaffed.length > 0 && (
        <p class="notice warning">No crew drives {unstaffed.map(({ id }) => id).join(', ')}.</p>
      )}
      <BoardView board={board} query={query} actions={actions} onChange={canWrite ? setChange : undefined} />
      {change && (
        <ChangeDialog
          change={change}
          board={board}
          onAccepted={onChange}
          onClose={() => setChange(undefined)}
        />
      )}
    </>
  );
}
