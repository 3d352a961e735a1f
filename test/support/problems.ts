export const TWO_BY_TWO = {
  depots: [
    { id: 'A', supply: 30 },
    { id: 'B', supply: 50 },
  ],
  customers: [
    { id: 'X', demand: 25 },
    { id: 'Y', demand: 35 },
  ],
  costs: [
    [4, 6],
    [7, 8],
  ],
};

export const range = (length, make) => Array.from({ length }, (_, at) => make(at));

export function seededRandom(seed) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

export function problemOf(supply, demand, costs) {
  return {
    depots: supply.map((amount, at) => ({ id: `D${at + 1}`, supply: amount })),
    customers: demand.map((amount, at) => ({ id: `C${at + 1}`, demand: amount })),
    costs,
  };
}

/** Random costs, with just enough supply for all the demand. */
export function randomProblem(depots, customers, seed = 1) {
  const random = seededRandom(seed);
  const upTo = (most) => 1 + Math.floor(random() * most);
  const demand = range(customers, () => upTo(99));
  const share = Math.ceil(demand.reduce((sum, amount) => sum + amount) / depots);
  return problemOf(
    range(depots, () => share),
    demand,
    range(depots, () => range(customers, () => upTo(100_000))),
  );
}

/** Takes seconds: on a square whose costs are row × column, the table method needs a quarter of a million steps. */
export function slowProblem(size = 700) {
  const costs = range(size, (row) => range(size, (column) => (row + 1) * (column + 1)));
  return {
    ...problemOf(
      range(size, () => 50),
      range(size, (at) => 1 + ((at * 37) % 99)),
      costs,
    ),
    method: 'table',
  };
}
