// A branch is dropped when its bound cannot beat the best roster so far. Otherwise one crew either takes one of its
// tasks, or does not. The prices for the bound come from the master problem.
import type { Duty, DutyChooser } from './best-duty';
import type { Bounds } from './bounds';
import { type Candidate, withPin } from './candidates';
import { type Incumbent, type Pairing, pairingsOf } from './incumbent';
import { MasterProblem } from './master-problem';
import type { Candidates, Rostering, Searching } from './rostering';
import type { ValuedCandidate } from './worth';

const WORK_PER_CANDIDATE = 200;
const WORK_PER_PAUSE = 1e6;
const MOST_WORTH = 1e200;
/** The master's own prices swing wildly, so duties are chosen at prices this much nearer to the best so far. */
const SMOOTHING = 0.8;

const worthOf = ({ candidates }: Duty) => candidates.reduce((sum, { worth }) => sum + worth, 0);
const pinsOf = (candidates: ValuedCandidate[]) => candidates.filter(({ pinned }) => pinned);

function allows(branch: Candidates, { crew, candidates }: Duty): boolean {
  const has = (list: Candidate[], { task }: Candidate) => list.some((other) => other.task === task);
  return (
    candidates.every((candidate) => has(branch[crew], candidate)) &&
    pinsOf(branch[crew]).every((pin) => has(candidates, pin))
  );
}

export class BranchAndPrice {
  private readonly master: MasterProblem;
  private readonly dearest: number;
  /** More than any roster is worth. */
  private readonly ceiling: number;

  /** `stableCentre` holds the prices that gave the latest bound. */
  constructor(
    private readonly rostering: Rostering,
    private readonly incumbent: Incumbent,
    private readonly bounds: Bounds,
    private stableCentre: Float64Array,
  ) {
    const { needs, capacities, candidatesOf } = rostering;
    this.master = new MasterProblem(needs, capacities.length);
    this.dearest = candidatesOf.flat().reduce((most, { worth }) => Math.max(most, worth), 0);
    this.ceiling = this.dearest * needs.reduce((a, b) => a + b, 1);
  }

  /** Ends when the incumbent is proven, or at once if the worths are too large for its arithmetic. */
  *search(): Searching {
    if (this.ceiling > MOST_WORTH) return;
    const { incumbent, rostering } = this;
    const open = [{ branch: rostering.candidatesOf, bound: Infinity }];
    for (let next = open.pop(); next; next = open.pop()) {
      if (!this.canImprove(next.bound)) continue;
      const branch = yield* this.withoutTheHopeless(this.withoutTheImpossible(next.branch));
      if (!branch) continue;
      const bound = Math.min(next.bound, yield* this.boundOf(branch));
      if (!this.canImprove(bound)) continue;
      this.bounds.add(open.reduce((most, other) => Math.max(most, other.bound), bound));
      const shares = this.sharesOf(branch);
      yield incumbent.offer([...pairingsOf(branch.map(pinsOf)), ...shares]);
      if (shares.length === 0 || !this.canImprove(bound)) continue;
      const doubt = ({ share }: { share: number }) => Math.min(share, 1 - share) + share / 1000;
      const { crew, candidate } = shares.reduce((a, b) => (doubt(b) > doubt(a) ? b : a));
      const without = branch[crew].filter((other) => other !== candidate);
      const pinned = withPin(rostering.eligibility, crew, branch[crew], candidate.task);
      open.push({ branch: branch.with(crew, without), bound }, { branch: branch.with(crew, pinned), bound });
    }
    this.bounds.add(incumbent.worth);
  }

  /** Worths are whole numbers, so a better roster is better by at least 1. */
  private canImprove(bound: number): boolean {
    return !(bound < this.incumbent.worth + 1n);
  }

  /** Afterwards any one candidate can be pinned as well. */
  private withoutTheImpossible(branch: Candidates): Candidates {
    const left = [...this.rostering.needs];
    for (const { task } of branch.flatMap(pinsOf)) left[task]--;
    return branch.map((candidates, crew) => {
      const hasRoom = pinsOf(candidates).length < this.rostering.capacities[crew];
      return candidates.filter(({ pinned, task }) => pinned || (hasRoom && left[task] > 0));
    });
  }

  /** Reduced-cost fixing: drops each candidate that no better roster has. Undefined if the branch has none at all. */
  private *withoutTheHopeless(branch: Candidates): Searching<Candidates | undefined> {
    const prices = this.stableCentre;
    const choosers = this.rostering.choosers(branch);
    const bound = this.boundAt(prices, choosers);
    if (!this.canImprove(bound)) return undefined;
    const left = choosers.map((chooser, crew) => {
      const losses = chooser.losses(prices);
      let at = 0;
      return branch[crew].filter(({ pinned }) => pinned || this.canImprove(bound - losses[at++]));
    });
    yield branch.reduce((sum, { length }) => sum + WORK_PER_CANDIDATE * length, 0);
    return left;
  }

  /** Improves the master until no duty would, or until the bound settles the branch. */
  private *boundOf(branch: Candidates): Searching<number> {
    const { master, ceiling } = this;
    const choosers = this.rostering.choosers(branch);
    const tolerance = Math.max(1e-4, ceiling * 1e-14);
    let bound = Infinity;
    master.revalue((duty) => (allows(branch, duty) ? worthOf(duty) : -ceiling));
    // The first round measures the centre itself, so that only better prices replace it.
    for (let smoothing = 1; ;) {
      const prices = this.stableCentre.map(
        (centre, task) => smoothing * centre + (1 - smoothing) * Math.max(0, master.prices[task]),
      );
      const reached = this.boundAt(prices, choosers);
      if (reached < bound) {
        bound = reached;
        this.stableCentre = prices;
      }
      if (!this.canImprove(bound)) return bound;
      const duties = choosers.map(({ duty }, crew) => ({ crew, candidates: duty }));
      let isImproving = false;
      for (const column of [...duties, ...prices.keys()]) {
        if (master.offer(column, typeof column === 'number' ? 0 : worthOf(column), tolerance))
          isImproving = true;
        if (master.work > WORK_PER_PAUSE) yield master.takeWork();
      }
      yield choosers.reduce((sum, { work }) => sum + work, master.takeWork() + 100 * prices.length);
      if (!isImproving && smoothing === 0) return bound;
      smoothing = isImproving || smoothing === 1 ? SMOOTHING : 0;
    }
  }

  private boundAt(prices: Float64Array, choosers: DutyChooser[]): number {
    for (const chooser of choosers) chooser.choose(prices);
    return this.rostering.boundAt(prices, choosers, this.dearest);
  }

  /** How much of each undecided candidate the master uses, the most first. */
  private sharesOf(branch: Candidates): (Pairing & { share: number })[] {
    const used = branch.map(() => new Map<number, number>());
    for (const { duty, share } of this.master.duties) {
      for (const { task } of duty.candidates)
        used[duty.crew].set(task, (used[duty.crew].get(task) ?? 0) + share);
    }
    return branch
      .flatMap((candidates, crew) =>
        candidates
          .filter(({ pinned }) => !pinned)
          .map((candidate) => ({ crew, candidate, share: used[crew].get(candidate.task) ?? 0 })),
      )
      .sort((a, b) => b.share - a.share);
  }
}
