/** Seeded benchmark problems. Costs are whole numbers in one flat array, a row per depot. */

export interface Instance {
  supply: Float64Array;
  demand: Float64Array;
  costs: Float64Array;
}

export interface ListedLane {
  depot: number;
  customer: number;
  cost: number;
}

/** A problem with no matrix. */
export interface ListedInstance {
  supply: Float64Array;
  demand: Float64Array;
  lanes: ListedLane[];
}

export type Random = () => number;

export function seeded(seed: number): Random {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
}

export function between(random: Random, low: number, high: number): number {
  return low + Math.floor(random() * (high - low + 1));
}

function total(values: Float64Array): number {
  return values.reduce((a, b) => a + b, 0);
}

/** Whole shares of `amount`, in proportion to the weights. */
function share(amount: number, weights: Float64Array): Float64Array {
  const weight = total(weights);
  const shares = weights.map((own) => Math.floor((amount * own) / weight));
  shares[0] += amount - total(shares);
  return shares;
}

type CostOf = (depot: number, customer: number) => number;

/** Decides the costs of a problem of a given size. */
export type Layout = (depots: number, customers: number, random: Random) => CostOf;

/** Demands are uniform in 1 to 99, and depots share their total by weights uniform in 0.5 to 1.5. */
export function generate(layout: Layout, depots: number, customers: number, seed = 1): Instance {
  const random = seeded(seed);
  const costOf = layout(depots, customers, random);
  const costs = new Float64Array(depots * customers);
  for (let depot = 0; depot < depots; depot++) {
    for (let customer = 0; customer < customers; customer++)
      costs[depot * customers + customer] = costOf(depot, customer);
  }
  const demand = Float64Array.from({ length: customers }, () => between(random, 1, 99));
  const weights = Float64Array.from({ length: depots }, () => 0.5 + random());
  return { supply: share(total(demand), weights), demand, costs };
}

interface Point {
  x: number;
  y: number;
}

function randomPoints(count: number, random: Random): Point[] {
  return Array.from({ length: count }, () => ({ x: random(), y: random() }));
}

function distancesBetween(depots: Point[], customers: Point[]): CostOf {
  return (depot, customer) => {
    const from = depots[depot];
    const to = customers[customer];
    return Math.round(100_000 * Math.sqrt((from.x - to.x) ** 2 + (from.y - to.y) ** 2));
  };
}

export const distances: Layout = (depots, customers, random) =>
  distancesBetween(randomPoints(depots, random), randomPoints(customers, random));

/** Customers live around 40 towns of unequal size, and are listed town by town from west to east. */
export const towns: Layout = (depots, customers, random) => {
  const centres = randomPoints(40, random).sort((a, b) => a.x - b.x);
  const sizes = share(
    customers,
    Float64Array.from(centres, () => 1 / (0.1 + random())),
  );
  const offset = () => 0.06 * (random() + random() + random() - 1.5);
  const homes = centres.flatMap(({ x, y }, town) =>
    Array.from({ length: sizes[town] }, () => ({ x: x + offset(), y: y + offset() })),
  );
  return distancesBetween(randomPoints(depots, random), homes);
};

/** Every site holds ten depots, whose costs are therefore all tied. */
export const sharedSites: Layout = (depots, customers, random) => {
  const costOf = distances(Math.ceil(depots / 10), customers, random);
  return (depot, customer) => costOf(Math.floor(depot / 10), customer);
};

export function uniformUpTo(highest: number): Layout {
  return (_depots, _customers, random) => () => between(random, 1, highest);
}

export const products: Layout = () => (depot, customer) => (depot + 1) * (customer + 1);

/** Coarse costs, such as whole kilometres, at which many customers have two cheapest depots. */
export function roundedTo(step: number, layout: Layout): Layout {
  return (depots, customers, random) => {
    const costOf = layout(depots, customers, random);
    return (depot, customer) => Math.round(costOf(depot, customer) / step);
  };
}

/**
 * Distances, with lanes only to each customer's nearest depots. A depot holds what a plan drawn at random takes from
 * it, so every customer can be served.
 */
export function nearest(lanesEach: number, depots: number, customers: number, seed = 1): ListedInstance {
  const random = seeded(seed);
  const costOf = distances(depots, customers, random);
  const demand = Float64Array.from({ length: customers }, () => between(random, 1, 99));
  const supply = new Float64Array(depots);
  const lanes = Array.from(demand).flatMap((wanted, customer) => {
    const own = cheapestLanes(costOf, depots, customer, lanesEach);
    supply[own[between(random, 0, lanesEach - 1)].depot] += wanted;
    return own;
  });
  return { supply, demand, lanes };
}

export function cheapestLanes(costOf: CostOf, depots: number, customer: number, count: number): ListedLane[] {
  const lanes: ListedLane[] = [];
  for (let depot = 0; depot < depots; depot++) {
    const cost = costOf(depot, customer);
    if (lanes.length === count && cost >= lanes[count - 1].cost) continue;
    lanes.splice(lanes.findLastIndex((lane) => lane.cost <= cost) + 1, 0, { depot, customer, cost });
    if (lanes.length > count) lanes.pop();
  }
  return lanes;
}
