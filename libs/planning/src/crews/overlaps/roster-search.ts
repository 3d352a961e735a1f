// Overlapping tasks make crew allocation NP-hard, so it is solved by branch and price. Put any price on each
// task and let every crew pick its most profitable duty: their profits and the prices of all that is needed
// add up to at least the worth of any roster. A branch is dropped when that bound cannot beat the best roster
// so far. Otherwise one crew either takes one of its tasks, or does not.
import type { SolveOptions } from '@haulplan/solver';
import type { Fit } from '../fit';
import { bestOptions, type Duty } from './best-duty';
import { DutyMix } from './duty-mix';
import { keeping, type Option, type Roster } from './options';
import type { ValuedOption } from './worth';

const WORK_PER_OPTION = 40;
const WORK_PER_ROUND = 20_000;
const MOST_WORTH = 1e200;
/** The mix's own prices swing wildly, so duties are chosen at prices this much nearer to the best so far. */
const STEADINESS = 0.8;

/** Each crew's options. */
type Branch = ValuedOption[][];

const worthOf = ({ options }: Duty) => options.reduce((sum, { worth }) => sum + worth, 0);
const pinsOf = (options: ValuedOption[]) => options.filter(({ pinned }) => pinned);

function allows(branch: Branch, { crew, options }: Duty): boolean {
  const has = (list: Option[], { task }: Option) => list.some((other) => other.task === task);
  return (
    options.every((option) => has(branch[crew], option)) &&
    pinsOf(branch[crew]).every((pin) => has(options, pin))
  );
}

export class RosterSearch {
  private readonly fit: Fit;
  private readonly needs: number[];
  private readonly capacities: number[];
  private readonly mix: DutyMix;
  /** More than any roster is worth. */
  private readonly ceiling: number;
  private best = { worth: -1n, roster: [] as Roster };
  /** Those that gave the latest bound. */
  private soundPrices: Float64Array;
  private work = 0;

  constructor(
    { fit, needs, capacities }: { fit: Fit; needs: number[]; capacities: number[] },
    private readonly root: Branch,
    private readonly mostWork: number,
  ) {
    [this.fit, this.needs, this.capacities] = [fit, needs, capacities];
    this.mix = new DutyMix(needs, capacities.length);
    this.soundPrices = new Float64Array(needs.length);
    const dearest = root.flat().reduce((most, { worth }) => Math.max(most, worth), 0);
    this.ceiling = dearest * needs.reduce((a, b) => a + b, 1);
  }

  /** The best so far. */
  get roster(): Roster {
    return this.best.roster;
  }

  /** Tries the pins with as many of these options as fit. */
  tryRoster(has: (crew: number, option: Option) => boolean): void {
    const chosen = this.root.flatMap((options, crew) =>
      options.filter((option) => !option.pinned && has(crew, option)).map((option) => ({ crew, option })),
    );
    this.tryRounding(this.root, chosen);
  }

  /** False if it had to give up. */
  run(onProgress: SolveOptions['onProgress']): boolean {
    if (this.ceiling > MOST_WORTH) return false;
    const open = [this.root];
    for (let steps = 1, next = open.pop(); next; steps++, next = open.pop()) {
      onProgress?.({ steps });
      const branch = this.withoutTheImpossible(next);
      const bound = this.boundOf(branch);
      if (bound === undefined) return false;
      if (!this.canImprove(bound)) continue;
      const shares = this.sharesOf(branch);
      this.tryRounding(branch, shares);
      if (shares.length === 0 || !this.canImprove(bound)) continue;
      const doubt = ({ share }: { share: number }) => Math.min(share, 1 - share) + share / 1000;
      const { crew, option } = shares.reduce((a, b) => (doubt(b) > doubt(a) ? b : a));
      open.push(
        branch.with(
          crew,
          branch[crew].filter((other) => other !== option),
        ),
        branch.with(crew, keeping(this.fit, branch[crew], option.task)),
      );
    }
    return true;
  }

  /** Worths are whole numbers, so a better roster is better by at least 1. */
  private canImprove(bound: number): boolean {
    return !(bound < this.best.worth + 1n);
  }

  /** What the tasks need beyond the pins. */
  private needsLeft(branch: Branch): number[] {
    const left = [...this.needs];
    for (const { task } of branch.flatMap(pinsOf)) left[task]--;
    return left;
  }

  /** Afterwards any one option can be pinned as well. */
  private withoutTheImpossible(branch: Branch): Branch {
    const left = this.needsLeft(branch);
    return branch.map((options, crew) => {
      const hasRoom = pinsOf(options).length < this.capacities[crew];
      return options.filter(({ pinned, task }) => pinned || (hasRoom && left[task] > 0));
    });
  }

  /** Improves the mix until no duty would, or until the bound settles the branch. Undefined if the work runs out. */
  private boundOf(branch: Branch): number | undefined {
    const { mix, needs, ceiling } = this;
    const roundWork = branch.reduce((sum, { length }) => sum + length * WORK_PER_OPTION, WORK_PER_ROUND);
    const tolerance = Math.max(1e-4, ceiling * 1e-14);
    let bound = Infinity;
    mix.revalue((duty) => (allows(branch, duty) ? worthOf(duty) : -ceiling));
    for (let steadiness = STEADINESS; ;) {
      if ((this.work += roundWork) + mix.work > this.mostWork) return undefined;
      const prices = this.soundPrices.map(
        (sound, task) => steadiness * sound + (1 - steadiness) * Math.max(0, mix.prices[task]),
      );
      const duties = branch.map((options, crew) => ({
        crew,
        options: bestOptions(options, this.capacities[crew], this.fit.windows, prices),
      }));
      const reached = this.boundAt(prices, duties);
      if (reached < bound) [bound, this.soundPrices] = [reached, prices];
      if (!this.canImprove(bound)) return bound;
      const isImproving = [
        ...duties.map((duty) => mix.offer(duty, worthOf(duty), tolerance)),
        ...needs.map((_, task) => mix.offer(task, 0, tolerance)),
      ].includes(true);
      if (!isImproving && steadiness === 0) return bound;
      steadiness = isImproving ? STEADINESS : 0;
    }
  }

  /** With room for every rounding error that the sums, here and in choosing the duties, can have made. */
  private boundAt(prices: Float64Array, duties: Duty[]): number {
    const terms = [
      ...this.needs.map((need, task) => need * prices[task]),
      ...duties.flatMap(({ options }) => options.map(({ task, worth }) => worth - prices[task])),
    ];
    const size = terms.reduce((sum, term) => sum + Math.abs(term), this.ceiling);
    return terms.reduce((sum, term) => sum + term, 2 * terms.length * Number.EPSILON * size);
  }

  /** How much of each undecided option the mix uses, the most first. */
  private sharesOf(branch: Branch): { crew: number; option: ValuedOption; share: number }[] {
    const used = branch.map(() => new Map<number, number>());
    for (const { duty, share } of this.mix.duties) {
      for (const { task } of duty.options)
        used[duty.crew].set(task, (used[duty.crew].get(task) ?? 0) + share);
    }
    return branch
      .flatMap((options, crew) =>
        options
          .filter(({ pinned }) => !pinned)
          .map((option) => ({ crew, option, share: used[crew].get(option.task) ?? 0 })),
      )
      .sort((a, b) => b.share - a.share);
  }

  private tryRounding(branch: Branch, shares: { crew: number; option: ValuedOption }[]): void {
    const taken = branch.map(pinsOf);
    const left = this.needsLeft(branch);
    for (const { crew, option } of shares) {
      const own = taken[crew];
      if (left[option.task] === 0 || own.length === this.capacities[crew]) continue;
      if (own.some(({ task }) => this.fit.clash(task, option.task))) continue;
      own.push(option);
      left[option.task]--;
    }
    const worth = taken.flat().reduce((sum, { exactWorth }) => sum + exactWorth, 0n);
    if (worth > this.best.worth)
      this.best = { worth, roster: taken.map((own) => own.map(({ task }) => task)) };
  }
}
