/**
 * The primal network simplex method on a shortlist of lanes. After each run, one pass over the grid adds
 * every customer's best offers that would lower the cost at the new prices, until there are none.
 */
import type { Network } from '../../model/model';
import { type Engine, TOO_WIDE } from '../engine';
import type { StepLog } from '../step-log';
import { guessPrices } from './guess-prices';
import { PrimalSimplex } from './primal-simplex';
import { Shortlist } from './shortlist';

/** How many lanes a pass lists, per depot and customer. */
const FIRST_BREADTH = 4;
const LATER_BREADTH = 2;
/** Each customer's best offers at the starting prices are tried in turn, before any search. */
const INITIAL_OFFERS = 2;
/** Up to this breadth, listing every lane is faster than choosing. */
const SMALL_BREADTH = 16;
/** Most problems end within this many passes. After that, a pass lists every lane that would help. */
const SELECTIVE_PASSES = 6;
/** So does a pass after this few pivots per depot and customer, when so few would help that choosing is waste. */
const FEW_PIVOTS = 1 / 4;

export const networkEngine: Engine = {
  name: 'network',
  stepNote:
    'Each step brings one lane into the plan and moves the amount round the loop that it closes. ' +
    'Delta is the change in cost per unit moved. Steps have a bound once all demand is placed.',

  objection: ({ wideCosts }) => (wideCosts ? TOO_WIDE : undefined),

  solve(network, log, start) {
    const simplex = optimize(network, log, start?.prices);
    return { flows: simplex.flows(), prices: simplex.depotPrices() };
  },
};

function optimize(network: Network, log: StepLog, startPrices?: Float64Array): PrimalSimplex {
  const { depots, customers, size } = network.grid;
  const shortlist = new Shortlist(network);
  const simplex = new PrimalSimplex(network, shortlist.arcs, log);
  if (size <= SMALL_BREADTH * (depots + customers)) {
    shortlist.addAll();
    simplex.optimize();
    return simplex;
  }

  const prices = startPrices ?? guessPrices(network, log, (sample) => optimize(sample, log).customerPrices());
  const first = shortlist.arcs.size;
  shortlist.addInitial(prices, FIRST_BREADTH);
  const end = Math.min(first + INITIAL_OFFERS * customers, shortlist.arcs.size);
  for (let arc = first; arc < end; arc++) simplex.pivotIfEligible(arc);
  simplex.optimize();
  for (let pass = 0, pivots = Infinity; ; pass++) {
    if (pass < SELECTIVE_PASSES && pivots > FEW_PIVOTS * (depots + customers))
      shortlist.addOffers(simplex.depotPrices(), LATER_BREADTH, simplex.customerPrices());
    else shortlist.addUndercutting(simplex.depotPrices(), simplex.customerPrices());
    pivots = simplex.optimize();
    if (pivots === 0) return simplex;
  }
}
