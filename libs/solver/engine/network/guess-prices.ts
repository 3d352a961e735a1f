import { Slice, sum, unset, zeros } from '../arrays';
import { Cost, lesser, WIDTH } from '../cost';
import { Problem } from '../problem';

/** Each side of a sample is this many times shorter than the last, down to the least that is any use. */
export const SAMPLE_RATIO = 3;
const LEAST_SAMPLE = 40;

export function isWorthSampling(problem: Problem): bool {
  const grid = problem.grid;
  const isLarge = min(grid.depots, grid.customers) >= SAMPLE_RATIO * LEAST_SAMPLE;
  return isLarge && grid.isDense && sum(problem.demand, grid.customers) > 0;
}

/** Each depot as high as it can go without undercutting any of these prices of the problem's customers. */
export function highestPrices(problem: Problem, customerPrices: Slice<f64>): Slice<f64> {
  const grid = problem.grid;
  const margins = zeros<Cost>(grid.stride);
  for (let customer = 0; customer < grid.customers; customer++) {
    // A customer that the sample could not serve has a penalty for its price.
    const price = <Cost>min(customerPrices[customer], 2 * problem.costSpan);
    lowerMargins(margins, grid.costsOf(customer), price, grid.stride);
  }
  const prices = unset<f64>(grid.depots);
  for (let depot = 0; depot < grid.depots; depot++) prices[depot] = f64(margins[depot]);
  return problem.fitPrices(prices);
}

function lowerMargins(margins: Slice<Cost>, costs: Slice<Cost>, price: Cost, length: i32): void {
  const prices = v128.splat<Cost>(price);
  for (let k = 0; k < length; k += WIDTH)
    margins.setVector(k, lesser(margins.vector(k), v128.sub<Cost>(costs.vector(k), prices)));
}
