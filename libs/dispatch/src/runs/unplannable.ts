import type { DispatchRunRequest, DispatchSource } from '@haulplan/contracts';
import { InputError } from '@haulplan/planning';
import type { NewPlan } from '@haulplan/store';

/** What is stored does not allow this run. The code is the plan's `error.code` if a schedule asked for it. */
export class UnplannableRun extends InputError {
  constructor(
    readonly code: string,
    pointer: string,
    detail: string,
  ) {
    super([{ pointer, detail }]);
  }
}

export function requireSome(things: unknown[], list: 'depots' | 'customers' | 'trucks'): void {
  if (things.length === 0)
    throw new UnplannableRun(`no-${list}`, '', `No ${list} are stored. Add them at /v1/${list}.`);
}

export const headingOf = (
  { label, date, timeLimitSeconds, current }: DispatchRunRequest,
  dispatch: DispatchSource,
) => ({
  label,
  date,
  timeLimitSeconds,
  becomesCurrent: current,
  dispatch,
});

/** The failed plan of a run that requires orders, and whose date has none. */
export function withoutOrders(run: DispatchRunRequest, dispatch: DispatchSource): NewPlan | undefined {
  if (!run.requireOrders || dispatch.demand === 'orders') return undefined;
  const message = `No orders are loaded for ${run.date ?? ''}, and this run requires them. Upload the orders and run it again.`;
  return { ...headingOf(run, { ...dispatch, demand: null }), error: { code: 'no-orders', message } };
}
