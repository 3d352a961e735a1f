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
  /** Set by an engine that runs with depots and customers exchanged. */
  transposed = false;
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
      if (at === this.packed.length) this.grow();
      const { packed } = this;
      packed[at] = amount;
      packed[at + 1] = this.transposed ? customer : depot;
      packed[at + 2] = this.transposed ? depot : customer;
      packed[at + 3] = delta;
      packed[at + 4] = objective;
    }
    if (++this.steps % PROGRESS_INTERVAL === 0) this.onProgress?.({ steps: this.steps });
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

  private grow(): void {
    const larger = new Float64Array(this.packed.length * 4);
    larger.set(this.packed);
    this.packed = larger;
  }
}
