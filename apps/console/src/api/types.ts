// The API's own descriptions of its answers, so that a change to one breaks the console's type check.
import type { Plan as PlanView, Schedule as ScheduleView } from '@haulplan/contracts';

export type * from '@haulplan/contracts';

type AsJson<T> = T extends Date ? string : T extends object ? { [K in keyof T]: AsJson<T[K]> } : T;

export type Plan = AsJson<PlanView>;
export type Schedule = AsJson<ScheduleView>;
