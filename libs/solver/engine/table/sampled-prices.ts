import { freeSince, markMemory, Slice, zeros } from '../arrays';
import { Problem } from '../problem';
import { sampleCustomers, withCustomers } from '../sample';
import { endSampleSteps } from '../steps';
import { DualSimplex } from './dual-simplex';

/** The most customers that one member of a sample stands for, and the fewest that are worth sampling. */
const CLUSTER_SIZE = 10;
const LEAST_CUSTOMERS = 1000;
const LEAST_PER_DEPOT = 5;

/** Depot prices that are optimal for a sample of the customers, or zeros if there are too few to sample. */
export function sampledPrices(problem: Problem, stallLimit: i32): Slice<f64> {
  const depots = problem.grid.depots;
  const prices = zeros<f64>(depots);
  if (problem.grid.customers < max(LEAST_CUSTOMERS, LEAST_PER_DEPOT * depots)) return prices;
  const mark = markMemory();
  const sample = withCustomers(problem, sampleCustomers(problem, CLUSTER_SIZE));
  // Customers who have little in common make no clusters.
  if (2 * sample.grid.customers <= problem.grid.customers) {
    const simplex = new DualSimplex(sample, sampledPrices(sample, stallLimit), null);
    // A sample may ask more of some depots than they have. Its prices are only a hint, so that is let pass.
    simplex.run(stallLimit, depots);
    endSampleSteps();
    prices.copy(simplex.depotPrices(), depots);
  }
  freeSince(mark);
  return problem.fitPrices(prices);
}
