import { extended } from '../model/arrays';
import type { SolveOptions } from '../problem';

const FIELDS = 5;
const PROGRESS_INTERVAL = 1000;

export interface LoggedStep {
  amount: number;
  depot: number;
  customer: number;
  delta: number;
  /** `NaN` where the engine has no true one. */
  objective: number;
}

/** Counts an engine's steps and keeps the first `limit` of them, packed and in units. */
export class StepLog {
  steps = 0;
  sampleSteps = 0;
  readonly notes: string[] = [];
  private packed = new Float64Array(64 * FIELDS);

  constructor(
    private readonly limit: number,
    private readonly onProgress?: SolveOptions['onProgress'],
  ) {}

  get kept(): number {
    return Math.min(this.steps, this.limit);
  }

  record(amount: number, depot: number, customer: number, delta: number, objective: number): void {
    if (this.steps < this.limit) {
      const at = this.steps * FIELDS;
      if (at === this.packed.length) this.packed = extended(this.packed, 4 * at);
      const { packed } = this;
      packed[at] = amount;
      packed[at + 1] = depot;
      packed[at + 2] = customer;
      packed[at + 3] = delta;
      packed[at + 4] = objective;
    }
    if (++this.steps % PROGRESS_INTERVAL === 0) this.onProgress?.({ steps: this.steps });
  }

  /** The steps so far ran on a sample. Restates them in the numbering of what it was drawn from. */
  endSample({ depots, customers }: { depots?: Int32Array; customers: Int32Array }): void {
    const { packed } = this;
    this.sampleSteps = this.steps;
    for (let at = 0; at < this.kept * FIELDS; at += FIELDS) {
      if (depots) packed[at + 1] = depots[packed[at + 1]];
      packed[at + 2] = packed[at + 2] < customers.length ? customers[packed[at + 2]] : Infinity;
    }
  }

  /** The steps so far ran with depots and customers exchanged. */
  transpose(): void {
    const { packed } = this;
    for (let at = 0; at < this.kept * FIELDS; at += FIELDS) {
      [packed[at + 1], packed[at + 2]] = [packed[at + 2], packed[at + 1]];
    }
  }

  /** For work whose steps are neither kept nor counted, but which the caller must be able to abandon. */
  progressOnly(): StepLog {
    return new StepLog(0, () => this.onProgress?.({ steps: this.steps }));
  }

  finish(): void {
    if (this.steps === 0 || this.steps % PROGRESS_INTERVAL !== 0) this.onProgress?.({ steps: this.steps });
  }

  at(index: number): LoggedStep {
    const [amount, depot, customer, delta, objective] = this.packed.subarray(
      index * FIELDS,
      (index + 1) * FIELDS,
    );
    return { amount, depot, customer, delta, objective };
  }
}
