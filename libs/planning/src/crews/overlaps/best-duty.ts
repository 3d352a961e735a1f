import type { Span } from '../spans';
import type { ValuedCandidate } from './worth';

/** Tasks that one crew can do together. */
export interface Duty {
  crew: number;
  candidates: ValuedCandidate[];
}

/** How many of the candidates have ended by this time. */
function endedBy(candidates: ValuedCandidate[], windows: (Span | undefined)[], time: number): number {
  let low = 0;
  let high = candidates.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((windows[candidates[middle].task]?.to ?? time) <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** All choosers work in these, since they are asked millions of times and never at once. */
const scratch = {
  paying: new Int32Array(0),
  payingBefore: new Int32Array(0),
  earned: new Float64Array(0),
};

/** Finds the duty that earns one crew most if it must pay for each task: weighted interval scheduling. */
export class DutyChooser {
  readonly pins: ValuedCandidate[];
  /** The other candidates. */
  readonly free: ValuedCandidate[];
  readonly tasks: Int32Array;
  /** The duty that was chosen last, and what it earns. */
  duty: ValuedCandidate[] = [];
  profit = 0;
  /** Arithmetic that the last choice took. */
  work = 0;
  private readonly room: number;
  private readonly worths: Float64Array;
  /** How many of the free candidates leave time for each. */
  private readonly before: Int32Array;

  constructor(
    candidates: ValuedCandidate[],
    { capacity, rest, windows }: { capacity: number; rest: number; windows: (Span | undefined)[] },
    private readonly worthOf = ({ worth }: ValuedCandidate) => worth,
  ) {
    this.pins = candidates.filter(({ pinned }) => pinned);
    const free = (this.free = candidates.filter(({ pinned }) => !pinned));
    this.room = capacity - this.pins.length;
    this.tasks = new Int32Array(free.map(({ task }) => task));
    this.worths = new Float64Array(free.map(worthOf));
    this.before = new Int32Array(
      free.map(({ task }, at) => (windows[task] ? endedBy(free, windows, windows[task].from - rest) : at)),
    );
    if (scratch.paying.length > free.length) return;
    scratch.paying = new Int32Array(free.length + 1);
    scratch.payingBefore = new Int32Array(free.length + 1);
  }

  choose(prices: Float64Array): ValuedCandidate[] {
    const { before, free } = this;
    const duty = this.pins.slice();
    this.profit = 0;
    for (const pin of duty) this.profit += this.worthOf(pin) - prices[pin.task];

    const width = this.findPaying(prices) + 1;
    let count = this.tabulate(prices, width, Math.min(this.room, width - 1));
    const { paying, payingBefore, earned } = scratch;
    this.work = 100 + free.length + 4 * count * width;
    this.profit += earned[count * width + width - 1];
    for (let n = width - 1; count > 0 && n > 0;) {
      if (earned[count * width + n] === earned[count * width + n - 1]) n--;
      else {
        duty.push(free[paying[n - 1]]);
        count--;
        n = payingBefore[before[paying[n - 1]]];
      }
    }
    return (this.duty = duty);
  }

  /** For each free candidate, how much less the best duty that has it earns than the best of all. */
  losses(prices: Float64Array): Float64Array {
    const { tasks, worths, before, room } = this;
    const losses = new Float64Array(tasks.length).fill(Infinity);
    const width = this.findPaying(prices) + 1;
    const rows = this.tabulate(prices, width, Math.min(room, width - 1));
    const { paying, payingBefore, earned } = scratch;
    const best = earned[rows * width + width - 1];
    // later[n] is the most that `count` candidates earn, of those that leave time for the first n.
    let later = new Float64Array(tasks.length + 1);
    let fewer = later.slice();
    for (let count = 0; count < Math.min(room, width); count++) {
      const row = Math.min(room - 1 - count, rows) * width;
      for (let at = 0; at < tasks.length; at++) {
        const earns =
          earned[row + payingBefore[before[at]]] + (worths[at] - prices[tasks[at]]) + later[at + 1];
        if (best - earns < losses[at]) losses[at] = best - earns;
      }
      [fewer, later] = [later, fewer.fill(0)];
      for (let n = 0; n < width - 1; n++) {
        const at = paying[n];
        later[before[at]] = Math.max(later[before[at]], fewer[at + 1] + (worths[at] - prices[tasks[at]]));
      }
      let isBetter = false;
      for (let n = tasks.length - 1; n >= 0; n--) {
        if (later[n + 1] > later[n]) later[n] = later[n + 1];
        if (later[n] > fewer[n]) isBetter = true;
      }
      if (!isBetter) break;
    }
    return losses;
  }

  /** Lists the candidates that are worth more than their price, and counts them. */
  private findPaying(prices: Float64Array): number {
    const { tasks, worths } = this;
    const { paying, payingBefore } = scratch;
    let count = 0;
    for (let at = 0; at < tasks.length; at++) {
      payingBefore[at] = count;
      if (worths[at] > prices[tasks[at]]) paying[count++] = at;
    }
    return count;
  }

  /** Row `count`, column `n` is the most that `count` of the first n paying candidates earn. Returns the last row. */
  private tabulate(prices: Float64Array, width: number, most: number): number {
    const { tasks, worths, before } = this;
    if (scratch.earned.length < (most + 1) * width) scratch.earned = new Float64Array(2 * (most + 1) * width);
    const { paying, payingBefore, earned } = scratch;
    for (let n = 0; n < width; n++) earned[n] = 0;
    for (let count = 1; count <= most; count++) {
      const fewer = (count - 1) * width;
      const row = count * width;
      let best = (earned[row] = 0);
      let isBetter = false;
      for (let n = 1; n < width; n++) {
        const at = paying[n - 1];
        const withIt = earned[fewer + payingBefore[before[at]]] + (worths[at] - prices[tasks[at]]);
        if (withIt > best) best = withIt;
        earned[row + n] = best;
        // The last entry alone would not do: three short tasks can beat a long one that two of them cannot.
        if (best > earned[fewer + n]) isBetter = true;
      }
      if (!isBetter) return count - 1;
    }
    return most;
  }
}
