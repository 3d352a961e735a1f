/**
 * The table method and the network method, in AssemblyScript. These are the calls that `src/engines/wasm` makes. An
 * instance holds one problem at a time, and arrays cross as addresses in its memory.
 */
import { freeSince, markMemory, Slice, unset } from './arrays';
import { Feasibility } from './feasibility';
import { Flows } from './flows';
import { Grid } from './grid';
import { LocalOrder } from './network/local-order';
import { optimizeNetwork } from './network/optimize';
import { PrimalSimplex } from './network/primal-simplex';
import { Outcome } from './outcome';
import { customerPricesOf } from './prices/customer-prices';
import { PriceGroups } from './prices/price-groups';
import { tiedLanes } from './prices/tied-lanes';
import { Problem } from './problem';
import { flushSteps } from './steps';
import { DualSimplex } from './table/dual-simplex';
import { sampledPrices } from './table/sampled-prices';

export { loadLanes, loadTile } from './load-grid';

/** The addresses of what the last call found, in the order of `publish`. */
export const results = changetype<Slice<usize>>(memory.data(32, 16));

function publishFlows(flows: Flows): void {
  results[0] = flows.length;
  results[1] = flows.depot.address;
  results[2] = flows.customer.address;
  results[3] = flows.quantity.address;
  results[4] = flows.cost.address;
}

function publishPlan(flows: Flows, depotPrices: Slice<f64>): void {
  publishFlows(flows);
  results[5] = depotPrices.address;
}

function publish(flows: Flows, depotPrices: Slice<f64>, customerPrices: Slice<f64>): void {
  publishPlan(flows, depotPrices);
  results[6] = customerPrices.address;
}

/** What was taken after this belongs to a single task. */
let scratch = markMemory();

export { freeSince, markMemory };

export function freeAll(): void {
  heap.reset();
  scratch = markMemory();
}

export function freeScratch(): void {
  freeSince(scratch);
}

/** Publishes them, for the caller to fill in. */
export function newFlows(length: i32): Flows {
  const flows = new Flows(length);
  flows.length = length;
  publishFlows(flows);
  return flows;
}

export function allocate(bytes: f64): usize {
  return unset<u8>(i64(bytes)).address;
}

export function newGrid(depots: i32, customers: i32, isDense: bool, room: i32): Grid {
  return new Grid(depots, customers, isDense, room);
}

/** If it `stays`, only `freeAll` frees it and its parts. */
export function newProblem(
  grid: Grid,
  supply: Slice<f64>,
  demand: Slice<f64>,
  costSpan: f64,
  priceSpan: f64,
  limited: Slice<u8> | null,
  stays: bool,
): Problem {
  const problem = new Problem(grid, supply, demand, costSpan, priceSpan);
  problem.limited = limited;
  if (stays) scratch = markMemory();
  return problem;
}

export function meetsAllDemand(problem: Problem): bool {
  return new Feasibility(problem).meetsAllDemand();
}

export function solveByTable(
  problem: Problem,
  startPrices: Slice<f64> | null,
  earlierOwners: Slice<i32> | null,
  stallLimit: i32,
): Outcome {
  const prices = startPrices ? problem.fitPrices(startPrices) : sampledPrices(problem, stallLimit);
  const simplex = new DualSimplex(problem, prices, earlierOwners);
  const outcome = simplex.run(stallLimit, 0);
  flushSteps();
  if (outcome === Outcome.Solved) publish(simplex.flows(), simplex.depotPrices(), simplex.customerPrices());
  return outcome;
}

export function solveByNetwork(problem: Problem, startPrices: Slice<f64> | null): Outcome {
  const simplex = problem.grid.isDense ? solveDense(problem, startPrices) : solveSparse(problem, startPrices);
  flushSteps();
  return simplex.unplaced > 0 ? Outcome.Short : Outcome.Solved;
}

function solveDense(problem: Problem, startPrices: Slice<f64> | null): PrimalSimplex {
  const simplex = optimizeNetwork(problem, startPrices);
  publishPlan(simplex.flows(), simplex.depotPrices());
  return simplex;
}

function solveSparse(problem: Problem, startPrices: Slice<f64> | null): PrimalSimplex {
  const order = new LocalOrder(problem);
  const simplex = optimizeNetwork(order.problem, startPrices ? order.select(startPrices) : startPrices);
  publishPlan(order.wholeFlows(simplex.flows()), order.wholePrices(simplex.depotPrices()));
  return simplex;
}

export function raisePrices(
  problem: Problem,
  realDepots: i32,
  flows: Flows,
  isFull: Slice<bool> | null,
  prices: Slice<f64>,
): void {
  const raised = new PriceGroups(problem.grid, realDepots, flows, isFull, prices).raise();
  publish(flows, raised, customerPricesOf(flows, raised, realDepots, problem.grid.customers));
}

export function findTies(problem: Problem, flows: Flows, prices: Slice<f64>): void {
  const grid = problem.grid;
  const customerPrices = customerPricesOf(flows, prices, grid.depots, grid.customers);
  publish(tiedLanes(grid, prices, customerPrices), prices, customerPrices);
}

/** Returns their `totalCost`. */
export function mergeFlows(flows: Flows, keyCount: i32): f64 {
  publishFlows(flows.merged(keyCount));
  return flows.totalCost();
}

// The rest drive a simplex whose arcs the caller chooses.

export function newSimplex(problem: Problem): PrimalSimplex {
  return new PrimalSimplex(problem);
}

export function addArc(simplex: PrimalSimplex, tail: i32, head: i32, cost: f64, limit: f64): i32 {
  return simplex.arcs.add(tail, head, i64(cost), limit);
}

export function hasArc(simplex: PrimalSimplex, tail: i32, head: i32): bool {
  return simplex.arcs.has(tail, head);
}

export function usesArtificialArc(simplex: PrimalSimplex, node: i32): bool {
  return simplex.usesArtificialArc(node);
}

/** Sends what it can along the arc without moving anything else. */
export function fillArc(simplex: PrimalSimplex, arc: i32): void {
  const arcs = simplex.arcs;
  if (simplex.usesArtificialArc(arcs.tail[arc]) && simplex.usesArtificialArc(arcs.head(arc)))
    simplex.pivotIfEligible(arc);
}

export function optimizeSimplex(simplex: PrimalSimplex): void {
  simplex.optimize();
  flushSteps();
  publish(simplex.flows(), simplex.depotPrices(), simplex.customerPrices());
}
