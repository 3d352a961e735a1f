// Overlapping tasks make crew allocation NP-hard, so it is solved by branch and price. Put any price on each
// task and let every crew pick its most profitable duty: their profits and the prices of all that is needed
// add up to at least the worth of any roster. A branch is dropped when that bound cannot beat the best roster
// so far. Otherwise one crew either takes one of its tasks, or does not.
import type { SolveOptions } from '@haulplan/solver';
import type { Eligibility } from '../eligibility';
import { bestCandidates, type Duty } from './best-duty';
import { type Candidate, type Roster, withPin } from './candidates';
import { MasterProblem } from './master-problem';
import type { ValuedCandidate } from './worth';

const WORK_PER_CANDIDATE = 40;
const WORK_PER_ROUND = 20_000;
const MOST_WORTH = 1e200;
/** The master's own prices swing wildly, so duties are chosen at prices this much nearer to the best so far. */
const SMOOTHING = 0.8;

/** Each crew's candidates. */
type Branch = ValuedCandidate[][];

const worthOf = ({ candidates }: Duty) => candidates.reduce((sum, { worth }) => sum + worth, 0);
const pinsOf = (candidates: ValuedCandidate[]) => candidates.filter(({ pinned }) => pinned);

function allows(branch: Branch, { crew, candidates }: Duty): boolean {
  const has = (list: Candidate[], { task }: Candidate) => list.some((other) => other.task === task);
  return (
    candidates.every((candidate) => has(branch[crew], candidate)) &&
    pinsOf(branch[crew]).every((pin) => has(candidates, pin))
  );
}

export class RosterSearch {
  private readonly eligibility: Eligibility;
  private readonly needs: number[];
  private readonly capacities: number[];
  private readonly master: MasterProblem;
  /** More than any roster is worth. */
  private readonly ceiling: number;
  private best = { worth: -1n, roster: [] as Roster };
  /** Those that gave the latest bound. */
  private stableCentre: Float64Array;
  private work = 0;

  constructor(
    { eligibility, needs, capacities }: { eligibility: Eligibility; needs: number[]; capacities: number[] },
    private readonly root: Branch,
    private readonly mostWork: number,
  ) {
    this.eligibility = eligibility;
    this.needs = needs;
    this.capacities = capacities;
    this.master = new MasterProblem(needs, capacities.length);
    this.stableCentre = new Float64Array(needs.length);
    const dearest = root.flat().reduce((most, { worth }) => Math.max(most, worth), 0);
    this.ceiling = dearest * needs.reduce((a, b) => a + b, 1);
  }

  /** The best so far. */
  get roster(): Roster {
    return this.best.roster;
  }

  /** Tries the pins with as many of these candidates as fit. */
  tryRoster(has: (crew: number, candidate: Candidate) => boolean): void {
    const chosen = this.root.flatMap((candidates, crew) =>
      candidates
        .filter((candidate) => !candidate.pinned && has(crew, candidate))
        .map((candidate) => ({ crew, candidate })),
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
      const { crew, candidate } = shares.reduce((a, b) => (doubt(b) > doubt(a) ? b : a));
      open.push(
        branch.with(
          crew,
          branch[crew].filter((other) => other !== candidate),
        ),
        branch.with(crew, withPin(this.eligibility, crew, branch[crew], candidate.task)),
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

  /** Afterwards any one candidate can be pinned as well. */
  private withoutTheImpossible(branch: Branch): Branch {
    const left = this.needsLeft(branch);
    return branch.map((candidates, crew) => {
      const hasRoom = pinsOf(candidates).length < this.capacities[crew];
      return candidates.filter(({ pinned, task }) => pinned || (hasRoom && left[task] > 0));
    });
  }

  /** Improves the master until no duty would, or until the bound settles the branch. Undefined if the work runs out. */
  private boundOf(branch: Branch): number | undefined {
    const { master, needs, ceiling } = this;
    const { windows, rests } = this.eligibility;
    const roundWork = branch.reduce((sum, { length }) => sum + length * WORK_PER_CANDIDATE, WORK_PER_ROUND);
    const tolerance = Math.max(1e-4, ceiling * 1e-14);
    let bound = Infinity;
    master.revalue((duty) => (allows(branch, duty) ? worthOf(duty) : -ceiling));
    for (let smoothing = SMOOTHING; ;) {
      if ((this.work += roundWork) + master.work > this.mostWork) return undefined;
      const prices = this.stableCentre.map(
        (centre, task) => smoothing * centre + (1 - smoothing) * Math.max(0, master.prices[task]),
      );
      const duties = branch.map((candidates, crew) => ({
        crew,
        candidates: bestCandidates(candidates, this.capacities[crew], windows, prices, rests[crew]),
      }));
      const reached = this.boundAt(prices, duties);
      if (reached < bound) {
        bound = reached;
        this.stableCentre = prices;
      }
      if (!this.canImprove(bound)) return bound;
      const isImproving = [
        ...duties.map((duty) => master.offer(duty, worthOf(duty), tolerance)),
        ...needs.map((_, task) => master.offer(task, 0, tolerance)),
      ].includes(true);
      if (!isImproving && smoothing === 0) return bound;
      smoothing = isImproving ? SMOOTHING : 0;
    }
  }

  /** With room for every rounding error that the sums, here and in choosing the duties, can have made. */
  private boundAt(prices: Float64Array, duties: Duty[]): number {
    const terms = [
      ...this.needs.map((need, task) => need * prices[task]),
      ...duties.flatMap(({ candidates }) => candidates.map(({ task, worth }) => worth - prices[task])),
    ];
    const size = terms.reduce((sum, term) => sum + Math.abs(term), this.ceiling);
    return terms.reduce((sum, term) => sum + term, 2 * terms.length * Number.EPSILON * size);
  }

  /** How much of each undecided candidate the master uses, the most first. */
  private sharesOf(branch: Branch): { crew: number; candidate: ValuedCandidate; share: number }[] {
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

  private tryRounding(branch: Branch, shares: { crew: number; candidate: ValuedCandidate }[]): void {
    const taken = branch.map(pinsOf);
    const left = this.needsLeft(branch);
    for (const { crew, candidate } of shares) {
      const own = taken[crew];
      if (left[candidate.task] === 0 || own.length === this.capacities[crew]) continue;
      if (own.some(({ task }) => this.eligibility.clash(crew, task, candidate.task))) continue;
      own.push(candidate);
      left[candidate.task]--;
    }
    const worth = taken.flat().reduce((sum, { exactWorth }) => sum + exactWorth, 0n);
    if (worth > this.best.worth)
      this.best = { worth, roster: taken.map((own) => own.map(({ task }) => task)) };
  }
}
