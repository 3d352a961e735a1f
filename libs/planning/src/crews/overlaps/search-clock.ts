import type { SolveOptions } from '@haulplan/solver';
import type { Assignment } from '../../model/problem';

export interface RosterOptions extends SolveOptions {
  /** Asked often. Once it is true, the search ends with its best roster. */
  shouldFinish?: () => boolean;
}

const LEAST_SECONDS = 8;
const MOST_SECONDS = 30;
const PAIRS_PER_SECOND = 10_000;

export const rosterSecondsOf = ({ searchSeconds, crews, tasks }: Assignment): number =>
  searchSeconds ??
  Math.min(Math.max((crews.length * tasks.length) / PAIRS_PER_SECOND, LEAST_SECONDS), MOST_SECONDS);

/** A plan fails at its time limit, so the search leaves half of it for all else. */
export const rosterWithin = (problem: Assignment, limitSeconds: number): Assignment => ({
  ...problem,
  searchSeconds: Math.min(rosterSecondsOf(problem), limitSeconds / 2),
});

/** Says when a search must end, and reports its progress. */
export class SearchClock {
  private readonly deadline: number;

  constructor(
    seconds: number,
    private readonly options: RosterOptions = {},
    private readonly progress = { steps: 0 },
  ) {
    this.deadline = performance.now() + 1000 * seconds;
  }

  get isUp(): boolean {
    return performance.now() >= this.deadline || Boolean(this.options.shouldFinish?.());
  }

  /** Counts a step, if there is time for it. */
  allowsStep(): boolean {
    if (this.isUp) return false;
    this.options.onProgress?.({ steps: ++this.progress.steps });
    return true;
  }

  /** A clock for a share of the time that is left. */
  part(share: number): SearchClock {
    return new SearchClock((share * (this.deadline - performance.now())) / 1000, this.options, this.progress);
  }
}
