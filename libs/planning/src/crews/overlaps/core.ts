import type { Random } from '@haulplan/routing';
import type { DutyChooser } from './best-duty';
import type { Candidates, Rostering } from './rostering';

/** How many candidates to keep for a task, and for each task that a crew has in an average roster. */
const PER_TASK = 8;
const PER_PLACE = 5;

/** The few lowest numbers of all that it is given. */
class Lowest {
  private readonly kept: Float64Array;

  constructor(count: number) {
    this.kept = new Float64Array(count).fill(Infinity);
  }

  get limit(): number {
    return this.kept[this.kept.length - 1];
  }

  add(value: number): void {
    const { kept } = this;
    let at = kept.length - 1;
    if (value >= kept[at]) return;
    for (; at > 0 && kept[at - 1] > value; at--) kept[at] = kept[at - 1];
    kept[at] = value;
  }
}

/**
 * The candidates that would lose their crews least at these prices: some for each task, and some for each crew.
 * The choosers must have chosen at the same prices. Losses that are closer than `blur` count as a tie, broken at random.
 */
export function coreOf(
  { needs }: Rostering,
  choosers: DutyChooser[],
  prices: Float64Array,
  { blur, random }: { blur: number; random: Random },
): Candidates {
  const ofTask = needs.map((need) => new Lowest(PER_TASK + need));
  const perCrew = PER_PLACE * Math.ceil(needs.reduce((a, b) => a + b, 1) / choosers.length);
  const limits: number[] = [];
  const lossesOf = choosers.map((chooser) => {
    const losses = chooser.losses(prices);
    const ofCrew = new Lowest(perCrew);
    for (let at = 0; at < losses.length; at++) {
      losses[at] += (blur * random.below(1024)) / 1024;
      ofTask[chooser.tasks[at]].add(losses[at]);
      ofCrew.add(losses[at]);
    }
    limits.push(ofCrew.limit);
    return losses;
  });
  const taskLimits = Float64Array.from(ofTask, ({ limit }) => limit);
  return choosers.map(({ pins, free, tasks, duty }, crew) => {
    const losses = lossesOf[crew];
    const limit = Math.max(limits[crew], 0);
    const kept = [...pins];
    for (let at = 0; at < losses.length; at++) {
      const isLow = losses[at] <= limit || losses[at] <= taskLimits[tasks[at]];
      if (isLow || (losses[at] <= 2 * blur && duty.includes(free[at]))) kept.push(free[at]);
    }
    return kept;
  });
}
