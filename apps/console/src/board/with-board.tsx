import type { ComponentChildren } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { useLoad } from '../api/hooks';
import type { Plan } from '../api/types';
import { loadCrews } from '../plan/crews';
import { Await } from '../ui/load-states';
import { type Board, loadBoard } from './board';

interface Props {
  plan: Plan;
  /** The latest crew plan. The crews are loaded again when it changes. */
  staffedBy?: string;
  children: (board: Board) => ComponentChildren;
}

/** One version of the day stays on the screen until the next has loaded, so the map and the scrolling keep their place. */
export function WithBoard({ plan, staffedBy, children }: Props) {
  const load = useLoad(
    (signal) => Promise.all([loadBoard(plan, signal), loadCrews(plan.id, signal)]),
    [plan.id, staffedBy],
  );
  const last = useRef(load.data);
  const rows = (last.current = load.data ?? last.current);
  const data = useMemo(() => rows && { ...rows[0], crews: rows[1] }, [rows]);
  return <Await load={{ ...load, data }}>{children}</Await>;
}
