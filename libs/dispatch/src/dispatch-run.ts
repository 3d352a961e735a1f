import { checkInput, InputError, problemOfDay, type Transportation } from '@haulplan/planning';
import type { NewPlan, Schedule, Store } from '@haulplan/store';

export interface DispatchRun extends Pick<Transportation, 'objective' | 'method'> {
  costMatrix: string;
  costMatrixVersion?: number;
  date?: string;
  label?: string;
  requireOrders?: boolean;
}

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

/** The run's request has no depots or lanes to point into, so the details carry their ids. */
function aboutTheRun({ faults }: InputError): InputError {
  const pointerOf = (pointer: string) =>
    pointer === '/method' ? pointer : /^\/(costs|lanes)/.test(pointer) ? '/costMatrix' : '';
  return new InputError(faults.map(({ pointer, detail }) => ({ pointer: pointerOf(pointer), detail })));
}

/** Copies what is stored for the run's date into a plan, which later changes cannot reach. */
export async function freezeRun(store: Store, run: DispatchRun): Promise<NewPlan> {
  const { costMatrix, costMatrixVersion, date, label, requireOrders, objective, method } = run;
  if (requireOrders && date === undefined)
    throw InputError.at(['date'], 'A run that requires orders needs their date.');
  const [matrix, day] = await Promise.all([
    store.matrices.load(costMatrix, costMatrixVersion),
    store.days.snapshot(date),
  ]);
  if (!matrix) {
    throw (await store.matrices.exists(costMatrix))
      ? InputError.at(['costMatrixVersion'], `Cost matrix "${costMatrix}" has no such version.`)
      : new UnplannableRun('no-cost-matrix', '/costMatrix', `There is no cost matrix "${costMatrix}".`);
  }

  const { problem, demandSource, warnings } = problemOfDay(day, matrix.table);
  const heading = {
    label,
    date,
    dispatch: { costMatrix, costMatrixVersion: matrix.summary.version, demand: demandSource },
  };
  if (requireOrders && demandSource !== 'orders') {
    const message = `No orders are loaded for ${date ?? ''}, and this run requires them. Upload the orders and run it again.`;
    return {
      ...heading,
      dispatch: { ...heading.dispatch, demand: null },
      error: { code: 'no-orders', message },
    };
  }
  if (problem.depots.length === 0)
    throw new UnplannableRun('no-depots', '', 'No depots are stored. Add them at /v1/depots.');
  if (problem.customers.length === 0) {
    throw new UnplannableRun('no-customers', '', 'No customers are stored. Add them at /v1/customers.');
  }

  const frozen = { ...problem, objective, method };
  try {
    checkInput({ problem: frozen, table: matrix.table });
  } catch (error) {
    throw error instanceof InputError ? aboutTheRun(error) : error;
  }
  return { ...heading, warnings, problem: frozen, table: matrix.tableId };
}

/** A schedule has no caller to refuse, so a run that cannot be planned becomes a failed plan. */
export async function freezeScheduledRun(store: Store, schedule: Schedule, date: string): Promise<NewPlan> {
  const { id: scheduleId, costMatrix, requireOrders } = schedule;
  const label = schedule.label ?? undefined;
  try {
    return { ...(await freezeRun(store, { costMatrix, date, label, requireOrders })), scheduleId };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const code = error instanceof UnplannableRun ? error.code : 'invalid-input';
    const dispatch = { costMatrix, costMatrixVersion: null, demand: null };
    return { label, date, scheduleId, dispatch, error: { code, message: error.message } };
  }
}
