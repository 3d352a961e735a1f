// A trip's times count from the start of its plan's day, and a crew's periods are instants. Without a date and a
// time zone, trucks' hours can be compared with each other, and with nothing else.
import type { Faults, Path } from '../model/input-error';
import type { Assignment, Period } from '../model/problem';

interface Terms {
  crews?: { capacity?: number | null; availability?: Period[] | null; unavailable?: Period[] | null }[];
  tasks?: { window?: Period | null }[];
}

export const UNDATED_WARNING =
  "No date and time zone place the trucks' hours, so their windows count from 1970-01-01T00:00:00Z.";

export const undatedInstantAt = (seconds: number): string => new Date(1000 * seconds).toISOString();

export const takesSeveral = ({ capacity }: { capacity?: number | null }): boolean => (capacity ?? 1) > 1;

/** The first of the terms that a truck's hours would have to be compared with. */
export function firstInstantIn({ crews = [], tasks = [] }: Terms, mayShareCrews: boolean): Path | undefined {
  const crew = crews.findIndex(({ availability, unavailable }) => availability ?? unavailable?.length);
  if (crew >= 0) return ['crews', crew, crews[crew].availability ? 'availability' : 'unavailable'];
  const task = mayShareCrews ? tasks.findIndex(({ window }) => window) : -1;
  return task < 0 ? undefined : ['tasks', task, 'window'];
}

export function checkUndatedChanges({ undated, tasks }: Assignment, changes: Terms, faults: Faults): void {
  if (!undated) return;
  const crew = changes.crews?.findIndex(takesSeveral) ?? -1;
  const lacksHours = crew >= 0 && tasks.some(({ window }) => !window);
  const path = lacksHours ? ['crews', crew, 'capacity'] : firstInstantIn(changes, true);
  if (path)
    faults.add(
      path,
      "This needs the trucks' hours, and the plan was staffed without a date or a time zone. Staff it again with them.",
    );
}
