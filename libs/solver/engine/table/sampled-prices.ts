import { Slice, zeros } from '../arrays';
import { Problem } from '../problem';
import { sampleCustomers, withCustomers } from '../sample';
import { endSampleSteps } from '../steps';
import { DualSimplex } from './dual-simplex';

/** Each sample has this many times fewer customers than the last, down to the least that is any use. */
const SAMPLE_RATIO = 5;
const LEAST_SAMPLE = 200;

/** Depot prices that are optimal for a sample of the customers, or zeros if there are too few to sample. */
export function sampledPrices(problem: Problem, stallLimit: i32): Slice<f64> {
  const depots = problem.grid.depots;
  const count = problem.grid.customers / SAMPLE_RATIO;
  if (count < max(LEAST_SAMPLE, depots)) return zeros<f64>(depots);
  const sample = withCustomers(problem, sampleCustomers(problem, count));
  const simplex = new DualSimplex(sample, sampledPrices(sample, stallLimit), null);
  // A sample may ask more of some depots than they have. Its prices are only a hint, so that is let pass.
  simplex.run(stallLimit, depots);
  endSampleSteps();
  return problem.fitPrices(simplex.depotPrices());
}
