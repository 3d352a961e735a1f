import { extended } from '../model/arrays';
import type { SolveOptions } from '../problem';

export const STEP_FIELDS = 5;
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
  private packed = new Float64Array(64 * STEP_FIELDS);

  constructor(
    private readonly limit: number,
    private readonly onProgress?: SolveOptions['onProgress'],
  ) {}

  get kept(): number {
    return Math.min(this.steps, this.limit);
  }

  record(amount: number, depot: number, customer: number, delta: number, objective: number): void {
    this.append(Float64Array.of(amount, depot, customer, delta, objective));
  }

  /** Takes steps that are packed already. */
  append(steps: Float64Array): void {
    const { kept, steps: before } = this;
    this.steps += steps.length / STEP_FIELDS;
    const length = this.kept * STEP_FIELDS;
    if (length > this.packed.length)
      this.packed = extended(this.packed, Math.min(2 * length, this.limit * STEP_FIELDS));
    this.packed.set(steps.subarray(0, length - kept * STEP_FIELDS), kept * STEP_FIELDS);
    const due = before - (before % PROGRESS_INTERVAL) + PROGRESS_INTERVAL;
    for (let steps = due; steps <= this.steps; steps += PROGRESS_INTERVAL) this.onProgress?.({ steps });
  }

  /** The steps so far only prepared for those to come. */
  endSample(): void {
    this.sampleSteps = this.steps;
  }

  startOver(reason: string): void {
    this.endSample();
    this.notes.push(
      `The method started again after ${this.steps} steps, which count as sampled, because ${reason}.`,
    );
  }

  /** The steps from this one on ran with depots and customers exchanged. */
  transposeFrom(first: number): void {
    const { packed } = this;
    for (let at = first * STEP_FIELDS; at < this.kept * STEP_FIELDS; at += STEP_FIELDS) {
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
      index * STEP_FIELDS,
      (index + 1) * STEP_FIELDS,
    );
    return { amount, depot, customer, delta, objective };
  }
}
