import { useMemo } from 'preact/hooks';
import { type Board, depotName } from '../board/board';
import { changeQuery, type Query } from '../route';
import { allOr, Select } from '../ui/fields';
import { count, fullNameOf } from '../ui/format';
import { Empty } from '../ui/load-states';
import { usePages } from '../ui/pager';
import { TimedSheet } from './timed-sheet';

const PAGE_SHEETS = 50;

export function TimedSheets({ board, query: { depot, truck } }: { board: Board; query: Query }) {
  const used = useMemo(() => [...board.trucks.values()].filter(({ trips }) => trips.length > 0), [board]);
  const atDepot = useMemo(() => used.filter((each) => !depot || each.depot === depot), [used, depot]);
  const sheets = useMemo(() => atDepot.filter(({ id }) => !truck || id === truck), [atDepot, truck]);
  const { shown, pager } = usePages(sheets, PAGE_SHEETS);
  return (
    <div class={`run-sheets ${truck ? 'of-one-truck' : ''}`}>
      <div class="toolbar filters">
        <Select
          label="Depot"
          options={allOr(
            used.map((each) => each.depot),
            (id) => depotName(board, id),
          )}
          value={depot}
          onChange={(id) => changeQuery({ depot: id, truck: undefined })}
        />
        <Select
          label="Truck"
          options={allOr(
            atDepot.map(({ id }) => id),
            (id) => fullNameOf(board.trucks.get(id) ?? { id }),
          )}
          value={truck}
          onChange={(id) => changeQuery({ truck: id })}
        />
        <button class="primary" onClick={() => print()}>
          Print {count(shown.length, 'sheet')}
        </button>
        {pager}
      </div>
      {sheets.length === 0 && <Empty title={`${truck ?? 'This plan'} has no trips`} />}
      <div class="sheets">
        {shown.map((each) => (
          <TimedSheet key={each.id} board={board} truck={each} />
        ))}
      </div>
    </div>
  );
}
