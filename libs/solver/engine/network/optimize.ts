/**
 * The primal network simplex method on a shortlist of lanes, with a gradual penalty. At first a customer is served only
 * if that costs little more than its best offer at guessed prices. That margin grows stage by stage, so the tree stays in
 * small pieces, in which pivots are cheap, until the prices are nearly right. Between runs, a pass over the grid adds
 * every customer's best offers that would lower the cost at the new prices, until there are none.
 */
import { freeSince, markMemory, Slice, zeros } from '../arrays';
import { Problem } from '../problem';
import { sampleCustomers, sampleDepots, withCustomers, withDepots } from '../sample';
import { endSampleSteps } from '../steps';
import { beatsZeros, highestPrices, isWorthSampling } from './guess-prices';
import { PrimalSimplex } from './primal-simplex';
import { Shortlist } from './shortlist';

/** The most depots, or customers, that one member of a sample stands for. */
const CLUSTER_SIZE = 5;
/** How many lanes a pass lists, per depot and customer. */
const FIRST_BREADTH = 4;
const LATER_BREADTH = 2;
/** The margin grows by this factor, and faster after a stage in which nothing happened. */
const GROWTH = 2;
const IDLE_GROWTH = 32;
/** The first stages move the prices too little to be worth a pass. */
const QUIET_STAGES = 2;
/** Most problems end within this many passes after the last stage. After that, a pass lists every lane that would help. */
const SELECTIVE_PASSES = 6;
/** So does a pass after this few pivots per depot and customer, when so few would help that choosing is waste. */
const FEW_PIVOTS = 0.25;

export function optimizeNetwork(problem: Problem, startPrices: Slice<f64> | null): PrimalSimplex {
  const grid = problem.grid;
  const prices = startPrices ? problem.fitPrices(startPrices) : guessPrices(problem);
  const simplex = new PrimalSimplex(problem);
  const shortlist = new Shortlist(problem, simplex.arcs);
  const first = simplex.arcs.size;
  const offers = shortlist.addInitial(prices, FIRST_BREADTH);
  let margin = ceil(shortlist.usualLead / 2) + 1;
  simplex.setPenalties(prices, offers, margin);
  // The list starts with each customer's best offer.
  for (let arc = first, end = min(first + grid.customers, simplex.arcs.size); arc < end; arc++)
    simplex.pivotIfEligible(arc);
  let pivots = simplex.optimize() + 1;
  for (let stage = 0; simplex.unplaced > 0 && margin <= problem.priceSpan; stage++) {
    margin = ceil(margin * (pivots > 0 ? GROWTH : IDLE_GROWTH));
    simplex.setPenalties(prices, offers, min(margin, problem.priceSpan));
    if (stage >= QUIET_STAGES)
      shortlist.addOffers(simplex.depotPrices(), simplex.customerPrices(), LATER_BREADTH);
    pivots = simplex.optimize();
  }
  simplex.endStages();
  pivots += simplex.optimize();

  for (
    let pass = 0;
    pass < SELECTIVE_PASSES && pivots > FEW_PIVOTS * (grid.depots + grid.customers);
    pass++
  ) {
    shortlist.addOffers(simplex.depotPrices(), simplex.customerPrices(), LATER_BREADTH);
    pivots = simplex.optimize();
  }
  do shortlist.addUndercutting(simplex.depotPrices(), simplex.customerPrices());
  while (simplex.optimize() > 0);
  return simplex;
}

/** Depot prices from a sample of both sides, or zeros if there is too little to sample. */
function guessPrices(problem: Problem): Slice<f64> {
  const prices = zeros<f64>(problem.grid.depots);
  if (!isWorthSampling(problem)) return prices;
  const mark = markMemory();
  const fewerCustomers = withCustomers(problem, sampleCustomers(problem, CLUSTER_SIZE));
  const sample = withDepots(fewerCustomers, sampleDepots(problem, CLUSTER_SIZE));
  const customerPrices = optimizeNetwork(sample, null).customerPrices();
  endSampleSteps();
  const guess = highestPrices(fewerCustomers, customerPrices);
  if (beatsZeros(problem, guess)) prices.copy(guess, problem.grid.depots);
  freeSince(mark);
  return prices;
}
