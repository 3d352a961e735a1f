/** The calls between the library and its engines, which are in ../../../engine and run as WebAssembly. */
import { NARROW_CODE, WIDE_CODE } from '../../generated/engine-code';
import { compile, instantiate } from '../../webassembly';

/** Where something is in the engine's memory. 0 is nothing. */
export type Address = number;

export type Width = 'narrow' | 'wide';

/** `engine/cost.ts` says why. */
export const MAX_NARROW_SPAN = 5e7;

export enum Outcome {
  Solved,
  Short,
  TooWide,
}

export interface Host {
  laneLimit(depot: number, customer: number): number;
  takeSteps(steps: Address, count: number): void;
  endSample(): void;
  outOfMemory(): never;
}

export interface Calls {
  readonly memory: { buffer: ArrayBuffer };
  readonly results: { value: Address };
  freeAll(): void;
  freeScratch(): void;
  markMemory(): Address;
  freeSince(mark: Address): void;
  newFlows(length: number): Address;
  allocate(bytes: number): Address;
  newGrid(depots: number, customers: number, isDense: boolean, room: number): Address;
  loadTile(
    grid: Address,
    tile: Address,
    firstDepot: number,
    depots: number,
    firstCustomer: number,
    customers: number,
  ): void;
  loadLanes(grid: Address, count: number, depots: Address, customers: Address, costs: Address): void;
  newProblem(
    grid: Address,
    supply: Address,
    demand: Address,
    costSpan: number,
    priceSpan: number,
    limited: Address,
    stays: boolean,
  ): Address;
  meetsAllDemand(problem: Address): 0 | 1;
  solveByTable(problem: Address, startPrices: Address, earlierOwners: Address, stallLimit: number): Outcome;
  solveByNetwork(problem: Address, startPrices: Address): Outcome;
  raisePrices(problem: Address, realDepots: number, flows: Address, isFull: Address, prices: Address): void;
  findTies(problem: Address, flows: Address, prices: Address): void;
  mergeFlows(flows: Address, keyCount: number): number;
  newSimplex(problem: Address): Address;
  addArc(simplex: Address, tail: number, head: number, cost: number, limit: number): number;
  hasArc(simplex: Address, tail: number, head: number): 0 | 1;
  usesArtificialArc(simplex: Address, node: number): 0 | 1;
  fillArc(simplex: Address, arc: number): void;
  optimizeSimplex(simplex: Address): void;
}

const CODE = { narrow: NARROW_CODE, wide: WIDE_CODE };
const compiled: Partial<Record<Width, object>> = {};

export function newEngine(width: Width, host: Host): Calls {
  return instantiate((compiled[width] ??= compile(CODE[width])), { host }) as Calls;
}
