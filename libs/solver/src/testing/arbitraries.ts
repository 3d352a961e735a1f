/** Random problems in whole numbers. Narrow cost ranges and small amounts make ties the rule. */
import fc from 'fast-check';
import type { AssignmentProblem, Lane, TransportationProblem } from '../problem';
import { matrix } from './examples';

export type Range = [least: number, most: number];

export interface Shape {
  depots: Range;
  customers: Range;
  /** Whether lanes may have maximums, which the textbook method cannot take. */
  maximums?: boolean;
}

type Dice = (least: number, most: number) => number;

/** `SOLVER_FUZZ=100` runs a hundred times the cases, on a seed of its own. */
export function seeded(numRuns: number): { seed: number; numRuns: number } {
  const factor = Number(process.env.SOLVER_FUZZ ?? 1);
  return { seed: factor, numRuns: numRuns * factor };
}

export function diceFrom(seed: number): Dice {
  let state = seed;
  return (least, most) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x2c1b3c6d) >>> 0;
    return least + Math.floor((mixed / 2 ** 32) * (most - least + 1));
  };
}

/** Sizes and features shrink, so that a failure is reported on a plain problem. The seed fills in the rest. */
function recipes({ depots, customers, maximums = true }: Shape) {
  return fc.record({
    depots: fc.integer({ min: depots[0], max: depots[1] }),
    customers: fc.integer({ min: customers[0], max: customers[1] }),
    costs: fc.constantFrom<Range | 'distances'>([0, 2], [1, 1], [-3, 3], [0, 1000], [-1000, -1], 'distances'),
    closedPercent: fc.constantFrom(0, 0, 30, 60, 90),
    amounts: fc.constantFrom<Range>([1, 1], [0, 3], [1, 40]),
    supplyPercent: fc.constantFrom(100, 100, 50, 95, 105, 200),
    priorities: fc.constantFrom(1, 1, 2, 4),
    minimumPercent: fc.constantFrom(0, 0, 5),
    maximumPercent: maximums ? fc.constantFrom(0, 0, 3, 60) : fc.constant(0),
    sparse: fc.boolean(),
    objective: fc.constantFrom('minimize' as const, 'maximize' as const),
    seed: fc.noBias(fc.noShrink(fc.integer())),
  });
}

type Recipe = ReturnType<typeof recipes> extends fc.Arbitrary<infer Value> ? Value : never;

export function transportationProblems(shape: Shape): fc.Arbitrary<TransportationProblem> {
  return recipes(shape).map((recipe) => {
    const dice = diceFrom(recipe.seed);
    const demand = Array.from({ length: recipe.customers }, () => dice(...recipe.amounts));
    return withLanes(recipe, rollSupply(recipe, demand, dice), demand, Infinity, dice);
  });
}

/** Each comes with the same problem in the words of transportation, to be read with one unit to a lane. */
export function assignmentProblems(shape: Shape): fc.Arbitrary<[AssignmentProblem, TransportationProblem]> {
  const amounts = fc.constantFrom<Range>([1, 1], [1, 1], [0, 3]);
  return fc.tuple(recipes({ ...shape, maximums: false }), amounts, amounts).map(([recipe, takes, needs]) => {
    const dice = diceFrom(recipe.seed);
    const capacity = Array.from({ length: recipe.depots }, () => dice(...takes));
    const needed = Array.from({ length: recipe.customers }, () => dice(...needs));
    const restated = withLanes(recipe, capacity, needed, 1, dice);
    const { costs, lanes, priority, objective } = restated;
    const pairs = lanes.map((l) => ({ row: l.depot, column: l.customer, cost: l.cost, pinned: l.min === 1 }));
    return [{ capacity, needed, costs, pairs, priority, objective }, restated];
  });
}

function rollSupply({ depots, supplyPercent }: Recipe, demand: number[], dice: Dice): number[] {
  const total = Math.round((demand.reduce((a, b) => a + b, 0) * supplyPercent) / 100);
  const cuts = Array.from({ length: depots - 1 }, () => dice(0, total)).sort((a, b) => a - b);
  return [...cuts, total].map((cut, depot) => cut - (cuts[depot - 1] ?? 0));
}

function rollCosts({ depots, customers, costs, closedPercent }: Recipe, dice: Dice): (number | null)[][] {
  const places = matrix(depots + customers, 2, () => dice(0, 1000));
  const distance = ([x, y]: number[], [u, v]: number[]) => Math.round(Math.hypot(x - u, y - v));
  return matrix(depots, customers, (depot, customer) => {
    if (dice(1, 100) <= closedPercent) return null;
    return costs === 'distances' ? distance(places[depot], places[depots + customer]) : dice(...costs);
  });
}

function withLanes(recipe: Recipe, supply: number[], demand: number[], laneMax: number, dice: Dice) {
  const costs = rollCosts(recipe, dice);
  const stock = [...supply];
  const wanted = [...demand];
  const lanes: Lane[] = [];
  costs.forEach((row, depot) =>
    row.forEach((cost, customer) => {
      if (cost === null) return;
      const room = Math.min(stock[depot], wanted[customer], laneMax);
      const min = dice(1, 100) <= recipe.minimumPercent ? dice(0, room) : 0;
      const max = dice(1, 100) <= recipe.maximumPercent ? dice(min, demand[customer]) : undefined;
      stock[depot] -= min;
      wanted[customer] -= min;
      if (recipe.sparse) lanes.push({ depot, customer, cost, min, max });
      else if (min > 0 || max !== undefined) lanes.push({ depot, customer, min, max });
    }),
  );
  const priority = demand.map(() => dice(1, recipe.priorities));
  const { sparse, objective } = recipe;
  return { supply, demand, costs: sparse ? undefined : costs, lanes, priority, objective };
}
