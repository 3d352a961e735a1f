// The Lagrangian relaxation of the rule that a task takes no more crews than it needs. Crews choose their duties at
// a price for each task. Subgradient steps find the prices that give the tightest bound. From there, the augmented
// Lagrangian (ADMM) brings the crews to agree: they choose in turn, and pay ever more for a task that others hold.
import { Random } from '@haulplan/routing';
import type { DutyChooser } from './best-duty';
import { coreOf } from './core';
import { type Incumbent, pairingsOf } from './incumbent';
import type { Rostering, Searching } from './rostering';
import type { ValuedCandidate } from './worth';

/** A priority's reward over that of the one below, and the highest over the lowest. */
const PRIORITY_RATIO = 4;
const MOST_PRIORITY_RATIO = 1e5;

/** How much of its last direction a subgradient step keeps, which damps the zigzag. */
const MOMENTUM = 0.8;
const STEPS_PER_CORE = 40;
/** In margins: the first step from prices that have settled before, and the last step. */
const NEAR_STEP = 0.3;
const LAST_STEP = 0.001;

/** In margins. */
const FIRST_PENALTY = 0.1;
/** The share of its penalty by which a disputed task's price moves in a round. */
const PRICE_STEP = 0.1;
/** These two are for each unit of patience. */
const PENALTY_GROWTH = 6;
const MOST_ROUNDS = 8;

/** Moves the average price by about `step`, and none below 0. */
function move(prices: Float64Array, direction: Float64Array, step: number): void {
  let squares = 1;
  for (let task = 0; task < prices.length; task++)
    if (prices[task] > 0 || direction[task] > 0) squares += direction[task] ** 2;
  const length = step / Math.sqrt(squares / prices.length);
  for (let task = 0; task < prices.length; task++)
    prices[task] = Math.max(0, prices[task] + length * direction[task]);
}

export class Market {
  /** The true rewards dwarf the costs, so that prices would never settle. These are just large enough to matter. */
  readonly rewards: bigint[];
  /** Those that gave the bound. */
  prices: Float64Array;
  /** No roster is worth more, at these rewards. */
  bound = Infinity;
  private readonly choosers: DutyChooser[];
  /** They know only the most promising candidates, and so choose many times faster. */
  private core: DutyChooser[] = [];
  private readonly worthOf: (candidate: ValuedCandidate) => number;
  private readonly dearest: number;
  /** A usual difference in gain between a task's best crews, which sets the scale of the steps. */
  private readonly margin: number;
  private readonly random = new Random(1);

  /** The lowest reward is `weight` times the range of the costs. */
  constructor(
    private readonly rostering: Rostering,
    weight: number,
  ) {
    const { candidatesOf, ranks, mostGain } = rostering;
    const highest = ranks.reduce((a, b) => Math.max(a, b), 1);
    const ratio = Math.min(PRIORITY_RATIO, MOST_PRIORITY_RATIO ** (1 / highest));
    const rewards = ranks.map((rank) => Math.ceil(weight * (mostGain + 1) * ratio ** rank));
    this.rewards = rewards.map(BigInt);
    this.dearest = rewards.reduce((a, b) => Math.max(a, b)) + mostGain;
    this.worthOf = ({ task, gain }) => rewards[task] + gain;
    this.choosers = rostering.choosers(candidatesOf, this.worthOf);

    const gainsOf = ranks.map((): number[] => []);
    for (const { task, gain } of candidatesOf.flat()) gainsOf[task].push(gain);
    const sorted = gainsOf.map((gains) => Float64Array.from(gains).sort().reverse());
    this.prices = Float64Array.from(sorted, (gains, task) => (gains.length ? rewards[task] + gains[0] : 0));
    const margins = Float64Array.from(
      sorted,
      (gains) => gains[0] - gains[Math.min(2, gains.length - 1)] || 0,
    );
    this.margin = Math.max(1, margins.sort()[margins.length >> 1]);
  }

  /** Lowers the bound. The steps shrink tenfold in every `patience` of them. */
  *settlePrices(patience: number): Searching {
    const { rostering, margin } = this;
    const prices = this.prices.slice();
    const direction = new Float64Array(prices.length);
    let step = this.bound === Infinity ? (4 * this.dearest) / patience : margin * NEAR_STEP;
    const best = { bound: Infinity, prices: prices.slice() };
    while (step > margin * LAST_STEP) {
      yield this.survey(prices);
      best.bound = Infinity;
      for (let count = 0; count < STEPS_PER_CORE; count++, step *= 0.1 ** (1 / patience)) {
        rostering.needs.forEach((need, task) => (direction[task] = MOMENTUM * direction[task] - need));
        let work = 10 * prices.length;
        for (const chooser of this.core) {
          for (const { task } of chooser.choose(prices)) direction[task]++;
          work += chooser.work;
        }
        const bound = rostering.boundAt(prices, this.core, this.dearest);
        if (bound < best.bound) {
          best.bound = bound;
          best.prices.set(prices);
        }
        move(prices, direction, step);
        yield work;
      }
    }
    yield this.survey(best.prices);
  }

  /** Lets the crews choose among all candidates, which alone gives a true bound, and picks a new core. */
  private survey(prices: Float64Array): number {
    const { rostering, choosers, random } = this;
    for (const chooser of choosers) chooser.choose(prices);
    const bound = rostering.boundAt(prices, choosers, this.dearest);
    if (bound < this.bound) {
      this.bound = bound;
      this.prices.set(prices);
    }
    const core = coreOf(rostering, choosers, prices, { blur: this.margin / 100, random });
    this.core = rostering.choosers(core, this.worthOf);
    return choosers.reduce((sum, { work, free }) => sum + 4 * work + 20 * free.length, 0);
  }

  /** Offers rosters until the crews agree. With more `patience`, the penalties grow more slowly. */
  *negotiate(incumbent: Incumbent, patience: number): Searching {
    yield this.survey(this.prices);
    const { core, random } = this;
    const prices = this.prices.slice();
    const asked = prices.slice();
    const penalties = prices.map(() => this.margin * FIRST_PENALTY);
    const excess = Float64Array.from(this.rostering.needs, (need) => -need);
    const hold = (task: number, crews: number) => {
      excess[task] += crews;
      asked[task] = Math.max(0, prices[task] + penalties[task] * (excess[task] + 0.5));
    };
    prices.forEach((_, task) => hold(task, 0));
    const order = [...core.keys()];

    for (let round = 0, fewest = Infinity; fewest > 0 && round < MOST_ROUNDS * patience; round++) {
      let work = 20 * prices.length;
      random.shuffle(order);
      for (const crew of order) {
        for (const { task } of core[crew].duty) hold(task, -1);
        for (const { task } of core[crew].choose(asked)) hold(task, 1);
        work += core[crew].work;
      }

      let disputes = 0;
      for (let task = 0; task < prices.length; task++) {
        if (excess[task] === 0 || (excess[task] < 0 && prices[task] === 0)) continue;
        disputes += Math.abs(excess[task]);
        penalties[task] = Math.min(penalties[task] * (1 + PENALTY_GROWTH / patience), this.dearest);
        prices[task] = Math.max(0, prices[task] + PRICE_STEP * penalties[task] * excess[task]);
        hold(task, 0);
      }
      if (disputes <= fewest) {
        fewest = disputes;
        work += incumbent.offer(pairingsOf(core.map(({ duty }) => duty)));
      }
      yield work;
    }
  }
}
