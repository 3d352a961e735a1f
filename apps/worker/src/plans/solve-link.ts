import type { Progress } from '@haulplan/contracts';

const enum Slot {
  Steps,
  Cost,
  Unmet,
  Finish,
  Count,
}

/** The most that a plan's count of steps holds. */
const MOST_STEPS = 2 ** 31 - 1;

/** What a solving thread and its worker tell each other while it runs, in memory that they share. */
export class SolveLink {
  constructor(
    readonly numbers = new Float64Array(
      new SharedArrayBuffer(Slot.Count * Float64Array.BYTES_PER_ELEMENT),
    ).fill(NaN, Slot.Cost, Slot.Finish),
  ) {}

  get progress(): Progress {
    const [steps, cost, unmet] = this.numbers;
    return Number.isNaN(cost + unmet) ? { steps } : { steps, cost, unmet };
  }

  set progress({ steps, cost = NaN, unmet = NaN }: Progress) {
    this.numbers.set([Math.min(steps, MOST_STEPS), cost, unmet]);
  }

  get shouldFinish(): boolean {
    return this.numbers[Slot.Finish] === 1;
  }

  finish(): void {
    this.numbers[Slot.Finish] = 1;
  }
}
