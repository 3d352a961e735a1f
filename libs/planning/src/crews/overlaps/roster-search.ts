// Overlapping tasks make crew allocation NP-hard. The market finds good rosters and a bound quickly, and branch and
// price tries to close the gap between them. They take turns by the arithmetic that they have done, and not by time,
// so a faster machine only gets further along the same path.
import { Bounds } from './bounds';
import { BranchAndPrice } from './branch-and-price';
import type { Roster } from './candidates';
import { Incumbent, pairingsOf } from './incumbent';
import { Market } from './market';
import type { Rostering, Searching } from './rostering';
import type { SearchClock } from './search-clock';

/** Branch and price keeps a square matrix with a row for each. */
const MOST_CREWS_AND_TASKS = 2000;
/** Of the markets' rewards. The next is tried for as long as a roster might staff more. */
const WEIGHTS = [2, 16, 128];
const FIRST_PATIENCE = 200;
const PATIENCE_GROWTH = 1.3;
const MOST_PATIENCE = 3000;
const ROUNDS_PER_SETTLING = 4;
const WORK_PER_STEP = 1e6;

export class RosterSearch {
  readonly incumbent: Incumbent;
  readonly bounds: Bounds;
  private readonly turns = [{ searching: this.trade(), work: 0 }];

  /** `relaxed` is the best roster under fewer rules. It and the `starts` may double-book. */
  constructor(
    private readonly rostering: Rostering,
    relaxed: Roster,
    starts: Roster[],
  ) {
    this.incumbent = new Incumbent(rostering);
    this.bounds = new Bounds(rostering, rostering.dutiesOf(relaxed));
    for (const start of [...starts, relaxed]) this.incumbent.offer(pairingsOf(rostering.dutiesOf(start)));
  }

  get isProven(): boolean {
    return this.bounds.proves(this.incumbent.duties);
  }

  run(clock: SearchClock): void {
    while (!this.isProven && clock.allowsStep()) {
      const turn = this.turns.reduce((a, b) => (b.work < a.work ? b : a));
      const until = turn.work + Math.min(turn.work / 4 + 1, WORK_PER_STEP);
      while (turn.work < until) {
        const { done, value } = turn.searching.next();
        turn.work += done ? Infinity : value;
      }
    }
  }

  /** Never ends. Each round is more patient than the last. */
  private *trade(): Searching {
    const { rostering, incumbent, bounds } = this;
    const markets: Market[] = [];
    let patience = Math.min(rostering.needs.length, FIRST_PATIENCE);
    for (let round = 0, at = 0; ; round++) {
      const market = (markets[at] ??= new Market(rostering, WEIGHTS[at]));
      if (market.bound === Infinity || round % ROUNDS_PER_SETTLING === 0)
        yield* this.noting(market, market.settlePrices(patience));
      yield* market.negotiate(incumbent, patience);
      if (round === 0) this.startProving(market);
      if (!bounds.staffsMost(incumbent.duties)) at = (at + 1) % WEIGHTS.length;
      patience = Math.min(patience * PATIENCE_GROWTH, MOST_PATIENCE);
    }
  }

  private *noting(market: Market, searching: Searching): Searching {
    for (const work of searching) {
      this.bounds.add(market.bound, market.rewards);
      yield work;
    }
  }

  private startProving({ prices, rewards }: Market): void {
    const { rostering, incumbent, bounds, turns } = this;
    if (rostering.needs.length + rostering.capacities.length > MOST_CREWS_AND_TASKS) return;
    const atTrueRewards = prices.map((price, task) =>
      price > 0 ? Math.max(0, price + Number(rostering.rewards[task] - rewards[task])) : 0,
    );
    const searching = new BranchAndPrice(rostering, incumbent, bounds, atTrueRewards).search();
    turns.push({ searching, work: turns[0].work });
  }
}
