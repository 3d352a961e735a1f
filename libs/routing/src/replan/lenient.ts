import { HORIZON } from '../model/model';
import type { Activity } from '../timing/route-activities';
import type { Workbench } from '../workbench';

/**
 * The activities, with each window that cannot be kept held open just long enough, from the first to the last.
 * Null if the truck's breaks leave no timing even then.
 */
export function withWindowsStretched(
  { engine }: Workbench,
  truck: number,
  activities: Activity[],
): Activity[] | null {
  const stretched: Activity[] = [];
  for (const activity of activities) {
    const last = activity.windows.at(-1) ?? { opens: 0, closes: 0 };
    const closingAt = (closes: number) => ({
      ...activity,
      windows: [...activity.windows.slice(0, -1), { ...last, closes }],
    });
    const isKept = (closes: number) => engine.shortestDay(truck, [...stretched, closingAt(closes)]) !== null;
    if (!isKept(HORIZON)) return null;
    let enough = isKept(last.closes) ? last.closes : HORIZON;
    for (let tooSoon = last.closes; enough - tooSoon > 1;) {
      const middle = (enough + tooSoon) >> 1;
      if (isKept(middle)) enough = middle;
      else tooSoon = middle;
    }
    stretched.push(closingAt(enough));
  }
  return stretched;
}
