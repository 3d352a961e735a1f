import { DispatchRunRequest } from '@haulplan/contracts';
import { checkInput, InputError, problemOfDay, routingInput } from '@haulplan/planning';
import { type NewPlan, Store, type StoredMatrix, type StoredSchedule } from '@haulplan/store';
import { Injectable } from '@nestjs/common';
import { MatrixBuilds } from '../matrices/matrix-builds';
import { withReadings } from '../plans/with-readings';
import { Roads } from '../roads/roads';
import { routedRun } from './routed-run';
import { headingOf, requireSome, UnplannableRun, withoutOrders } from './unplannable';

/** How long a run waits for the distances to new places, before it plans with those that it has. */
const MATRIX_WAIT_SECONDS = 30;

const FOR_ALLOCATIONS = ['costMatrix', 'costMatrixVersion', 'objective', 'method'] as const;
const FOR_ROUTES = ['searchSeconds', 'iterations', 'seed'] as const;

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
    private readonly roads: Roads,
  ) {}

  /** A run or a schedule either allocates or routes, and has only the settings that go with that. */
  checkSource(run: DispatchRunRequest): void {
    const { travel } = run;
    const stray = (travel ? FOR_ALLOCATIONS : FOR_ROUTES).find((field) => run[field] !== undefined);
    if (stray)
      throw InputError.at(
        [stray],
        travel
          ? 'Is for allocations, and travel asks for a routing plan. Give one or the other.'
          : 'Is for routing plans, which take travel in place of costMatrix.',
      );
    if (travel) routingInput({ depots: [], customers: [], trucks: [], orders: [], travel: { ...travel } });
    if (travel?.from === 'osrm') this.roads.requireServer(['travel', 'from']);
  }

  /** A run that no schedule made. */
  prepare(run: DispatchRunRequest): Promise<NewPlan> {
    return this.fromStoredDay(run);
  }

  /** A schedule has no caller to refuse, so a run that cannot be planned becomes a failed plan. */
  async prepareScheduled(schedule: StoredSchedule, date: string): Promise<NewPlan> {
    const { id: scheduleId, costMatrix, requireOrders } = schedule;
    const label = schedule.label ?? undefined;
    const travel = schedule.travel ?? undefined;
    const source = {
      costMatrix: costMatrix ?? undefined,
      travel,
      searchSeconds: schedule.searchSeconds ?? undefined,
    };
    try {
      return { ...(await this.fromStoredDay({ ...source, date, label, requireOrders })), scheduleId };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const code = error instanceof UnplannableRun ? error.code : 'invalid-input';
      const dispatch = {
        costMatrix,
        costMatrixVersion: null,
        travel: travel && (travel.from ?? 'coordinates'),
        demand: null,
      };
      return { label, date, scheduleId, dispatch, error: { code, message: error.message } };
    }
  }

  private async costsFor(
    id: string,
    version: number | undefined,
  ): Promise<{ matrix: StoredMatrix; warnings: string[] }> {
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
    const { costMatrix, date, requireOrders, objective, method } = run;
    this.checkSource(run);
    if (requireOrders && date === undefined)
      throw InputError.at(['date'], 'A run that requires orders needs their date.');
    if (costMatrix === undefined) {
      const day = await this.store.days.snapshot(date);
      return withReadings(routedRun(run, day), day.readings);
    }
    const [costs, day] = await Promise.all([
      this.costsFor(costMatrix, run.costMatrixVersion),
      this.store.days.snapshot(date),
    ]);
    const { matrix } = costs;
    const { problem, demandSource, warnings } = problemOfDay(day, matrix.table);
    const dispatch = { costMatrix, costMatrixVersion: matrix.summary.version, demand: demandSource };
    const failed = withoutOrders(run, dispatch);
    if (failed) return failed;
    requireSome(problem.depots, 'depots');
    if (demandSource === 'orders' && problem.customers.length === 0)
      throw InputError.at(
        ['costMatrix'],
        'The date has only pickups, which need a routing plan. Give travel in place of costMatrix.',
      );
    requireSome(problem.customers, 'customers');

    const frozen = { ...problem, objective, method };
    try {
      checkInput({ problem: frozen, table: matrix.table });
    } catch (error) {
      throw error instanceof InputError ? aboutTheRun(error) : error;
    }
    const plan = {
      ...headingOf(run, dispatch),
      warnings: [...costs.warnings, ...warnings],
      problem: frozen,
      tableId: matrix.tableId,
    };
    return withReadings(plan, day.readings);
  }
}
