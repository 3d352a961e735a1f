/**
 * The primal network simplex method on a shortlist of lanes. After each run, one pass over the grid adds
 * every customer's best offers that would lower the cost at the new prices, until there are none.
 */
import { filled, Slice, zeros } from '../arrays';
import { Problem } from '../problem';
import { sampleCustomers, sampleDepots, withCustomers, withDepots } from '../sample';
import { endSampleSteps } from '../steps';
import { highestPrices, isWorthSampling, SAMPLE_RATIO } from './guess-prices';
import { PrimalSimplex } from './primal-simplex';
import { Shortlist } from './shortlist';

/** How many lanes a pass lists, per depot and customer. */
const FIRST_BREADTH = 4;
const LATER_BREADTH = 2;
/** Each customer's best offers at the starting prices are tried in turn, before any search. */
const INITIAL_OFFERS = 2;
/** Up to this breadth, listing them all is faster than choosing. */
const SMALL_BREADTH = 16;
/** Most problems end within this many passes. After that, a pass lists every lane that would help. */
const SELECTIVE_PASSES = 6;
/** So does a pass after this few pivots per depot and customer, when so few would help that choosing is waste. */
const FEW_PIVOTS = 0.25;

export function optimizeNetwork(problem: Problem, startPrices: Slice<f64> | null): PrimalSimplex {
  const grid = problem.grid;
  const simplex = new PrimalSimplex(problem);
  const arcs = simplex.arcs;
  const shortlist = new Shortlist(problem, arcs);
  if (grid.size <= SMALL_BREADTH * (grid.depots + grid.customers)) {
    shortlist.addUndercutting(zeros<f64>(grid.depots), filled<f64>(grid.customers, Infinity));
    simplex.optimize();
    return simplex;
  }

  const first = arcs.size;
  shortlist.addInitial(startPrices ? problem.fitPrices(startPrices) : guessPrices(problem), FIRST_BREADTH);
  const end = min(first + INITIAL_OFFERS * grid.customers, arcs.size);
  for (let arc = first; arc < end; arc++) simplex.pivotIfEligible(arc);
  simplex.optimize();
  for (let pass = 0; pass < SELECTIVE_PASSES; pass++) {
    shortlist.addOffers(simplex.depotPrices(), simplex.customerPrices(), LATER_BREADTH);
    if (simplex.optimize() <= FEW_PIVOTS * (grid.depots + grid.customers)) break;
  }
  do shortlist.addUndercutting(simplex.depotPrices(), simplex.customerPrices());
  while (simplex.optimize() > 0);
  return simplex;
}

/** Depot prices from a sample of both sides, or zeros if there is too little to sample. */
function guessPrices(problem: Problem): Slice<f64> {
  const grid = problem.grid;
  if (!isWorthSampling(problem)) return zeros<f64>(grid.depots);
  const fewerCustomers = withCustomers(problem, sampleCustomers(problem, grid.customers / SAMPLE_RATIO));
  const sample = withDepots(fewerCustomers, sampleDepots(problem, grid.depots / SAMPLE_RATIO));
  const customerPrices = optimizeNetwork(sample, null).customerPrices();
  endSampleSteps();
  return highestPrices(fewerCustomers, customerPrices);
}
