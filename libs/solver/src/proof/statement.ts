import { roundDecimal, toUnits } from '../decimal';
import type { Costs, Lane, TransportationProblem } from '../problem';
import { type Certificate, confirm } from './claim';

/** The caller's problem, read afresh: values in whole units, and costs as if minimising. */
export class Statement {
  readonly depots: number;
  readonly customers: number;
  readonly costFactor: number;
  readonly quantityFactor: number;
  readonly lanes: ArrayLike<Lane>;

  constructor(
    readonly problem: TransportationProblem,
    readonly laneMax: number,
    { costDecimals, quantityDecimals }: Certificate,
  ) {
    this.depots = problem.supply.length;
    this.customers = problem.demand.length;
    this.costFactor = (problem.objective === 'maximize' ? -1 : 1) * 10 ** costDecimals;
    this.quantityFactor = 10 ** quantityDecimals;
    this.lanes = problem.lanes ?? [];
  }

  quantity(value: number): number {
    return exactUnits(value, this.quantityFactor);
  }

  priority(customer: number): number {
    return this.problem.priority?.[customer] ?? 0;
  }

  /** The depot's row of the matrix, which is empty if there is no matrix. */
  cells(depot: number): ArrayLike<number | null> {
    const { costs } = this.problem;
    if (!costs) return [];
    return isFlat(costs)
      ? costs.subarray(depot * this.customers, (depot + 1) * this.customers)
      : costs[depot];
  }
}

export function isFlat(costs: Costs | ArrayLike<number | null>): costs is Float64Array {
  return ArrayBuffer.isView(costs);
}

export function exactUnits(value: number, factor: number): number {
  if (factor === 1 && Math.floor(value) === value) return value;
  const units = toUnits(value, factor);
  const nothingLost = units / factor === value || units / factor === roundDecimal(value);
  confirm(
    nothingLost || Math.abs(units) > Number.MAX_SAFE_INTEGER,
    'a number has more decimals than were solved for',
  );
  return units;
}
