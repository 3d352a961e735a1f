import type { Candidates, Rostering } from './rostering';
import { exactWorthOf, type ValuedCandidate } from './worth';

/** What is known about all rosters, and so about how good one of them is. */
export class Bounds {
  /** No roster is worth more. */
  private mostWorth: bigint;
  /** With these rewards in place of the true ones, no roster is worth more than `most`. */
  private readonly others = new Map<bigint[], bigint>();

  /** `relaxed` is the best roster under fewer rules. */
  constructor(
    private readonly rostering: Rostering,
    relaxed: Candidates,
  ) {
    this.mostWorth = exactWorthOf(relaxed.flat());
  }

  /** Worths are whole numbers, so a bound rounds down. */
  add(bound: number | bigint, rewards?: bigint[]): void {
    if (typeof bound === 'number' && !Number.isFinite(bound)) return;
    const most = typeof bound === 'number' ? BigInt(Math.floor(bound)) : bound;
    const known = rewards ? this.others.get(rewards) : this.mostWorth;
    if (known !== undefined && known <= most) return;
    if (rewards) this.others.set(rewards, most);
    else this.mostWorth = most;
  }

  /** Whether it is certain that no roster staffs more, the highest priority first. */
  staffsMost(duties: Candidates): boolean {
    const { rewards, ranks } = this.rostering;
    return this.mostWorth < rewardOf(duties.flat(), rewards) + rewards[ranks.indexOf(0)];
  }

  /** The most that a roster can gain on this one while it staffs as much of each priority, and so has its rewards. */
  slackOf(duties: Candidates): bigint {
    const taken = duties.flat();
    const { rewards, mostGain } = this.rostering;
    const gain = exactWorthOf(taken) - rewardOf(taken, rewards);
    let mostGained = BigInt(Math.floor(mostGain * (1 + Number.EPSILON))) * BigInt(taken.length);
    for (const [each, most] of [[rewards, this.mostWorth] as const, ...this.others]) {
      const gained = most - rewardOf(taken, each);
      if (gained < mostGained) mostGained = gained;
    }
    return mostGained - gain;
  }

  proves(duties: Candidates): boolean {
    return this.staffsMost(duties) && this.slackOf(duties) === 0n;
  }
}

const rewardOf = (taken: ValuedCandidate[], rewards: bigint[]) =>
  taken.reduce((sum, { task }) => sum + rewards[task], 0n);
