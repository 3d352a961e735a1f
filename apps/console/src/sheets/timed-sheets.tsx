import { useMemo } from 'preact/hooks';
import { type Board, depotName } from '../board/board';
import type { Query } from '../route';
import { SheetList } from './sheet-list';
import { TimedSheet } from './timed-sheet';

export function TimedSheets({ board, query }: { board: Board; query: Query }) {
  const used = useMemo(() => [...board.trucks.values()].filter(({ trips }) => trips.length > 0), [board]);
  return (
    <SheetList trucks={used} query={query} nameOfDepot={(id) => depotName(board, id)}>
      {(truck) => <TimedSheet key={truck.id} board={board} truck={truck} />}
    </SheetList>
  );
}
