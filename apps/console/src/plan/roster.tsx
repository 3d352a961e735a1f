import { group } from 'd3-array';
import { get } from '../api/client';
import { useLoad } from '../api/hooks';
import type { Assignment } from '../api/types';
import { fullNameOf, period } from '../ui/format';
import { Await } from '../ui/load-states';
import { type Column, Table } from '../ui/table';
import { type CrewRows, placeIn } from './rows';

/** Times come only with the plan's whole input, which holds a cost for each pair. */
const MOST_PAIRS_FOR_TIMES = 250_000;

interface Task {
  id: string;
  window?: { from: string; to: string };
}

/** A crew with no task has a line too. */
type Line = Pick<Assignment, 'crew'> & Partial<Assignment> & Pick<Task, 'window'>;

async function loadLines(planId: string, rows: CrewRows, signal: AbortSignal): Promise<Line[]> {
  const { tasks } =
    rows.sources.size * rows.targets.size <= MOST_PAIRS_FOR_TIMES
      ? await get<{ tasks: Task[] }>(`plans/${planId}/input`, { signal })
      : { tasks: [] };
  const windows = new Map(tasks.map(({ id, window }) => [id, window]));
  const lines = rows.assignments.map((line) => ({ ...line, window: windows.get(line.task) }));
  const byCrew = group(
    lines.sort((a, b) => startOf(a) - startOf(b)),
    ({ crew }) => crew,
  );
  return [...rows.sources.keys()].flatMap((crew): Line[] => byCrew.get(crew) ?? [{ crew }]);
}

const startOf = ({ window }: Line) => (window ? Date.parse(window.from) : 0);

const WHEN: Column<Line> = {
  heading: 'When',
  value: (line) => new Date(startOf(line)).toJSON(),
  cell: ({ window }) => (window ? period(window.from, window.to) : '–'),
};

export function Roster({ planId, rows }: { planId: string; rows: CrewRows }) {
  const load = useLoad((signal) => loadLines(planId, rows, signal), [planId]);
  const taskOf = ({ task }: Line) => (task === undefined ? 'Free' : fullNameOf(placeIn(rows.targets, task)));
  return (
    <Await load={load}>
      {(lines) => (
        <Table
          noun="line"
          rows={lines}
          columns={[
            { heading: 'Crew', value: ({ crew }) => fullNameOf(placeIn(rows.sources, crew)) },
            {
              heading: 'Task',
              value: taskOf,
              cell: (line) =>
                line.task === undefined ? <span class="tag">Free</span> : <b>{taskOf(line)}</b>,
            },
            ...(lines.some(({ window }) => window) ? [WHEN] : []),
            { heading: 'Cost', number: 'cost', value: ({ cost }) => cost ?? null },
          ]}
        />
      )}
    </Await>
  );
}
