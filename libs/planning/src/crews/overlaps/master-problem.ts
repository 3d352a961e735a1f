import type { Duty } from './best-duty';

const SMALLEST_PIVOT = 1e-7;
/** Needs are raised by tiny, uneven amounts, which breaks the ties that would stall the simplex method. */
const PERTURBATION = 1e-6;

/** A duty, or the index of a task that is left unstaffed. */
type Column = Duty | number;

/**
 * The linear program in which each crew may mix duties in shares that add up to 1, by the revised simplex method.
 * It has a row per task and then one per crew. It only suggests prices and rosters: its rounding errors can slow
 * the search, and cannot mislead it.
 */
export class MasterProblem {
  /** The rows' dual values: the tasks' prices come first. */
  readonly prices: Float64Array;
  /** Arithmetic done since it was last taken. */
  work = 0;
  private readonly basis: Column[];
  private readonly shares: Float64Array;
  private readonly inverse: Float64Array[];
  private readonly tasks: number;

  constructor(needs: number[], crews: number) {
    this.tasks = needs.length;
    this.basis = [...needs.keys(), ...Array.from({ length: crews }, (_, crew) => ({ crew, candidates: [] }))];
    const { length } = this.basis;
    this.prices = new Float64Array(length);
    this.shares = Float64Array.from(
      this.basis,
      (_, row) => (needs[row] ?? 1) + PERTURBATION * (1 + ((row * Math.SQRT2) % 1)),
    );
    this.inverse = this.basis.map((_, row) => new Float64Array(length).fill(1, row, row + 1));
  }

  get duties(): { duty: Duty; share: number }[] {
    return this.basis.flatMap((duty, row) =>
      typeof duty === 'number' ? [] : [{ duty, share: this.shares[row] }],
    );
  }

  takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  /** Works out the prices afresh, for what the duties in use are worth now. */
  revalue(worthOf: (duty: Duty) => number): void {
    this.prices.fill(0);
    this.basis.forEach((column, row) => {
      if (typeof column !== 'number') this.addTimes(this.prices, this.inverse[row], worthOf(column));
    });
  }

  /** Takes the column into use if that gains more than the tolerance. */
  offer(column: Column, worth: number, tolerance: number): boolean {
    const rows =
      typeof column === 'number'
        ? [column]
        : [...column.candidates.map(({ task }) => task), this.tasks + column.crew];
    const gain = rows.reduce((left, row) => left - this.prices[row], worth);
    if (gain <= tolerance) return false;

    const direction = this.inverse.map((line) => rows.reduce((sum, row) => sum + line[row], 0));
    this.work += 20 * direction.length;
    let leaving = -1;
    let step = Infinity;
    direction.forEach((rate, row) => {
      const room = Math.max(0, this.shares[row]) / rate;
      if (!(rate > SMALLEST_PIVOT && room < step)) return;
      leaving = row;
      step = room;
    });
    if (leaving < 0) return false;

    const pivotRow = this.inverse[leaving];
    for (let at = 0; at < pivotRow.length; at++) pivotRow[at] /= direction[leaving];
    direction.forEach((rate, row) => {
      if (row === leaving || Math.abs(rate) < Number.EPSILON * 1000) return;
      this.addTimes(this.inverse[row], pivotRow, -rate);
      this.shares[row] -= rate * step;
    });
    this.addTimes(this.prices, pivotRow, gain);
    this.shares[leaving] = step;
    this.basis[leaving] = column;
    return true;
  }

  private addTimes(sum: Float64Array, line: Float64Array, factor: number): void {
    for (let at = 0; at < sum.length; at++) sum[at] += factor * line[at];
    this.work += sum.length;
  }
}
