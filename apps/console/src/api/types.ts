// The API's own descriptions of its answers, so that a change to one breaks the console's type check.
import type { Plan as PlanView } from '../../../api/src/plans/plans.view';
import type { Schedule as ScheduleView } from '../../../api/src/schedules/schedules.view';

export type { Caller } from '../../../api/src/access/keys.view';
export type { Alternative, Shortfall } from '../../../api/src/explanations/explanations.view';
export type { Reading } from '../../../api/src/files/files.view';
export type { Total } from '../../../api/src/history/history.view';
export type { FieldError, Problem } from '../../../api/src/http/common.view';
export type { Place } from '../../../api/src/network/network.view';
export type * from '../../../api/src/plans/plan-rows.view';
export type { Comparison, LaneChange, PlanResult } from '../../../api/src/plans/plans.view';
export type * from '../../../api/src/plans/trace.view';

type AsJson<T> = T extends Date ? string : T extends object ? { [K in keyof T]: AsJson<T[K]> } : T;

export type Plan = AsJson<PlanView>;
export type Schedule = AsJson<ScheduleView>;

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}
