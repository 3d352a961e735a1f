import { DispatchRunRequest } from '@haulplan/contracts';
import { checkInput, InputError, named, problemOfDay } from '@haulplan/planning';
import { type NewPlan, Store, type StoredMatrix, type StoredSchedule } from '@haulplan/store';
import { Injectable } from '@nestjs/common';
import { MatrixBuilds } from '../matrices/matrix-builds';

/** How long a run waits for the distances to new places, before it plans with those that it has. */
const MATRIX_WAIT_SECONDS = 30;

/** What is stored does not allow this run. The code is the plan's `error.code` if a schedule asked for it. */
class UnplannableRun extends InputError {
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

/** Plans a day from what is stored. */
@Injectable()
export class DispatchRuns {
  constructor(
    private readonly store: Store,
    private readonly builds: MatrixBuilds,
  ) {}

  /** A run that no schedule made. */
  async prepare(run: DispatchRunRequest): Promise<NewPlan> {
    const plan = await this.fromStoredDay(run);
    const others =
      run.date !== undefined && run.current !== false
        ? await this.store.plans.schedulesCurrentOn(run.date)
        : [];
    if (others.length === 0) return plan;
    const warning = `This date has a current plan from ${named('schedule', others)} too, and totals count both. Withdraw one if that is not meant.`;
    return { ...plan, warnings: [...(plan.warnings ?? []), warning] };
  }

  /** A schedule has no caller to refuse, so a run that cannot be planned becomes a failed plan. */
  async prepareScheduled(schedule: StoredSchedule, date: string): Promise<NewPlan> {
    const { id: scheduleId, costMatrix, requireOrders } = schedule;
    const label = schedule.label ?? undefined;
    try {
      return { ...(await this.fromStoredDay({ costMatrix, date, label, requireOrders })), scheduleId };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const code = error instanceof UnplannableRun ? error.code : 'invalid-input';
      const dispatch = { costMatrix, costMatrixVersion: null, demand: null };
      return { label, date, scheduleId, dispatch, error: { code, message: error.message } };
    }
  }

  private async costsFor({
    costMatrix: id,
    costMatrixVersion: version,
  }: DispatchRunRequest): Promise<{ matrix: StoredMatrix; warnings: string[] }> {
    const { matrices } = this.store;
    const derivation = version === undefined ? await this.builds.settle(id, MATRIX_WAIT_SECONDS) : null;
    const delay =
      derivation &&
      derivation.status !== 'ready' &&
      (derivation.error ?? 'Its distances are still being fetched.');
    const matrix = await matrices.load(id, version);
    if (matrix) {
      const stale = delay ? [`Cost matrix "${id}" is not up to date with the stored places. ${delay}`] : [];
      return { matrix, warnings: [...stale, ...matrix.summary.warnings] };
    }
    if (delay)
      throw new UnplannableRun(
        'cost-matrix-not-ready',
        '/costMatrix',
        `Cost matrix "${id}" has no costs yet. ${delay}`,
      );
    if (await matrices.find(id))
      throw InputError.at(['costMatrixVersion'], `Cost matrix "${id}" has no such version.`);
    throw new UnplannableRun('no-cost-matrix', '/costMatrix', `There is no cost matrix "${id}".`);
  }

  /** Copies what is stored for the run's date into a plan, which later changes cannot reach. */
  private async fromStoredDay(run: DispatchRunRequest): Promise<NewPlan> {
    const { costMatrix, date, label, requireOrders, objective, method } = run;
    if (requireOrders && date === undefined)
      throw InputError.at(['date'], 'A run that requires orders needs their date.');
    const [costs, day] = await Promise.all([this.costsFor(run), this.store.days.snapshot(date)]);
    const { matrix } = costs;
    const { problem, demandSource, warnings } = problemOfDay(day, matrix.table);
    const heading = {
      label,
      date,
      timeLimitSeconds: run.timeLimitSeconds,
      becomesCurrent: run.current,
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
    return {
      ...heading,
      warnings: [...costs.warnings, ...warnings],
      problem: frozen,
      tableId: matrix.tableId,
    };
  }
}
