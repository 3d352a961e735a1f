import { Slice, sum, unset, zeros } from '../arrays';
import { CLOSED, Cost, FAR, leastOf, lesser, MAX_PRICE, WIDTH } from '../cost';
import { Problem } from '../problem';

/** A shorter side is not worth sampling. */
const LEAST_SIDE = 120;

export function isWorthSampling(problem: Problem): bool {
  const grid = problem.grid;
  const isLarge = min(grid.depots, grid.customers) >= LEAST_SIDE;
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

/** Where costs have no geography, a sample says nothing about the rest. Zeros then give a higher bound on the cost. */
export function beatsZeros(problem: Problem, prices: Slice<f64>): bool {
  const grid = problem.grid;
  const rough = zeros<Cost>(grid.stride);
  let gain: f64 = 0;
  for (let depot = 0; depot < grid.depots; depot++) {
    rough[depot] = <Cost>max(prices[depot], -f64(MAX_PRICE));
    gain += problem.supply[depot] * f64(rough[depot]);
  }
  for (let customer = 0; customer < grid.customers; customer++)
    gain += problem.demand[customer] * riseOfBestOffer(grid.costsOf(customer), rough, grid.stride);
  return gain > 0;
}

function riseOfBestOffer(costs: Slice<Cost>, prices: Slice<Cost>, length: i32): f64 {
  let cheapest = v128.splat<Cost>(CLOSED);
  let best = cheapest;
  for (let k = 0; k < length; k += WIDTH) {
    cheapest = lesser(cheapest, costs.vector(k));
    best = lesser(best, v128.sub<Cost>(costs.vector(k), prices.vector(k)));
  }
  return leastOf(cheapest) < FAR ? f64(leastOf(best) - leastOf(cheapest)) : 0;
}

function lowerMargins(margins: Slice<Cost>, costs: Slice<Cost>, price: Cost, length: i32): void {
  const prices = v128.splat<Cost>(price);
  for (let k = 0; k < length; k += WIDTH)
    margins.setVector(k, lesser(margins.vector(k), v128.sub<Cost>(costs.vector(k), prices)));
}
