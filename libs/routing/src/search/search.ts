// The search goes in rounds. In each, every thread anneals a region of the plan, and the next round cuts the plan
// somewhere else. A plan that is too small to cut is annealed whole by every thread, and the best goes on.
import { availableParallelism } from 'node:os';
import { compareUnmet, type Route, unmetAfter } from '../model/route';
import type { RoutingOptions, RoutingProgress } from '../plan';
import type { Workbench } from '../workbench';
import type { Budget } from './budget';
import { construct } from './construct';
import { cutRegions } from './cut-regions';
import type { Random } from './random';
import type { Draft, Penalties, State } from './region';
import { squeezeIn } from './squeeze';
import type { Outcome } from './task';
import { coolingOf, meanFixedCost, typicalCost } from './temperature';
import { Threads } from './threads';

const MOST_THREADS = 8;
/** Each thread has its own copy of the tables of legs. */
const MOST_TABLE_BYTES = 2 ** 29;
/** A helper takes a tenth of a second to start. */
const LEAST_SECONDS_FOR_THREADS = 0.5;
/** A repeatable search is always cut in two, however many threads then run it. */
const REPEATABLE_TASKS = 2;
const LEAST_ORDERS_PER_REGION = 100;
const LEAST_ROUTES_PER_REGION = 4;
const ROUNDS = 50;
const SHORTEST_ROUND_SECONDS = 0.02;
const LONGEST_ROUND_SECONDS = 0.25;
/** Sending a region to a thread and back takes about a tenth of this. */
const LEAST_ROUND_SECONDS_PER_ORDER = 4e-5;
/** Shares of the budget. Orders are squeezed in after the first, and given up after the second, or the third if it is close. */
const SQUEEZE = { from: 0.02, until: 0.25, orIfCloseUntil: 0.7 };

interface Best extends Draft {
  unmet: Float64Array;
}

export interface Found extends Draft {
  /** The best plan, each time that a round improved it. */
  improvements: RoutingProgress[];
}

function threadsFor(
  { model }: Workbench,
  budget: Budget,
  wanted = Math.min(MOST_THREADS, availableParallelism()),
): number {
  if (budget.expectedSeconds < LEAST_SECONDS_FOR_THREADS) return 1;
  const bytes = [...new Set(Object.values({ ...model.legs.tables, ...model.legs.hash }))].reduce(
    (sum, { byteLength }) => sum + byteLength,
    1,
  );
  return Math.max(
    1,
    Math.min(wanted, Math.floor(MOST_TABLE_BYTES / bytes), budget.isRepeatable ? REPEATABLE_TASKS : Infinity),
  );
}

const joined = (drafts: Draft[]): Draft => ({
  routes: drafts.flatMap(({ routes }) => routes).sort((a, b) => a.truck - b.truck),
  cost: drafts.reduce((sum, { cost }) => sum + cost, 0),
});

function joinedStates(states: State[]): State {
  const sum = (of: (state: State) => number) => states.reduce((total, state) => total + of(state), 0);
  // The geometric mean, since penalties move by factors.
  const mean = (rule: keyof Penalties) =>
    Math.fround(Math.exp(sum(({ penalties }) => Math.log(penalties[rule])) / states.length));
  return {
    ...joined(states),
    broken: states.flatMap(({ broken }) => broken),
    overload: sum(({ overload }) => overload),
    lateness: sum(({ lateness }) => lateness),
    penalties: { overload: mean('overload'), lateness: mean('lateness') },
  };
}

class Search {
  readonly improvements: RoutingProgress[] = [];
  best: Best;
  private routes: Route[];
  private penalties: Penalties;
  private readonly firstPenalties: Penalties;
  private readonly temperatureAt: (spent: number) => number;
  private squeeze: 'due' | 'under way' | 'over' = 'due';

  constructor(
    private readonly bench: Workbench,
    start: Draft,
    private readonly budget: Budget,
    private readonly random: Random,
    private readonly threads: Threads,
  ) {
    const typical = Math.fround(typicalCost(bench, start.routes));
    this.best = { ...start, unmet: unmetAfter(bench.model, start.routes) };
    this.routes = start.routes;
    this.firstPenalties = this.penalties = { overload: typical / 100, lateness: typical / 100 };
    this.temperatureAt = coolingOf(
      typical,
      Math.fround(meanFixedCost(bench, start.routes)),
      budget.expectedSeconds / bench.model.orders.length,
    );
    this.improvements.push(this.progress);
  }

  get progress(): RoutingProgress {
    const { best, budget, bench } = this;
    return {
      iterations: budget.spentIterations,
      elapsedMs: Date.now() - budget.started,
      cost: Math.round(best.cost * 100) / 100,
      unmet: best.unmet.reduce((sum, units) => sum + units, 0) / bench.model.quantityScale,
    };
  }

  round(): void {
    const { bench, budget, random } = this;
    const orders = bench.model.orders.length;
    const seconds = Math.max(
      Math.min(budget.expectedSeconds / ROUNDS, LONGEST_ROUND_SECONDS),
      orders * LEAST_ROUND_SECONDS_PER_ORDER,
      SHORTEST_ROUND_SECONDS,
    );
    const from = budget.spent;
    const to = Math.min(1, from + seconds / budget.expectedSeconds);
    const lanes = budget.isRepeatable ? REPEATABLE_TASKS : this.threads.ready;
    const used = this.routes.filter(({ visits }) => visits.length > 0).length;
    const count = Math.max(
      1,
      Math.floor(Math.min(lanes, orders / LEAST_ORDERS_PER_REGION, used / LEAST_ROUTES_PER_REGION)),
    );
    const regions = cutRegions(bench, this.routes, count, random);
    const isRace = count === 1 && !budget.isRepeatable;
    const tasks = (isRace ? Array.from({ length: lanes }, () => regions[0]) : regions).map((region) => ({
      region,
      seed: random.below(2 ** 31),
      penalties: this.penalties,
      temperatures: { from: this.temperatureAt(from), to: this.temperatureAt(to) },
      ...budget.until(to, isRace ? lanes : count),
    }));
    const outcomes = this.threads.run(tasks);
    for (const { iterations } of outcomes) budget.spentIterations += iterations;
    const state = isRace ? this.afterRace(outcomes) : this.afterRegions(outcomes);
    this.routes = state.routes;
    this.penalties = state.penalties;
    this.steerSqueeze(state, to);
  }

  /** Gives up the broken routes, and serves as many of their orders as it can without breaking a rule. */
  private mend({ routes, broken }: Pick<State, 'routes' | 'broken'>): void {
    const isBroken = new Set(broken);
    const mended = construct(
      this.bench,
      routes.filter(({ truck }) => !isBroken.has(truck)),
      [],
      this.random.below(2 ** 31),
    );
    this.offer(mended);
    this.routes = this.best.routes;
    this.penalties = this.firstPenalties;
  }

  private afterRegions(outcomes: Outcome[]): State {
    const bests = outcomes.flatMap(({ best }) => best ?? []);
    if (bests.length === outcomes.length) this.offer(joined(bests));
    return joinedStates(outcomes.map(({ state }) => state));
  }

  private afterRace(outcomes: Outcome[]): State {
    for (const { best } of outcomes) if (best) this.offer(best);
    if (outcomes.length === 1) return outcomes[0].state;
    const ranked = outcomes.map(({ state, best }) => ({
      state,
      cost: best?.cost ?? Infinity,
      unmet: unmetAfter(this.bench.model, state.routes),
    }));
    return ranked.reduce((a, b) => ((compareUnmet(b.unmet, a.unmet) || b.cost - a.cost) < 0 ? b : a)).state;
  }

  private offer(draft: Draft): void {
    const unmet = unmetAfter(this.bench.model, draft.routes);
    // A draft's cost is a running sum, so the same plan may come back a hair cheaper.
    if ((compareUnmet(unmet, this.best.unmet) || draft.cost - (1 - 1e-10) * this.best.cost) >= 0) return;
    this.best = { routes: draft.routes, cost: draft.cost, unmet };
    this.improvements.push(this.progress);
  }

  private steerSqueeze(state: State, spent: number): void {
    const { bench } = this;
    if (this.squeeze === 'due' && spent >= SQUEEZE.from) {
      const squeezed =
        this.best.unmet.some(Boolean) &&
        squeezeIn(bench, this.best.routes, this.random.below(2 ** 31), this.firstPenalties);
      this.squeeze = squeezed ? 'under way' : 'over';
      if (squeezed) this.routes = squeezed.routes;
    } else if (this.squeeze === 'under way') {
      const hasWorked = compareUnmet(this.best.unmet, unmetAfter(bench.model, state.routes)) <= 0;
      const isClose = state.broken.length <= 2 && state.overload < 500;
      if (!hasWorked && spent < (isClose ? SQUEEZE.orIfCloseUntil : SQUEEZE.until)) return;
      this.squeeze = 'over';
      if (!hasWorked) this.mend(state);
    }
  }
}

/** Improves a plan that breaks no rule, until the budget is spent or the caller has seen enough. */
export function search(
  bench: Workbench,
  startOf: () => Draft,
  budget: Budget,
  random: Random,
  options: RoutingOptions,
): Found {
  // The helpers start while the first plan is made.
  const threads = new Threads(bench, threadsFor(bench, budget, options.threads));
  try {
    const run = new Search(bench, startOf(), budget, random, threads);
    options.onProgress?.(run.progress);
    while (budget.spent < 1 && !options.shouldFinish?.()) {
      run.round();
      options.onProgress?.(run.progress);
    }
    return { routes: run.best.routes, cost: run.best.cost, improvements: run.improvements };
  } finally {
    threads.close();
  }
}
