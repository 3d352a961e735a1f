/** Gathers steps, and hands them to the library's `StepLog` in batches. */
import { Slice } from './arrays';
import { endSample, takeSteps } from './host';

const FIELDS = 5;
const BATCH = 500;

const batch = changetype<Slice<f64>>(memory.data(BATCH * FIELDS * 8, 16));
let count = 0;

export function recordStep(amount: f64, depot: i32, customer: i32, delta: f64, objective: f64): void {
  const step = batch.from(count * FIELDS);
  step[0] = amount;
  step[1] = depot;
  step[2] = customer;
  step[3] = delta;
  step[4] = objective;
  if (++count === BATCH) flushSteps();
}

export function flushSteps(): void {
  const taken = count;
  count = 0;
  takeSteps(batch.address, taken);
}

export function endSampleSteps(): void {
  flushSteps();
  endSample();
}
