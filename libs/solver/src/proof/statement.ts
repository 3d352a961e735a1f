import { roundDecimal, toUnits } from '../decimal';
import type { Costs, Lane, TransportationProblem } from '../problem';
import { type Certificate, confirm } from './claim';

/** The caller's problem, read afresh: values in whole units, and costs as if minimising. */
export class Statement {
  readonly depots: number;
  readonly customers: number;
  readonly costFactor: number;
  private readonly quantityFactor: number;
  private readonly lanesByDepot: (Lane[] | undefined)[];

  constructor(
    readonly problem: TransportationProblem,
    private readonly laneMax: number,
    { costDecimals, quantityDecimals }: Certificate,
  ) {
    this.depots = problem.supply.length;
    this.customers = problem.demand.length;
    this.costFactor = (problem.objective === 'maximize' ? -1 : 1) * 10 ** costDecimals;
    this.quantityFactor = 10 ** quantityDecimals;
    this.lanesByDepot = new Array<Lane[] | undefined>(this.depots);
    for (const lane of Array.from(problem.lanes ?? [])) (this.lanesByDepot[lane.depot] ??= []).push(lane);
  }

  quantity(value: number): number {
    return exactUnits(value, this.quantityFactor);
  }

  money(value: number): number {
    const { costFactor } = this;
    return costFactor > 0 ? exactUnits(value, costFactor) : -exactUnits(value, -costFactor);
  }

  priority(customer: number): number {
    return this.problem.priority?.[customer] ?? 0;
  }

  listedLanes(depot: number): readonly Lane[] {
    return this.lanesByDepot[depot] ?? [];
  }

  /** The depot's row of the matrix, which is empty if there is no matrix. */
  cells(depot: number): ArrayLike<number | null> {
    const { costs } = this.problem;
    if (!costs) return [];
    return isFlat(costs)
      ? costs.subarray(depot * this.customers, (depot + 1) * this.customers)
      : costs[depot];
  }

  /** Writes `count` cells of a row to the start of `copy`, with `Infinity` for null. */
  copyCells(depot: number, first: number, count: number, copy: Float64Array): void {
    const cells = this.cells(depot);
    if (isFlat(cells)) copy.set(cells.subarray(first, first + count));
    else for (let k = 0; k < count; k++) copy[k] = cells[first + k] ?? Infinity;
  }

  min(lane: Lane | undefined): number {
    return lane?.min === undefined ? 0 : this.quantity(lane.min);
  }

  max(lane: Lane | undefined): number {
    const max = lane?.max ?? this.laneMax;
    return max === Infinity ? max : this.quantity(max);
  }
}

function isFlat(costs: Costs | ArrayLike<number | null>): costs is Float64Array {
  return ArrayBuffer.isView(costs);
}

function exactUnits(value: number, factor: number): number {
  if (factor === 1 && Math.floor(value) === value) return value;
  const units = toUnits(value, factor);
  const nothingLost = units / factor === value || units / factor === roundDecimal(value);
  confirm(
    nothingLost || Math.abs(units) > Number.MAX_SAFE_INTEGER,
    'a number has more decimals than were solved for',
  );
  return units;
}
